/** What a net reads if nothing holds it. */
export const FLOATING = 1000;
const LEAK_OHMS = 1e15;
const ROUNDS = 12;

function eliminate(rows) {
  rows.forEach((pivot, i) => {
    for (const row of rows.filter((other) => other !== pivot)) {
      const factor = row[i] / pivot[i];
      if (factor) pivot.forEach((value, column) => (row[column] -= factor * value));
    }
  });
  return rows.map((row, i) => row.at(-1) / row[i]);
}

/**
 * The steady voltage of each net. `branchesAt` gives `[from, to, ohms, drop]` for each branch, given
 * the voltages so far, as diodes and gates depend on those.
 */
export function solve(nets, rails, branchesAt) {
  const free = [...new Set(nets)].filter((net) => !(net in rails));
  let volts = { ...Object.fromEntries(free.map((net) => [net, 0])), ...rails };
  for (let round = 0; round < ROUNDS; round++) {
    const rows = free.map(() => new Array(free.length + 1).fill(0));
    const leaks = free.map((net) => [net, 'GND', LEAK_OHMS, FLOATING]);
    for (const [from, to, ohms, drop = 0] of [...leaks, ...branchesAt(volts)]) {
      for (const [here, there, sign] of [
        [from, to, 1],
        [to, from, -1],
      ]) {
        const row = rows[free.indexOf(here)];
        if (!row) continue;
        row[free.indexOf(here)] += 1 / ohms;
        row[free.length] += (sign * drop + (rails[there] ?? 0)) / ohms;
        if (!(there in rails)) row[free.indexOf(there)] -= 1 / ohms;
      }
    }
    const solved = eliminate(rows);
    const isSteady = free.every((net, i) => Math.abs(volts[net] - solved[i]) < 1e-6);
    volts = { ...Object.fromEntries(free.map((net, i) => [net, solved[i]])), ...rails };
    if (isSteady) return volts;
  }
  throw new Error('the levels do not settle');
}
