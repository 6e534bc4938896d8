import { strokesOf } from '../../toolkit/glass/strokes.js';

/** What each segment looks like to someone who sees it lit, in the words that the mapper takes. */
export function appearances(panel) {
  const looks = new Map();
  panel.rows.forEach((row, r) =>
    row.cells.forEach((cell, c) => {
      const at = (parts) => `${panel.rowNames[r]} ${c + 1}${parts}`;
      cell.forEach((segment, e) => {
        looks.set(segment, at(strokesOf(row.shapes[c].electrodes[e]).join('+')));
      });
      if (row.points[c]) looks.set(row.points[c], at('point'));
      if (row.colons[c]) looks.set(row.colons[c], at('colon'));
    }),
  );
  panel.icons.forEach((segment, i) => looks.set(segment, panel.iconNames[i]));
  panel.bars.forEach((bar, b) =>
    bar.forEach((segment, i) => looks.set(segment, `${panel.barNames[b]}#${i + 1}`)),
  );
  return looks;
}

/**
 * Answers the mapper's questions from the lit glass alone: it never reads a D-number. Returns the
 * last reply, and how many answers it gave.
 */
export function answerMapper(rig, reply, mostAnswers = Infinity) {
  const looks = appearances(rig.panel);
  const seeing = () =>
    rig.chip
      .lit()
      .flatMap((segment) => looks.get(segment) ?? [])
      .join(' and ');

  /** Watches until the glass has been dark for the pause that ends a round. */
  function watchRound(steps) {
    const seen = [seeing()];
    rig.chip.onLatch = () => seen.push(seeing());
    rig.run(400 * steps + 100);
    rig.chip.onLatch = undefined;
    return seen
      .filter((look, i) => look && look !== seen[i - 1] && !look.includes(' and '))
      .slice(0, steps);
  }

  let answers = 0;
  for (; !reply.includes('Save this') && answers < mostAnswers; answers++) {
    const [, row, cell, parts] = /Does (.+) cell (\d+) light (.+) in turn/.exec(reply) ?? [];
    if (parts) {
      const expected = parts.split(' ').map((part) => `${row} ${cell}${part}`);
      reply = rig.enter(watchRound(expected.length).join() === expected.join() ? 'yes()' : 'no()');
    } else {
      reply = rig.enter(seeing() ? `is(${JSON.stringify(seeing())})` : 'skip()');
    }
  }
  return { reply, answers };
}

export const printedPanel = (reply) =>
  JSON.parse(reply.slice(reply.indexOf('{'), reply.lastIndexOf('}') + 1));
