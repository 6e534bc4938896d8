import type { Project } from '../config/project.js';
import { hexAddress } from '../decode/words.js';
import { circuitChecks } from './bare-chip.js';
import { RAILS, type Circuit, type Rail } from './circuit.js';
import { displayCircuit } from './display.js';
import { pinsInWords, terminalInWords } from './words.js';

function pinsOn(rail: Rail, { runs, ties }: Circuit) {
  const fed = runs.flatMap(({ from, to }) =>
    'rail' in from && from.rail === rail && 'part' in to ? to : [],
  );
  return [...fed, ...(ties[rail] ?? [])];
}

/** The checklist for a glass that stays blank, on the page and at the console. */
export function blankGlassChecks(project: Project): string[] {
  const { board, glass, pins } = project;
  const { chip } = glass;
  const circuit = displayCircuit({ ...project, chip });
  const lines = circuit.runs.flatMap(({ from, to }) =>
    'boardPin' in from && 'pin' in to ? `${to.pin} is ${terminalInWords(board, from)}` : [],
  );
  return [
    ...circuitChecks(chip),
    ...RAILS.filter((rail) => pinsOn(rail, circuit).length).map(
      (rail) => `At ${rail}: ${pinsInWords(pinsOn(rail, circuit))}.`,
    ),
    ...(pins.inh === undefined ? [] : ['INH is high now; measure it at the chip.']),
    `${lines.join(', ')}. A faceplate's DO may be the chip's DI.`,
    `Address: ${chip.name} is ${hexAddress(chip.address)}. Check the marking.`,
    'Ghosts: the wrong bias, or a supply too high for the glass.',
  ];
}
