import type { Project } from '../config/project.js';
import { SOURCES } from '../sources/index.js';
import type { Circuit } from './circuit.js';
import { bandSwitchCircuit, knobCircuit } from './controls.js';
import { displayCircuit, laddersCircuit } from './display.js';

export function circuitsOf(project: Project): Circuit[] {
  const { glass, radio } = project;
  const source = radio && SOURCES[radio.source].circuit?.(project, radio.sourceValues);
  return [
    displayCircuit({ ...project, chip: glass.chip }),
    laddersCircuit(project),
    ...(source ? [source] : []),
    knobCircuit(project),
    bandSwitchCircuit(radio?.config.bands ?? []),
  ].filter(({ runs }) => runs.length);
}
