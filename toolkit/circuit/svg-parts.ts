// The symbols of a circuit's parts, each around a point on a wire that runs from left to right.
import { element, text } from '../glass/svg-markup.js';
import type { Step } from './circuit.js';
import { pinInWords } from './words.js';

export const INK = '#1a211c';
const STROKE = { stroke: INK, 'stroke-width': 1.6, fill: '#fff' };
const SMALL = { 'font-size': 11.5, fill: INK };
const CENTRED = { ...SMALL, 'text-anchor': 'middle' };
/** How far below the wire a branch reaches. */
export const BRANCH_DEPTH = 62;

const path = (d: string, fill = 'none') => element('path', { ...STROKE, d, fill });

/** Each lies along the wire, and hides the wire behind it. */
function symbolOf({ part, pins }: Step): string {
  if (part.kind === 'resistor')
    return element('rect', { x: -14, y: -6, width: 28, height: 12, ...STROKE });
  if (part.kind === 'diode') {
    const tip = pins[0] === 'anode' ? 7 : -7;
    return path(`M${-tip} -7V7L${tip} 0ZM${tip} -7V7`, INK);
  }
  return (
    element('rect', { x: -3, y: -9, width: 6, height: 18, fill: '#fff' }) + path('M-3 -9V9M3 -9V9')
  );
}

function drawBranch(step: Step): string {
  const foot =
    step.toRail === 'GND'
      ? path('M-9 48H9M-5 52H5M-2 56H2')
      : text(`${step.toRail}`, { ...CENTRED, y: 59, 'font-weight': 'bold' });
  return [
    path('M0 0V48'),
    element('circle', { r: 3.5, fill: INK }),
    element('g', { transform: 'translate(0 25) rotate(90)' }, symbolOf(step)),
    text(step.part.name, { ...SMALL, x: 12, y: 29 }),
    foot,
  ].join('');
}

function drawBlock({ part, pins }: Step): string {
  const [first, second] = pins.map((pin) => pinInWords(part, pin));
  return [
    element('rect', { x: -50, y: -11, width: 100, height: 22, rx: 3, ...STROKE }),
    text(first, { ...SMALL, x: -45, y: 4 }),
    text(second, { ...SMALL, x: 45, y: 4, 'text-anchor': 'end' }),
    text(`${part.reference} ${part.name}`, { ...CENTRED, y: -15 }),
  ].join('');
}

export function drawStep(step: Step): string {
  if (step.toRail) return drawBranch(step);
  if (step.part.reference) return drawBlock(step);
  return symbolOf(step) + text(step.part.name, { ...CENTRED, y: -13 });
}
