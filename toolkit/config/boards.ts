import type { Runtime } from '../../boards/parts.js';
import { esp32Pins, espruinoPicoPins, mdbt42qPins, picoPins } from '../../boards/presets.js';
import type { MapperRoom } from '../../firmware/console/mapper/mapper.js';
import { knownName } from '../text/suggest.js';

export const DISPLAY_ROLES = ['cl', 'di', 'ce', 'inh', 'do'] as const;
export const LADDER_ROLES = ['ladder1', 'ladder2'] as const;
export const PIN_ROLES = [
  ...DISPLAY_ROLES,
  ...LADDER_ROLES,
  'knobA',
  'knobB',
  'push',
  'counter',
  'sda',
  'scl',
  'tx',
  'rx',
  'pllCl',
  'pllDi',
  'pllCe',
] as const;
export type PinRole = (typeof PIN_ROLES)[number];
export type PinName = number | string;
export type PinMap = Partial<Record<PinRole, PinName>>;

export interface BoardSpec {
  id: string;
  title: string;
  runtime: Runtime;
  /** The runtime's own name for it. */
  runtimeName: string;
  /** What its pin numbers are written with: GP5, D5. */
  pinPrefix: string;
  /** The pins that a user can reach and drive. */
  pins: PinName[];
  /** Those that its ADC reads. Some may be inputs only. */
  analogPins: PinName[];
  defaultPins: PinMap;
  /** Pins that look free and do not work, in some roles or in any. */
  pinTraps?: { pins: PinName[]; roles?: readonly PinRole[]; reason: string }[];
  /** The pins of its only UART, where that is also the console that `flash` talks to. */
  consolePins?: PinName[];
  buses: readonly BusName[];
  /**
   * Bit-banging can stretch a clock only so far, and a faster board less far. That is measured on
   * an emulated RP2040, and estimated for the others. PIO is limited by its divider.
   */
  slowestClockHz: { gpio: number; pio?: number };
  /** Room for a program. */
  storageBytes: number;
  /** Espruino's variables, where an app may need more. */
  variables?: number;
  /** Where its memory limits the mapper. */
  mapperRoom?: MapperRoom | 'none';
  chipFamily?: 'rp2040' | 'rp2350';
}

/** Something outside the board pulls these up, or drives them. */
const MAY_BE_HIGH_AT_BOOT: PinRole[] = ['do', 'knobB', 'push', 'sda', 'scl', 'tx', 'rx'];

export const BUSES = ['gpio', 'pio', 'spi'] as const;
export type BusName = (typeof BUSES)[number];

const range = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, i) => from + i);

const pico = {
  pinPrefix: 'GP',
  pins: [...range(0, 22), 26, 27, 28],
  analogPins: [26, 27, 28],
  defaultPins: {
    ...picoPins,
    ladder1: 26,
    ladder2: 27,
    knobA: 10,
    knobB: 11,
    push: 12,
    counter: 15,
    sda: 8,
    scl: 9,
    tx: 0,
    rx: 1,
    pllCl: 16,
    pllDi: 17,
    pllCe: 18,
  },
  chipFamily: 'rp2040',
} satisfies Partial<BoardSpec>;

const kaluma = {
  ...pico,
  runtime: 'kaluma',
  pinTraps: [
    { pins: [22], reason: 'Kaluma skips the program when GP22 is low at boot' },
  ] as BoardSpec['pinTraps'],
  buses: ['gpio', 'pio'],
  slowestClockHz: { gpio: 9000, pio: 1000 },
  storageBytes: 512 << 10,
} as const;

