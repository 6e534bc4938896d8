import { panelsIn } from '../../../cli/files/project-files.js';
import { openDiskFile } from '../../../cli/files/disk-file.js';
import { panelsIn } from '../../../cli/files/project-files.js';
import { inFlags } from '../../../cli/flags.js';
import { FakeBoard } from '../../../simulator/fake/fake-board.js';
import { decodeFile } from '../../../toolkit/decode/decode-file.js';
import { findGlass } from '../../../toolkit/panel/panels.js';
import type { Change, Recording } from '../../bench/capture-formats.js';
import { everyTime, hex, Wire } from '../virtual/wire.js';

export const PINS = { cl: 0, di: 1, ce: 2, do: 3 };

/** Collects edges, and samples them as a logic analyser would. */
export class Analyser {
  readonly edges: [ns: number, channel: number, level: number][] = [];

  /** `order` gives the pin that each channel is clipped to. */
  record({ sampleHz = 1e6, order = [0, 1, 2, 3], fromNs = 0, toNs = Infinity } = {}): Recording {
    const pins = order.map(() => 0);
    const levelsAt = new Map([[0, [...pins]]]);
    for (const [ns, pin, level] of this.edges.toSorted((a, b) => a[0] - b[0])) {
      if (ns > toNs) break;
      pins[pin] = level;
      const sample = Math.max(0, Math.ceil(((ns - fromNs) * sampleHz) / 1e9));
      levelsAt.set(
        sample,
        order.map((each) => pins[each]),
      );
    }
    return { channels: order.map((_, i) => `D${i}`), sampleHz, changes: [...levelsAt] as Change[] };
  }
}

/** The library on a fake board, with an analyser on its pins. */
export function probeLibrary(choice, setup = {}, board = new FakeBoard()) {
  const analyser = new Analyser();
  board.gpio.onEdge((...edge) => analyser.edges.push(edge));
  const { chip, panel } = findGlass(choice, panelsIn());
  return { analyser, board, lcd: board.connect({ chip, panel, pins: PINS, ...setup }) };
}

/** A controller that makes each edge by hand, with an analyser on its lines. */
export class ProbedWire extends Wire {
  readonly analyser = new Analyser();

  constructor(address: number, timing = {}) {
    super('lc75853', address);
    this.timing = { ...everyTime(2000), ...timing };
  }

  override set(line, level, afterNs = 0) {
    super.set(line, level, afterNs);
    this.analyser.edges.push([this.ns, PINS[line], level]);
    return this;
  }

  send(address: number, bytes: string) {
    this.transfer(address, hex(bytes));
    return this;
  }

  wait(ms: number) {
    this.ns += ms * 1e6;
    return this;
  }
}

export const TOYOTA = { panel: 'toyota-86120-08010' };
/** What a Toyota radio sends for FM 87.9, from Roger Cheng's recording. */
export const FM_87_9 = ['00 00 00 D0 DD 02 00', '70 55 00 00 00 00 80', '06 04 0B 00 00 00 40'];
export const LIT_87_9 =
  'D29 D31-33 D35-37 D39 D40 D42 D47-49 D51 D53 D55 D57 D86 D87 D95 D101 D102 D104';

export const toyota = (timing?) => new ProbedWire(0x42, timing).write(...FM_87_9);

/** What `ccb-lcd decode` prints for a file. */
export async function printedFor(path, flags = {}) {
  let printed = '';
  await decodeFile(
    await openDiskFile(path),
    flags,
    { write: async (text) => void (printed += inFlags(text)), progress() {} },
    panelsIn(),
  );
  return printed;
}

/** What follows a label, on each line that it starts. */
export const facts = (printed, label) =>
  [...printed.matchAll(new RegExp(`^ *${label}:? (.*)`, 'gm'))].map((match) => match[1]);
