import type { BoardSpec } from '../config/boards.js';
import { pinLabel } from '../config/pins.js';
import {
  element,
  framed,
  placed,
  stack,
  svgDocument,
  text,
  textWidth,
  wrapped,
  type Box,
} from '../glass/svg-markup.js';
import { RAILS, terminalsOf, type Circuit, type Run, type Terminal } from './circuit.js';
import { headerNumber } from './pico-header.js';
import { BRANCH_DEPTH, drawStep, INK } from './svg-parts.js';
import { drawPico } from './svg-pico.js';
import { partsList, pinsInWords, supplyInWords, terminalInWords } from './words.js';

const WIDTH = 702;
const TAG_WIDTH = 124;
const LINE_HEIGHT = 18;
const CHARACTERS_A_LINE = 104;
const RAIL_COLOURS = { '5V': '#c62828', '3V3': '#b45309', GND: '#30363b' };
const PART_COLOUR = '#566057';
const PIN_COLOURS = ['#1565c0', '#6a1b9a', '#00796b', '#ad1457', '#4e5fa8', '#827717', '#00639a'];

function colourOf(board: BoardSpec, terminal: Terminal): string {
  if ('rail' in terminal) return RAIL_COLOURS[terminal.rail];
  if ('part' in terminal) return PART_COLOUR;
  const index = [...board.pins, ...board.analogPins].indexOf(terminal.boardPin);
  return PIN_COLOURS[index % PIN_COLOURS.length] ?? PART_COLOUR;
}

function paragraph(words: string, style: Record<string, string | number> = {}): Box {
  const lines = words.match(new RegExp(`\\S.{0,${CHARACTERS_A_LINE - 1}}(?=\\s|$)`, 'g')) ?? [];
  const markup = lines.map((line, i) =>
    text(line, { y: 13 + i * LINE_HEIGHT, 'font-size': 13, fill: INK, ...style }),
  );
  return { width: WIDTH, height: lines.length * LINE_HEIGHT, markup: markup.join('') };
}

const heading = (words: string) => paragraph(words, { 'font-size': 16, 'font-weight': 'bold' });

/** A wire between two tags. `farEnd` is the words on the second. */
function drawRun(
  board: BoardSpec,
  { from, steps, to }: Run,
  farEnd = terminalInWords(board, to),
): Box {
  const tag = (x: number, width: number, words: string, fill: string) =>
    element('rect', { x, y: -11, width, height: 22, rx: 5, fill }) +
    text(words, {
      x: x + width / 2,
      y: 4.5,
      'text-anchor': 'middle',
      'font-size': 12.5,
      fill: '#fff',
    });
  const nearEnd = terminalInWords(board, from);
  const farWidth = Math.max(TAG_WIDTH, 0.85 * textWidth(farEnd, 12.5));
  const pitch = (WIDTH - TAG_WIDTH - farWidth) / steps.length;
  const markup = [
    element('path', { d: `M9 0H${WIDTH - 9}`, stroke: INK, 'stroke-width': 1.6 }),
    tag(0, TAG_WIDTH, nearEnd, colourOf(board, from)),
    ...steps.map((step, i) =>
      placed(TAG_WIDTH + pitch * (i + 0.5) - (step.toRail ? 25 : 0), 0, drawStep(step)),
    ),
    tag(WIDTH - farWidth, farWidth, farEnd, colourOf(board, to)),
  ].join('');
  const above = steps.some(({ toRail }) => !toRail) ? 25 : 11;
  const below = steps.some(({ toRail }) => toRail) ? BRANCH_DEPTH - 6 : 11;
  return { width: WIDTH, height: above + below, markup: placed(0, above, markup) };
}

function drawCircuit(board: BoardSpec, { title, runs, ties, notes, warning }: Circuit): Box {
  const tied = RAILS.flatMap((rail) => {
    const pins = ties[rail] ?? [];
    return pins.length
      ? drawRun(board, { from: { rail }, steps: [], to: pins[0] }, pinsInWords(pins))
      : [];
  });
  return stack(
    [
      heading(title),
      paragraph(warning ?? '', { fill: RAIL_COLOURS['5V'], 'font-weight': 'bold' }),
      ...runs.map((run) => drawRun(board, run)),
      ...tied,
      ...notes.map((note) => paragraph(note)),
    ],
    8,
  );
}

function drawBoard(board: BoardSpec, circuits: Circuit[]): Box {
  const colours = circuits.flatMap(terminalsOf).flatMap((terminal) => {
    if ('part' in terminal) return [];
    const name = 'rail' in terminal ? terminal.rail : pinLabel(board, terminal.boardPin);
    return [[headerNumber(board, name), colourOf(board, terminal)] as const];
  });
  return drawPico(new Map(colours));
}

/** On white, for printing. */
export function drawWiring(board: BoardSpec, circuits: Circuit[], showsBoard = true): string {
  const parts = partsList(circuits).map((part) => ({ ...paragraph(part), width: WIDTH / 3 - 1 }));
  const boxes = [
    ...(showsBoard && board.chipFamily ? [drawBoard(board, circuits)] : []),
    paragraph(supplyInWords(board, circuits)),
    ...circuits.map((circuit) => drawCircuit(board, circuit)),
    stack([heading('Parts'), wrapped(parts, WIDTH, 0)], 8),
  ];
  const sheet = framed(stack(boxes, 18), 16, (size) =>
    element('rect', { ...size, rx: 8, fill: '#fff' }),
  );
  return svgDocument(`Wiring for ${board.title}`, sheet);
}
