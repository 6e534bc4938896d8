import { CELL, SHAPES } from '../../toolkit/glass/svg-segments.js';
import { keyOf, looksOf, type Mapper, type Place } from './mapper.js';
import { inWords } from './words.js';

const OUTLINE = /^[a-g]\d?$/;
const MARGIN = 3;

interface Props {
  mapper: Mapper;
  row: string;
  index: number;
}

export function Cell({ mapper, row, index }: Props) {
  const { tied } = mapper;
  const placeOf = (part: string): Place => ({ kind: 'cell', name: row, index, part });
  const ownerOf = (part: string) => mapper.owners.get(keyOf(placeOf(part)));
  const proposed = mapper.proposed.flatMap((label) =>
    label.name === row && label.index === index ? label.parts : [],
  );
  const picked = tied?.name === row && tied.index === index ? tied.parts : [];
  const isInUse = (part: string) => {
    const owner = ownerOf(part);
    return (owner && owner !== mapper.asked) || picked.includes(part) || proposed.includes(part);
  };

  /** A bar is drawn either whole or as its two halves. */
  function isDrawn(part: string): boolean {
    const bar = part.replace(/\d$/, '');
    if (!(`${bar}1` in SHAPES)) return true;
    const halves = [`${bar}1`, `${bar}2`];
    const wantsHalves = mapper.showsHalves !== halves.some(ownerOf);
    const isSplit = halves.some(isInUse) || (wantsHalves && !isInUse(bar));
    return isSplit === (part !== bar);
  }

  function stroke(part: string) {
    const owner = ownerOf(part);
    const name = inWords({ kind: 'cell', name: row, index, parts: [part] });
    const looks = [
      OUTLINE.test(part) ? 'outline' : 'inner',
      owner && 'named',
      picked.includes(part) && 'picked',
      proposed.includes(part) && 'proposed',
      looksOf(mapper, owner),
    ];
    return (
      <path
        key={part}
        d={SHAPES[part].path}
        class={looks.filter(Boolean).join(' ')}
        role="button"
        aria-label={owner ? `${name}, D${owner}` : name}
        aria-pressed={picked.includes(part) || undefined}
        data-target={part}
        {...{ tabindex: -1 }}
        // The second half of a double click would answer the next question.
        onClick={({ shiftKey, detail }) => detail < 2 && mapper.choose(placeOf(part), shiftKey)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' && event.key !== ' ') return;
          event.preventDefault();
          mapper.choose(placeOf(part), event.shiftKey);
        }}
      >
        {owner && <title>D{owner}</title>}
      </path>
    );
  }

  return (
    <div class="cell" data-group>
      <svg viewBox={`${-MARGIN} ${-MARGIN} ${CELL.pitch} ${CELL.height + 2 * MARGIN}`}>
        {Object.keys(SHAPES).filter(isDrawn).map(stroke)}
      </svg>
      <span aria-hidden>{index}</span>
    </div>
  );
}
