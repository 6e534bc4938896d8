/**
 * Gives each part of some circuits with the net on each of its pins, and the net of each pin of the
 * board. A rail's net has the rail's name.
 */
export function netsOf(circuits) {
  const parents = new Map();
  const rootOf = (node) => (parents.has(node) ? rootOf(parents.get(node)) : node);
  const join = (...nodes) => {
    const [a, b] = nodes.map(rootOf).sort((x, y) => x.startsWith('n') - y.startsWith('n'));
    if (a !== b && !b.startsWith('n')) throw new Error(`${a} is shorted to ${b}`);
    if (a !== b) parents.set(b, a);
  };
  const parts = new Map();
  const boardPins = new Map();
  let count = 0;
  const nodeIn = (map, key) => map.get(key) ?? map.set(key, `n${++count}`).get(key);
  function nodeOf({ rail, boardPin, part, pin }) {
    if (rail) return rail;
    if (!part) return nodeIn(boardPins, boardPin);
    return nodeIn(parts.get(part) ?? parts.set(part, new Map()).get(part), pin);
  }

  for (const { runs, ties } of circuits) {
    for (const [rail, pins] of Object.entries(ties))
      for (const pin of pins) join(rail, nodeOf(pin));
    for (const { from, steps, to } of runs) {
      let node = nodeOf(from);
      for (const { part, pins, toRail } of steps) {
        const [near, far] = pins.map((pin) => nodeOf({ part, pin }));
        join(node, near);
        if (toRail) join(toRail, far);
        else node = far;
      }
      join(node, nodeOf(to));
    }
  }
  const rooted = (map) => Object.fromEntries([...map].map(([key, node]) => [key, rootOf(node)]));
  return {
    parts: [...parts].map(([part, pins]) => ({ ...part, nets: rooted(pins) })),
    boardPins: rooted(boardPins),
  };
}
