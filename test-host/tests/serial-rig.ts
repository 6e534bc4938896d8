import { plugIn } from '../../simulator/serial-cable.js';
import { checkGlass } from '../../toolkit/panel/panels.js';
import { assemble } from './bundle-rig.js';

const GLASS = checkGlass('a transceiver', {
  version: 1,
  chip: 'lc75813',
  rows: { main: { count: 8, first: 1, order: 'a b c d e f g point' } },
  icons: { USB: 65, LSB: 66, CW: 67, AM: 68, FM: 69 },
});

/** `mangle` stands for a bad line from the set. `seen` collects what the main row shows, from its first number on. */
export async function bootWith(serial, make) {
  const rig = await assemble({ app: 'radio', glass: GLASS, radio: { source: 'serial', serial } });
  const line = { mangle: (bytes) => bytes };
  const set =
    make && plugIn(rig.board, rig.port, (send) => make((bytes) => send(line.mangle(bytes)), rig));
  rig.powerOn();
  const seen = new Set();
  rig.chip.onLatch = () => (seen.size || rig.text() !== DASHES) && seen.add(rig.text());
  const hear = (bytes) => (rig.run(rig.port.send(bytes) + 50), rig.text());
  return { ...rig, set, line, seen, hear };
}

export const DASHES = '--------';
