import { plugIn } from '../../simulator/serial-cable.js';
import { VirtualSerialPort } from '../../simulator/virtual/serial-port.js';
import { VirtualFt817 } from '../../simulator/virtual/transceivers/ft817.js';
import { VirtualIcom } from '../../simulator/virtual/transceivers/icom.js';
import { VirtualKenwood } from '../../simulator/virtual/transceivers/kenwood.js';
import type { Send, VirtualTransceiver } from '../../simulator/virtual/transceivers/transceiver.js';
import { VirtualYaesu } from '../../simulator/virtual/transceivers/yaesu.js';
import type { JsonObject } from '../../toolkit/text/json.js';
import type { Stage, World } from './world.js';

const BAND_STARTS_HZ = [1.8e6, 3.5e6, 7e6, 14e6, 28e6, 50e6];
const HARMED_SHARE = 0.3;

interface Line extends JsonObject {
  protocol: string;
  baud: number;
  stopBits: number;
}

/** One harm to a reply. A byte lost and a digit gained would be a flipped digit, which cannot be seen. */
function harmed(bytes: string, { between, pick }: Stage): string {
  const at = Math.floor(between(0, bytes.length));
  const [head, tail] = [bytes.slice(0, at), bytes.slice(at)];
  const stray = String.fromCharCode(Math.floor(between(0, 256)));
  return pick([head, tail, head + tail.slice(1), head + stray + tail]);
}

/** `share` is what else goes on, on the same line. */
function transceiver<Set extends VirtualTransceiver>(
  name: string,
  line: Line,
  make: (send: Send, stage: Stage) => Set,
  share?: (set: Set, stage: Stage) => void,
): World {
  return {
    name,
    radio: { source: 'serial', serial: line },
    setUp(stage) {
      const { board, gpios, history, between, pick, wait } = stage;
      const port = new VirtualSerialPort(board, { ...line, tx: gpios.tx, rx: gpios.rx });
      let cable: 'sound' | 'noisy' | 'pulled' = 'sound';
      let isOn = true;
      const overCable = (send: Send) => (bytes: string) => {
        const isHarmed = cable === 'noisy' && between(0, 1) < HARMED_SHARE;
        if (cable !== 'pulled') send(isHarmed ? harmed(bytes, stage) : bytes);
      };
      const set = plugIn(board, port, (send) => make(overCable(send), stage));
      const onPanel = (action: () => void) => () => {
        if (!isOn) return;
        action();
        history.is(set.hz);
      };
      const switchTo = (on: boolean) => {
        for (const part of [port, set]) part[on ? 'switchOn' : 'switchOff']();
        isOn = on;
        history.is(on ? set.hz : undefined);
      };
      switchTo(true);

      return {
        events: {
          tuning() {
            const stepHz = pick([10, -10, 100, -100, 1000]);
            for (let steps = between(1, 40); steps > 0; steps--, wait(between(20, 120)))
              onPanel(() => set.tune(set.hz + stepHz))();
          },
          'a change of band': onPanel(() =>
            set.tune(pick(BAND_STARTS_HZ) + 1000 * Math.round(between(0, 300))),
          ),
          'a change of VFO': onPanel(() => set.selectVfo(pick(['A', 'B'] as const))),
          'a change of mode': onPanel(() => set.setMode(pick(['LSB', 'CW', 'FM'] as const))),
          'the mains switch': () => switchTo(!isOn),
          noise: () => void (cable = 'noisy'),
          'a pulled cable'() {
            cable = 'pulled';
            wait(between(100, 7000));
            cable = 'sound';
          },
          'a save': () => void board.type(`radio.band('${pick(['FM', 'MW', 'SW'])}')`),
          ...(share && { 'another station': () => share(set, stage) }),
        },
        calmDown() {
          cable = 'sound';
          switchTo(true);
          return set.hz;
        },
      };
    },
  };
}

export const TRANSCEIVERS: World[] = [
  transceiver(
    'Kenwood',
    { protocol: 'kenwood', baud: 115200, stopBits: 1 },
    (send) => new VirtualKenwood(send),
    (set) => set.receive('IF;FA;FB;MD;'),
  ),
  transceiver(
    'Kenwood R-5000',
    { protocol: 'kenwood', baud: 4800, stopBits: 2 },
    (send) => new VirtualKenwood(send, { dialect: 'r5000' }),
  ),
  transceiver(
    'Yaesu FTDX101',
    { protocol: 'yaesu', baud: 38400, stopBits: 2 },
    (send) => new VirtualYaesu(send),
    (set) => set.receive('VS;FA;FB;OI;MD0;'),
  ),
  transceiver(
    'Yaesu FT-450',
    { protocol: 'yaesu', baud: 4800, stopBits: 2 },
    (send) => new VirtualYaesu(send, { model: 'ft450' }),
  ),
  transceiver(
    'FT-817',
    { protocol: 'ft817', baud: 9600, stopBits: 2 },
    (send, { board }) => new VirtualFt817(send, { now: () => board.nanos / 1e6 }),
    (set, { between, wait }) => {
      for (let reads = between(3, 30); reads > 0; reads--, wait(between(8, 100)))
        set.giveMeter(Math.floor(between(0, 10)));
    },
  ),
  transceiver(
    'Icom',
    { protocol: 'icom', baud: 19200, stopBits: 1 },
    (send) => new VirtualIcom(send),
    (set) => set.collide(),
  ),
  transceiver(
    'Icom, beside another',
    { protocol: 'icom', baud: 9600, stopBits: 1, address: '94' },
    (send) => new VirtualIcom(send, { transceive: false }),
    (set) => set.chatter(0x58, 21_074_000),
  ),
];
