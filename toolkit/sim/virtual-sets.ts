import { inBand, stepInBand, type Band } from '../../firmware/radio/bands.js';
import type { TunedBand } from '../../firmware/radio/config.js';
import type { CounterSettings } from '../../firmware/radio/sources/counter.js';
import type { PllSettings } from '../../firmware/radio/sources/pll.js';
import type { SerialSettings } from '../../firmware/radio/sources/protocols/protocol.js';
import { plugIn } from '../../simulator/serial-cable.js';
import { VirtualPllSet } from '../../simulator/virtual/pll/pll-set.js';
import type { PllChip } from '../../simulator/virtual/pll/words.js';
import { VirtualSerialPort } from '../../simulator/virtual/serial-port.js';
import { VirtualTea5767 } from '../../simulator/virtual/tea5767.js';
import { VirtualFt817 } from '../../simulator/virtual/transceivers/ft817.js';
import { VirtualIcom } from '../../simulator/virtual/transceivers/icom.js';
import { VirtualKenwood } from '../../simulator/virtual/transceivers/kenwood.js';
import type { Send, VirtualTransceiver } from '../../simulator/virtual/transceivers/transceiver.js';
import { VirtualYaesu } from '../../simulator/virtual/transceivers/yaesu.js';
import { VirtualTuner } from '../../simulator/virtual/tuner.js';
import { blaming } from '../user-error.js';
import type { Rig } from './rig.js';

/** Tunes a set that the radio only reads, and returns the ms until the radio can know. */
export type TuneSet = (hz: number) => number;

/** Wires up what a source listens to. It returns nothing for one that the radio tunes itself. */
type WireSet = (rig: Rig, settings: never, bands: TunedBand[]) => TuneSet | undefined;

const STATIONS = [
  { at: 0.1, rssi: 55, level: 14, stereo: true, name: 'CLASSIC' },
  { at: 0.45, rssi: 25, level: 8, stereo: false, name: 'LOCAL' },
  { at: 0.8, rssi: 45, level: 11, stereo: true, name: 'JAZZ' },
];
/** The radio asks four times a second. */
const ASK_MS = 300;
/** A gate in which the set was tuned may be thrown away, and each grows with its count. */
const GATES_TO_SETTLE = 5;
/** The LC7218's known words reach FM's odd tenths alone. */
const LC7218_FM_GRID = { from: 100_000, step: 200_000 };

const stationsIn = (band: Band) =>
  STATIONS.map((station) => ({
    ...station,
    hz: stepInBand(band, band.from, Math.round((station.at * (band.to - band.from)) / band.step)),
  }));

function wireTransceiver(
  { board, gpios: { tx, rx } }: Rig,
  { protocolName, civAddress, asks, baudRate, stopBitCount }: SerialSettings,
): TuneSet {
  const port = new VirtualSerialPort(board, { tx, rx, baud: baudRate, stopBits: stopBitCount });
  if (protocolName === 'kenwood' && !asks) return (hz) => port.send(`${hz}\n`);
  const makers: Record<typeof protocolName, (send: Send) => VirtualTransceiver> = {
    kenwood: (send) => new VirtualKenwood(send),
    yaesu: (send) => new VirtualYaesu(send),
    ft817: (send) => new VirtualFt817(send, { now: () => board.nanos / 1e6 }),
    icom: (send) => new VirtualIcom(send, { address: civAddress }),
  };
  const set = plugIn(board, port, makers[protocolName]);
  return (hz) => (set.tune(hz), ASK_MS);
}

function wirePll({ board, gpios }: Rig, settings: PllSettings): TuneSet {
  const chip = settings.chipName as PllChip;
  const set = new VirtualPllSet(board, {
    chip,
    pins: { cl: gpios.pllCl, di: gpios.pllDi, ce: gpios.pllCe },
    fmIfHz: settings.fmOffsetHz,
    amIfHz: settings.amOffsetHz,
  });
  return (hz) => {
    const { from, step } = LC7218_FM_GRID;
    const reached = chip === 'lc7218' && hz > 30e6 ? hz - ((hz - from) % step) : hz;
    return (blaming('the virtual set', () => set.tune(reached)) - board.nanos) / 1e6;
  };
}

/** To reach a frequency in another band, the set's own band switch is turned too. */
function wireOscillator(
  { board, gpios }: Rig,
  { prescalers, offsets, gateMs }: CounterSettings,
  bands: TunedBand[],
): TuneSet {
  let pinHz = 0;
  let position = 0;
  if (board.oscillate) board.oscillate(gpios.counter, () => pinHz);
  else board.sense(gpios.counter, (ns) => (((ns * pinHz) / 1e9) % 1 < 0.5 ? 1 : 0));
  return (hz) => {
    const holding = bands.findIndex((band) => inBand(band, hz));
    if (holding >= 0 && !inBand(bands[position], hz)) position = holding;
    bands.forEach(({ switchPin }, index) => {
      if (typeof switchPin === 'number') board.drive(switchPin, index === position ? 0 : 1);
    });
    pinHz = Math.abs(hz - offsets[position]) / prescalers[position];
    return GATES_TO_SETTLE * gateMs;
  };
}

export const VIRTUAL_SETS: Record<string, WireSet | undefined> = {
  counter: wireOscillator,
  pll: wirePll,
  serial: wireTransceiver,
  rda5807m: ({ board }, _, [band]) =>
    void (board.i2c = new VirtualTuner(() => board.nanos / 1e6, stationsIn(band))),
  tea5767: ({ board }, _, [band]) =>
    void (board.i2c = new VirtualTea5767(() => board.nanos / 1e6, stationsIn(band))),
};
