import { formFor, formsByRange } from '../../firmware/radio/forms.js';
import type { PllSettings } from '../../firmware/radio/sources/pll.js';
import { AM_IF_HZ, FM_IF_HZ, pllChips } from '../../firmware/radio/sources/pll-chips.js';
import { choose } from '../../lib/check.js';
import { pllCircuit } from '../circuit/receivers.js';
import { between, oneOf, whole, type Kind } from '../settings/kinds.js';
import type { Section } from '../settings/setting.js';
import type { SourceSpec } from './spec.js';

const FM_TOP_HZ = 109e6;
/** Their datasheets, 5815 and 6113, allow 3.6 V at most. */
const LOW_VOLTAGE_CHIPS = ['lc72121', 'lc72122'];
const ENTRIES = pllChips();
const NAMES = ENTRIES.flatMap((entry) => entry.names);

/** A package's letters may follow the name, as in LC72131M. */
const chipName: Kind<string> = {
  ...oneOf(Object.fromEntries(NAMES.map((name) => [name, name.toUpperCase()]))),
  check(name, given) {
    const marking = String(given).toLowerCase();
    return NAMES[choose(name, marking.replace(/[a-z]+$/, ''), NAMES)];
  },
};

const settings = {
  chip: {
    title: 'Synthesiser chip',
    help: "Read it off the chip beside the tuner's crystal, or decode a capture of its bus.",
    takes: chipName,
    // Two of them share an address and differ in their references.
    isRequired: true,
  },
  volts: {
    title: "The bus's voltage",
    help: 'It decides the circuit. With the set on, measure from VSS to VDD at the PLL chip.',
    takes: between(2.5, 6, 'V'),
    usual: ({ chip }) => (LOW_VOLTAGE_CHIPS.includes(chip as string) ? 3 : 5),
    usualInWords: '3 for `lc72121` and `lc72122`, else 5',
  },
  fmIfHz: {
    title: 'IF on FM',
    help: 'Negative if the oscillator runs below the station, as in Japan.',
    takes: whole(-2e7, 2e7, 'Hz'),
    usual: FM_IF_HZ,
  },
  amIfHz: {
    title: 'IF on AM',
    help: 'Change it if every AM station reads off by the same amount.',
    takes: whole(-2e7, 2e7, 'Hz'),
    usual: AM_IF_HZ,
  },
  settleMs: {
    title: 'Settling time',
    help: 'How long a frequency must stand before it is shown. Try 30 if other numbers flash up.',
    takes: whole(0, 1000, 'ms'),
    usual: 0,
  },
} satisfies Section;

export const pll: SourceSpec<typeof settings, PllSettings> = {
  title: "A digital tuner's synthesiser (PLL)",
  pins: ['pllCl', 'pllDi', 'pllCe'],
  circuit: (hookup, { volts }) => pllCircuit(hookup, volts),
  part: 'listener',
  abilities: [],
  settings,
  resolve({ chip, fmIfHz, amIfHz, settleMs }, _, row) {
    const [entry] = ENTRIES.filter(({ names }) => names.includes(chip));
    const fmForms = (gridHz: number) => [{ ...formFor(row, FM_TOP_HZ, gridHz), upTo: FM_TOP_HZ }];
    return {
      chipName: entry.names[0],
      pllChip: entry.chip,
      fmOffsetHz: fmIfHz,
      amOffsetHz: amIfHz,
      settleMicros: 1000 * settleMs || undefined,
      coarseForms: fmForms(1e5),
      fineForms: fmForms(1e4),
      amForms: formsByRange(row, 1e3).slice(0, 2),
    };
  },
};