export const BOARDS: BoardSpec[] = [
  { ...kaluma, id: 'pico', title: 'Raspberry Pi Pico, with Kaluma', runtimeName: 'pico' },
  { ...kaluma, id: 'pico-w', title: 'Raspberry Pi Pico W, with Kaluma', runtimeName: 'pico-w' },
  {
    ...kaluma,
    id: 'pico2',
    title: 'Raspberry Pi Pico 2, with Kaluma',
    runtimeName: 'pico2',
    chipFamily: 'rp2350',
    slowestClockHz: { gpio: 20_000, pio: 1150 },
  },
  {
    ...pico,
    id: 'espruino-rp2040',
    title: 'Raspberry Pi Pico, with Espruino',
    runtime: 'espruino',
    runtimeName: 'ESPR_RP2040_PICO',
    buses: ['gpio', 'spi', 'pio'],
    slowestClockHz: { gpio: 8000, pio: 1000 },
    storageBytes: 256 << 10,
  },
  {
    id: 'espruino-pico',
    title: 'Espruino Pico (STM32)',
    runtime: 'espruino',
    runtimeName: 'PICO_R1_3',
    pinPrefix: '',
    pins: [
      ...[...range(0, 8), 10].map((n) => `A${n}`),
      ...[1, ...range(3, 10), 13, 14, 15].map((n) => `B${n}`),
    ],
    analogPins: [...range(0, 7).map((n) => `A${n}`), 'B1'],
    defaultPins: {
      ...espruinoPicoPins,
      ladder1: 'A0',
      ladder2: 'A1',
      knobA: 'A5',
      knobB: 'A6',
      push: 'A7',
      sda: 'B9',
      scl: 'B8',
      tx: 'B6',
      rx: 'B7',
    },
    buses: ['gpio', 'spi'],
    slowestClockHz: { gpio: 10_000 },
    storageBytes: 48 << 10,
    mapperRoom: { toHold: 220, toLoad: 130 },
  },
  {
    id: 'mdbt42q',
    title: 'Espruino MDBT42Q',
    runtime: 'espruino',
    runtimeName: 'MDBT42Q',
    pinPrefix: 'D',
    pins: [...range(3, 11), ...range(14, 20), 22, ...range(25, 31)],
    analogPins: [3, 4, 5, ...range(28, 31)],
    defaultPins: {
      ...mdbt42qPins,
      ladder1: 30,
      ladder2: 31,
      knobA: 25,
      knobB: 26,
      push: 27,
      sda: 28,
      scl: 29,
      tx: 6,
      rx: 8,
    },
    pinTraps: [{ pins: [9, 10], reason: 'D9 and D10 belong to the NFC antenna' }],
    consolePins: [6, 8],
    buses: ['gpio'],
    slowestClockHz: { gpio: 10_000 },
    storageBytes: 40 << 10,
    variables: 2950,
    mapperRoom: 'none',
  },
  {
    id: 'esp32',
    title: 'ESP32, with Espruino',
    runtime: 'espruino',
    runtimeName: 'ESP32',
    pinPrefix: 'D',
    // Without the console's pins, the flash's, and those that are inputs only.
    pins: [0, 2, 4, 5, ...range(12, 19), 21, 22, 23, 25, 26, 27, 32, 33],
    analogPins: [32, 33, 34, 35, 36, 39],
    defaultPins: {
      ...esp32Pins,
      ladder1: 34,
      ladder2: 35,
      knobA: 32,
      knobB: 33,
      push: 25,
      sda: 21,
      scl: 22,
      tx: 17,
      rx: 16,
    },
    pinTraps: [
      { pins: [0], reason: 'Espruino inverts D0, which is the button' },
      { pins: [12], roles: ['knobA'], reason: 'Espruino cannot watch D12' },
      {
        pins: [12],
        roles: MAY_BE_HIGH_AT_BOOT,
        reason: 'an ESP32 does not boot while D12 is high, as this wire can be',
      },
    ],
    buses: ['gpio'],
    slowestClockHz: { gpio: 10_000 },
    storageBytes: 896 << 10,
  },
];

export const USUAL_BOARD = 'pico';

export function findBoard(name: unknown): BoardSpec {
  const ids = BOARDS.map(({ id }) => id);
  return BOARDS[ids.indexOf(knownName('board', name ?? USUAL_BOARD, ids))];
}

/** USB ignores the rate. The console of an ESP32 is faster than Espruino's usual one. */
export const baudRateOf = ({ runtime, id }: BoardSpec): number =>
  runtime === 'kaluma' || id === 'esp32' ? 115200 : 9600;
