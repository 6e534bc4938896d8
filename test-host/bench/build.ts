import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { against, median, printTable } from './table.js';

const ROUNDS = 5;
const YARDSTICK = ['-e', "require('typescript')"];
const BUILDS: [args: string, target?: number][] = [
  ['--app radio --chip lc75813', 4],
  ['--app radio --panel toyota-86120-08010 --board espruino-rp2040', 4],
  ['docs/examples/clock.ts'],
  ['docs/examples/message.js --board espruino-rp2040'],
];

function msToRun(args: string[]): number {
  const start = performance.now();
  execFileSync(process.execPath, args, { stdio: 'ignore' });
  return performance.now() - start;
}

/** Each round runs every command once, so that a busy spell slows all alike. The first warms the disk. */
export async function benchBuild(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'ccb-lcd-'));
  const out = ['--out', join(folder, 'out.js')];
  const commands = BUILDS.map(([args]) => ['cli/bin.js', 'build', ...args.split(' '), ...out]);
  try {
    const rounds = Array.from({ length: ROUNDS + 1 }, () => [YARDSTICK, ...commands].map(msToRun));
    const [yardstick, ...times] = rounds[0].map((_, i) =>
      median(rounds.slice(1).map((ms) => ms[i])),
    );
    printTable(
      `Build time, median of ${ROUNDS}`,
      ['', 'ms', 'Times the first (target)'],
      [
        [`node -e "${YARDSTICK[1]}"`, yardstick.toFixed(), ''],
        ...BUILDS.map(([args, target], i) => [
          `build ${args}`,
          times[i].toFixed(),
          against(times[i] / yardstick, target, 1),
        ]),
      ],
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
