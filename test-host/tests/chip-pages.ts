// The parts of docs/chips.md and docs/wiring.md that are written for each chip.
import { ELECTRICAL } from '../../lib/chips/catalog/electrical.js';
import { segmentCount } from '../../lib/chips/pin-map.js';
import { CHIPS } from '../../toolkit/config/chips.js';
import { circuitOf } from '../../toolkit/circuit/bare-chip.js';

const unique = (list) => [...new Set(list)];
export const table = (header, rows) =>
  [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
export const named = (chip) => [chip.name, ...(chip.aliases ?? [])].join(', ');
export const addressOf = (chip) => `${chip.address.toString(16).toUpperCase()}H`;

export const segmentsOf = (chip) =>
  unique(chip.layouts.map(({ duty }) => duty))
    .map((duty) => `${segmentCount(chip, duty)} in 1/${duty}`)
    .join(', ');

export const evidenceOf = (chip) =>
  unique(
    chip.layouts.map(({ evidence }) => (evidence === 'inferred' ? '**inferred**' : evidence)),
  ).join(', ');

function valuesOf({ values, steps, span, initial = 0 }) {
  if (!values) return `1/${steps} to 1`;
  const shown = values.flatMap((value, code) =>
    value === null ? [] : code === initial ? `**${value}**` : value,
  );
  const counts = shown.length > 4 && values.every((value, code) => value === code);
  if (counts) return `${shown[0]} to ${shown.at(-1)}`;
  return shown.join(', ') + (span ? `, or any from ${span.min} to ${span.max}` : '');
}

/** Options with the same values share a row. */
function optionRows({ options }) {
  const rows = new Map();
  for (const [name, option] of Object.entries(options)) {
    const values = valuesOf(option);
    rows.set(values, [...(rows.get(values) ?? []), `\`${name}\``]);
  }
  return [...rows].map(([values, names]) => [names.join(', '), values]);
}

function chipSection(chip) {
  return [
    `### ${named(chip)}`,
    `Address ${addressOf(chip)}. Segments: ${segmentsOf(chip)} duty. Layout: ${evidenceOf(chip)}.`,
    table(['Option', 'Values'], optionRows(chip)),
  ].join('\n\n');
}

const TOPICS = {
  supply: 'Supply',
  oscillator: 'Oscillator',
  thirdBias: '1/3 bias',
  halfBias: '1/2 bias',
  switchingOn: 'Switching on',
  switchingOff: 'Switching off',
  ports: 'Ports',
};

function circuitSection(chip) {
  const circuit = circuitOf(chip);
  const packages = Object.entries(ELECTRICAL[chip.name].packages);
  return [
    `### A bare ${chip.name}`,
    Object.entries(TOPICS)
      .map(([topic, title]) => `- **${title}:** ${circuit[topic] ?? 'none'}.`)
      .join('\n'),
    table(
      ['Pin', ...Object.keys(packages[0][1])],
      packages.map(([name, pins]) => [name, ...Object.values(pins)]),
    ),
  ].join('\n\n');
}

export const chipSections = () => CHIPS.map(chipSection).join('\n\n');
export const circuitSections = () => CHIPS.filter(circuitOf).map(circuitSection).join('\n\n');
