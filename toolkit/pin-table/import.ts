import { CELL_PARTS } from '../../firmware/console/mapper/part-name.js';
import { segmentAt, segmentCount } from '../../lib/chips/pin-map.js';
import { PANEL_VERSION } from '../../lib/panel/load-panel.js';
import type { PanelFile } from '../../lib/panel/panel.js';
import { checkGlass, type Glass } from '../panel/panels.js';
import { mention } from '../settings/mention.js';
import { blaming } from '../user-error.js';
import type { ListedBit } from './bit-list.js';
import { refuseCell, type Entry } from './cells.js';
import { layOut, type DrawingFacts } from './layout.js';
import type { Remarks } from './remarks.js';
import { readPinTable, type PinTable } from './table.js';
import { chooseDuty, describeWiring, wirePins, type WiringFacts } from './wiring.js';

export type ImportFacts = WiringFacts & DrawingFacts;

/** The D-number of each entry, and the duty if the text or the user gives one. */
interface Wired {
  duty?: number;
  bits: Map<Entry, number>;
}

function wireTable({ pins, comCount, entries }: PinTable, facts: WiringFacts, { notes }: Remarks) {
  const duty = chooseDuty(comCount, facts);
  const wires = wirePins(pins, duty, facts);
  notes.push(`Glass pins are wired ${describeWiring(wires)}.`);
  const bitAt = (pin: number, com: number) =>
    Number(segmentAt(facts.chip, duty, Number(wires.get(pin)), com));
  return { duty, bits: new Map(entries.map((entry) => [entry, bitAt(entry.pin, entry.com)])) };
}

function wireList(entries: ListedBit[], { chip, duty }: WiringFacts, { notes }: Remarks) {
  const last = segmentCount(chip, duty && chooseDuty(duty, { chip }));
  const beyond = entries.find(({ bit }) => bit > last);
  if (beyond)
    refuseCell(beyond, `${chip.name} has D1 to D${last}, and no D${beyond.bit}; check the chip`);
  notes.push("The list gives the chip's own bits, so the wiring of the pins is not used.");
  if (!duty && chip.options.duty?.bits)
    notes.push(`The list gives no duty. If the glass has three COMs, give ${mention('duty', 3)}.`);
  return { duty, bits: new Map(entries.map((entry) => [entry, entry.bit])) };
}

function toPanelFile(text: string, facts: ImportFacts, remarks: Remarks): PanelFile {
  const table = readPinTable(text, remarks);
  const { duty, bits }: Wired = Array.isArray(table)
    ? wireList(table, facts, remarks)
    : wireTable(table, facts, remarks);
  const { rows, icons } = layOut([...bits.keys()], facts, remarks);

  const segments = (named: [string, Entry][]) =>
    Object.fromEntries(named.map(([name, entry]) => [name, Number(bits.get(entry))]));
  const cellFile = (cell: Map<string, Entry>) =>
    segments([...cell].sort(([a], [b]) => CELL_PARTS.indexOf(a) - CELL_PARTS.indexOf(b)));
  const rowFiles = [...rows].map(([name, cells]) => [name, [...cells.values()].map(cellFile)]);
  return {
    version: PANEL_VERSION,
    chip: facts.chip.name,
    ...(duty && { options: { duty } }),
    ...(rows.size && { rows: Object.fromEntries(rowFiles) }),
    ...(icons.size && { icons: segments([...icons]) }),
  };
}

/** A checked glass from its datasheet's table of pins against COMs, and all that was assumed. */
export function importPinTable(
  text: string,
  source: string,
  facts: ImportFacts,
): { glass: Glass } & Remarks {
  const remarks: Remarks = { notes: [], warnings: [] };
  const file = blaming(source, () => toPanelFile(text, facts, remarks));
  return {
    glass: checkGlass(source, file),
    notes: remarks.notes,
    warnings: [...new Set(remarks.warnings)],
  };
}
