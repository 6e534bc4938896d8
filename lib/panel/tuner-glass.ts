import type { Chip } from '../chips/chip.js';
import { PANEL_VERSION } from './load-panel.js';
import type { CellFile, PanelFile } from './panel.js';

const DIGITS = 6;
const COLON_AFTER = 3;
const ICONS = ['kHz', 'MHz', 'FM', 'AM', 'LW', 'MW', 'SW', 'ST', 'MUTE'];
const SIGNAL_STEPS = 5;

/** A made-up tuner glass that fits any chip. It starts after the pins that can be ports. */
export function tunerGlass(chip: Chip): PanelFile {
  const portCounts = (chip.options.ports && chip.options.ports.values) || [0];
  // Programs rely on LC75883's starting at D1, so there the glass and the ports exclude each other.
  let segment = chip.name === 'LC75883' ? 0 : 4 * (portCounts[portCounts.length - 1] as number);
  const next = () => ++segment;
  const digit = (): CellFile => {
    const cell: CellFile = {};
    'abcdefg'.split('').forEach((stroke) => (cell[stroke] = next()));
    return cell;
  };

  const main: CellFile[] = [];
  while (main.length < DIGITS) {
    const cell = digit();
    if (main.push(cell) < DIGITS) cell.point = next();
  }
  main[COLON_AFTER].colon = next();
  const icons: Record<string, number> = {};
  ICONS.forEach((name) => (icons[name] = next()));
  const signal: number[] = [];
  while (signal.length < SIGNAL_STEPS) signal.push(next());

  return {
    version: PANEL_VERSION,
    name: 'Generic tuner glass',
    chip: chip.name.toLowerCase(),
    rows: { main, preset: [digit()] },
    icons,
    bars: { signal },
  };
}
