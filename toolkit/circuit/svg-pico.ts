import { element, text, type Box } from '../glass/svg-markup.js';
import { PICO_HEADER } from './pico-header.js';

const PITCH = 33;
const HEIGHT = 190;
const LABEL_ROOM = 50;
const LEFT = 22;
const PINS_A_SIDE = PICO_HEADER.length / 2;

function drawPin(name: string, index: number, colour: string | undefined): string {
  const isBelow = index < PINS_A_SIDE;
  const x = LEFT + PITCH * (0.8 + (isBelow ? index : PICO_HEADER.length - 1 - index));
  const edge = LABEL_ROOM + (isBelow ? HEIGHT : 0);
  const inwards = isBelow ? -1 : 1;
  const label = {
    transform: `translate(${x + 4} ${edge - inwards * 5}) rotate(-90)`,
    'text-anchor': isBelow ? 'end' : 'start',
    'font-size': colour ? 13 : 11,
    'font-weight': colour && 'bold',
    fill: colour ?? '#6b736c',
  };
  const number = {
    x,
    y: edge + inwards * 34 + 4,
    'text-anchor': 'middle',
    'font-size': 12,
    fill: '#fff',
  };
  return [
    element('rect', {
      x: x - 9,
      y: edge - (isBelow ? 14 : 0),
      width: 18,
      height: 14,
      fill: '#d4af52',
    }),
    element('circle', { cx: x, cy: edge + inwards * 14, r: 9, fill: '#d4af52' }),
    element('circle', {
      cx: x,
      cy: edge + inwards * 14,
      r: colour ? 8 : 4.5,
      fill: colour ?? '#fff',
      stroke: colour && '#fff',
      'stroke-width': 2,
    }),
    text(`${index + 1}`, number),
    text(name, label),
  ].join('');
}

/** From above, with its USB socket on the left. `colours` has the pins in use, by their numbers. */
export function drawPico(colours: Map<number | undefined, string>): Box {
  const width = PITCH * (PINS_A_SIDE + 0.6);
  const middle = LABEL_ROOM + HEIGHT / 2;
  const block = (x: number, w: number, h: number, fill: string, words: string, ink: string) =>
    element('rect', { x, y: middle - h / 2, width: w, height: h, rx: 4, fill }) +
    text(words, {
      x: x + w / 2,
      y: middle + 4,
      'text-anchor': 'middle',
      'font-size': 11,
      fill: ink,
    });
  const markup = [
    element('rect', { x: LEFT, y: LABEL_ROOM, width, height: HEIGHT, rx: 6, fill: '#1f6b3c' }),
    block(LEFT - 16, 70, 76, '#c5cacd', 'USB', '#222'),
    block(LEFT + 120, 64, 36, '#f4f4f0', 'BOOTSEL', '#222'),
    block(LEFT + 290, 76, 76, '#23272b', '', '#fff'),
    block(LEFT + 430, 190, 30, 'none', 'Raspberry Pi Pico, from above', '#fff'),
    ...PICO_HEADER.map((name, i) => drawPin(name, i, colours.get(i + 1))),
  ].join('\n');
  return { width: LEFT + width, height: HEIGHT + 2 * LABEL_ROOM, markup };
}
