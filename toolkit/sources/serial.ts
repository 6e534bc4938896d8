import type { Band } from '../../firmware/radio/bands.js';
import { HIGHEST_HZ } from '../../firmware/radio/config.js';
import { formsByRange } from '../../firmware/radio/forms.js';
import type { SerialSettings } from '../../firmware/radio/sources/protocols/protocol.js';
import type { Transverter } from '../../firmware/radio/sources/transverter.js';
import { checkInteger } from '../../lib/check.js';
import { transceiverCircuit } from '../circuit/transceivers.js';
import { oneOf, oneOfNumbers, whole, yesOrNo, type Kind } from '../settings/kinds.js';
import { mention } from '../settings/mention.js';
import type { Context, Section } from '../settings/setting.js';
import { UserError } from '../user-error.js';
import { LAST_DIGIT, type SourceSpec } from './spec.js';

/** Takes the hex that a set's menu shows, such as "94" or "94h", or a number. */
const civAddress: Kind<number> = {
  control: { type: 'text', example: '94' },
  inWords: 'Hex, such as `"94"`',
  spell: (given) => (typeof given === 'number' ? given.toString(16) : given),
  check(name, given) {
    const isHex = typeof given === 'string' && /^(0x)?[0-9a-f]{1,2}h?$/i.test(given);
    return checkInteger(
      `${name}, in hex such as "94",`,
      isHex ? parseInt(given, 16) : given,
      1,
      0xdf,
    );
  },
};

/** Yaesu's sets leave the factory at 4800 baud, and most want two stop bits. */
const isYaesu = ({ protocol }: Context) => protocol === 'yaesu' || protocol === 'ft817';

const settings = {
  protocol: {
    title: 'Make',
    help: 'The language of its CAT or CI-V port.',
    takes: oneOf({
      kenwood: 'Kenwood, Elecraft or QRP Labs',
      yaesu: 'Yaesu, since the FT-450',
      ft817: 'Yaesu FT-817, 818, 857 or 897',
      icom: 'Icom',
    }),
    usual: 'kenwood',
  },
  level: {
    title: 'Kind of port',
    help: "It decides the circuit. Measure the set's TXD against its ground: RS-232 rests below 0 V, and the others at their voltage.",
    takes: oneOf({ rs232: 'RS-232', '5v': '5 V', '3.3v': '3.3 V' }),
    usual: ({ protocol }) => (protocol === 'ft817' ? '5v' : 'rs232'),
    usualInWords: '`5v` for `ft817`, else `rs232`',
    appliesTo: ({ protocol }) => protocol !== 'icom',
  },
  baud: {
    title: 'Speed',
    help: "As in the set's menu.",
    takes: whole(300, 115200, 'baud'),
    usual: (context) => (isYaesu(context) ? 4800 : 9600),
    usualInWords: '4800 for Yaesu, else 9600',
  },
  stopBits: {
    title: 'Stop bits',
    help: 'A TS-440 wants 2, at 4800 baud.',
    takes: oneOfNumbers({ 1: '1', 2: '2' }),
    usual: (context) => (isYaesu(context) ? 2 : 1),
    usualInWords: '2 for Yaesu, else 1',
  },
  address: {
    title: 'CI-V address',
    help: 'For Icom only. With none, it asks the usual addresses and keeps to the first set that answers.',
    takes: civAddress,
    usualInWords: 'Any',
    appliesTo: ({ protocol }) => protocol === 'icom',
  },
  ask: {
    title: 'Ask the set',
    help: 'With `false` it only listens, and so keeps the last frequency when the set is switched off.',
    takes: yesOrNo,
    usual: true,
  },
  resolutionHz: LAST_DIGIT,
  offsetHz: {
    title: 'Transverter offset',
    help: 'Added to what the set reads: 116000000 shows 28 MHz as 144.',
    takes: whole(-HIGHEST_HZ, HIGHEST_HZ, 'Hz'),
    usual: 0,
    isPerBand: true,
    isMostlyOne: true,
  },
} satisfies Section;

function transvertersFor(bands: Band[], shifts: number[]): Transverter[] | undefined {
  if (!shifts.some(Boolean)) return undefined;
  if (new Set(shifts).size === 1) return [{ from: 0, to: HIGHEST_HZ, shift: shifts[0] }];
  return bands.map(({ from, to }, i) => {
    // A band below its offset cannot be the one on the air, so it is the set's own.
    const lower = shifts[i] < from ? shifts[i] : 0;
    return { from: from - lower, to: to - lower, shift: shifts[i] };
  });
}

export const serial: SourceSpec<typeof settings, SerialSettings> = {
  title: "A transceiver's CAT or CI-V port",
  pins: ['tx', 'rx'],
  circuit: (hookup, { protocol, level }) =>
    transceiverCircuit(hookup, protocol === 'icom' ? 'civ' : level),
  part: 'serial',
  helperModule: ({ protocolName }) => `protocols/${protocolName}`,
  abilities: [],
  variables: 2477,
  settings,
  resolve({ protocol, baud, stopBits, ask, resolutionHz, address, offsetHz }, { bands }, row) {
    if (address !== undefined && protocol !== 'icom')
      throw new UserError(`only icom has an address; remove ${mention('serial.address')}`);
    return {
      protocolName: protocol,
      baudRate: baud,
      stopBitCount: stopBits,
      asks: ask,
      forms: resolutionHz === undefined ? undefined : formsByRange(row, resolutionHz),
      civAddress: address,
      transverters: transvertersFor(bands, offsetHz),
    };
  },
};
