import { spawnSync } from 'node:child_process';
import { createWriteStream, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { zipSync } from 'fflate';
import { FakeBoard } from '../../simulator/fake/fake-board.js';
import { findGlass } from '../../toolkit/panel/panels.js';
import * as formats from './capture-formats.js';
import { median, printTable } from './table.js';

const PANEL = 'toyota-86120-08010';
/** For each size of file, how many times as fast as sigrok's SPI decoder `decode` must be. */
const SIZES = [
  { bytes: 10e6, target: 2 },
  { bytes: 100e6, target: 3 },
];
const SHORT_SECONDS = 1.5;
const CLI = fileURLToPath(new URL('../../../cli/bin.js', import.meta.url));
const REPORT_USAGE =
  'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';
const SPI_DECODER = 'spi:clk=D2:mosi=D1:cs=D3:cs_polarity=active-high:bitorder=lsb-first';

/** The hardest case: a bus that never rests, with a new frequency in every picture. */
function* tuning(sampleHz: number, samples: number): Generator<formats.Change> {
  const board = new FakeBoard({ writeNs: 1000 });
  const changes: formats.Change[] = [];
  const levels = [0, 0, 0, 0];
  board.gpio.onEdge((ns, pin, level) => {
    levels[pin] = level;
    changes.push([Math.round((ns * sampleHz) / 1e9), [...levels]]);
  });
  const { chip, panel } = findGlass({ panel: PANEL });
  const lcd = board.connect({ chip, panel, pins: { cl: 2, di: 1, ce: 3 } });
  for (let step = 0; board.clock.nanos < (samples * 1e9) / sampleHz; step++) {
    lcd.frequency(87_500_000 + (step % 206) * 100_000);
    yield* changes.splice(0);
  }
}

const recording = (sampleHz = 1e6, samples = Infinity): formats.Recording => ({
  channels: ['D0', 'D1', 'D2', 'D3'],
  sampleHz,
  changes: tuning(sampleHz, samples),
});

function* inPieces(lines: Iterable<string>, mostBytes: number): Generator<string> {
  let piece = '';
  let bytes = 0;
  for (const line of lines) {
    piece += line;
    if ((bytes += line.length) >= mostBytes) break;
    if (piece.length < 65536) continue;
    yield piece;
    piece = '';
  }
  yield piece;
}

/**
 * The processor time of a command, on all its threads, as the shell's `times` gives it. The shell
 * also keeps the peak of memory honest: on Linux a child's starts at the size of its parent.
 */
function runOnce(...command: string[]): { seconds: number; stderr: string } {
  const script = '"$@" >/dev/null && times';
  const { status, stdout, stderr } = spawnSync('sh', ['-c', script, 'sh', ...command], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`${command[0]} failed: ${stderr}`);
  const ofChildren = [...stdout.matchAll(/(\d+)m([\d.]+)s/g)].slice(2);
  const seconds = ofChildren.reduce((sum, [, m, s]) => sum + Number(m) * 60 + Number(s), 0);
  return { seconds, stderr };
}

/** A short command is repeated, and gives its median. */
function run(...command: string[]): { seconds: number; stderr: string } {
  const first = runOnce(...command);
  if (first.seconds > SHORT_SECONDS) return first;
  const more = Array.from({ length: 4 }, () => runOnce(...command).seconds);
  return { ...first, seconds: median([first.seconds, ...more]) };
}

function runDecode(path: string, ...flags: string[]) {
  const node = [process.execPath, '--import', REPORT_USAGE];
  const { seconds, stderr } = run(...node, CLI, 'decode', path, ...flags);
  const usage: NodeJS.ResourceUsage = JSON.parse(stderr.slice(stderr.indexOf('{')));
  return { seconds, peakMb: (usage.maxRSS * 1024) / 1e6 };
}

function timesAsFast(theirs: number, ours: number, target: number): string {
  const ratio = theirs / ours;
  if (ratio < target) process.exitCode = 1;
  return `${ratio.toFixed(1)} (${ratio < target ? 'MISSED ' : ''}${target})`;
}

/** `sigrokFlags` is absent where there is no comparison to make. */
function measure(name: string, path: string, target: number, sigrokFlags?: string[]): string[] {
  const plain = runDecode(path);
  const drawn = runDecode(path, '--panel', PANEL);
  const spi = ['-P', SPI_DECODER, '-A', 'spi=mosi-transfer'];
  const sigrok = sigrokFlags && run('sigrok-cli', '-i', path, ...sigrokFlags, ...spi).seconds;
  return [
    name,
    (statSync(path).size / 1e6).toFixed(0),
    plain.seconds.toFixed(2),
    drawn.seconds.toFixed(2),
    Math.max(plain.peakMb, drawn.peakMb).toFixed(0),
    sigrok ? sigrok.toFixed(2) : '',
    sigrok ? timesAsFast(sigrok, plain.seconds, target) : '',
  ];
}

/** Time and peak memory of `ccb-lcd decode` on large captures, beside sigrok-cli if it is there. */
export async function benchDecode(): Promise<void> {
  const hasSigrok = spawnSync('sigrok-cli', ['--version']).status === 0;
  const compared = (...flags: string[]) => (hasSigrok ? flags : undefined);
  const folder = mkdtempSync(join(tmpdir(), 'ccb-bench-'));
  const path = join(folder, 'capture');
  const rows: string[][] = [];
  try {
    for (const { bytes, target } of SIZES) {
      const write = (lines: Iterable<string>) =>
        pipeline(inPieces(lines, bytes), createWriteStream(path));
      await write(formats.sigrokVcd(recording()));
      rows.push(measure('VCD', path, target, compared('-I', 'vcd')));
      for (const sampleHz of [1e6, 24e6]) {
        // Stored, not deflated, so that the file is as large as the others.
        const entries = formats.sessionEntries(recording(sampleHz, bytes), 4 << 20);
        writeFileSync(path, zipSync(entries, { level: 0 }));
        rows.push(measure(`.sr at ${sampleHz / 1e6} MHz`, path, target, compared()));
      }
      await write(formats.saleaeCsv(recording()));
      rows.push(measure('Saleae CSV', path, target));
      await write(formats.sigrokCsv(recording()));
      rows.push(measure('sigrok CSV', path, target));
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  printTable(
    `Decoding, in seconds of processor time${hasSigrok ? '' : ' (sigrok-cli is not installed)'}`,
    ['File', 'MB', 'decode', 'With a panel', 'Peak MB', 'sigrok-cli', 'Times as fast'],
    rows,
  );
}
