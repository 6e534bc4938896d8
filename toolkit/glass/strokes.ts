import { parseStrokes, STROKES } from '../../lib/panel/strokes.js';

const NAMES = STROKES.split(' ');

/** The strokes of an electrode as the eye sees them: a bar is either whole or a half. */
export function strokesOf(electrode: number): string[] {
  const has = (name: string) => {
    const mask = parseStrokes('stroke', name);
    return (electrode & mask) === mask;
  };
  const isSeen = (name: string) =>
    /^g\d/.test(name) ? !has('g') : !/^[ad]$/.test(name) || !(has(`${name}1`) || has(`${name}2`));
  return NAMES.filter(has).filter(isSeen);
}
