import { CELL_PARTS } from '../../firmware/console/mapper/part-name.js';
import { segmentAt } from '../../lib/chips/pin-map.js';
import { PANEL_VERSION } from '../../lib/panel/load-panel.js';
import type { PanelFile } from '../../lib/panel/panel.js';
import { checkGlass, type Glass } from '../panel/panels.js';
import { blaming } from '../user-error.js';
import { layOut, type DrawingFacts } from './layout.js';
import type { Remarks } from './remarks.js';
import { readPinTable, type Entry } from './table.js';
import { chooseDuty, describeWiring, wirePins, type WiringFacts } from './wiring.js';

export type ImportFacts = WiringFacts & DrawingFacts;

function toPanelFile(text: string, facts: ImportFacts, remarks: Remarks): PanelFile {
  const table = readPinTable(text, remarks);
  const duty = chooseDuty(table.comCount, facts);
  const wires = wirePins(table.pins, duty, facts);
  remarks.notes.push(`Glass pins are wired ${describeWiring(wires)}.`);
  const { rows, icons } = layOut(table.entries, facts, remarks);

  const segments = (named: [string, Entry][]) =>
    Object.fromEntries(
      named.map(([name, { pin, com }]) => [
        name,
        Number(segmentAt(facts.chip, duty, Number(wires.get(pin)), com)),
      ]),
    );
  const cellFile = (cell: Map<string, Entry>) =>
    segments([...cell].sort(([a], [b]) => CELL_PARTS.indexOf(a) - CELL_PARTS.indexOf(b)));
  const rowFiles = [...rows].map(([name, cells]) => [name, [...cells.values()].map(cellFile)]);
  return {
    version: PANEL_VERSION,
    chip: facts.chip.name,
    options: { duty },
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
