import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { CONNECT, importsFor, inProjectWith } from '../tests/own-program.js';
import { runCli } from '../tests/run-cli.js';

it.each(['pico', 'espruino-rp2040'])(
  'sim --emulate draws on %s what the fake board draws',
  async (board) => {
    const pictures = async (flags) => {
      const { printed, status } = await runCli(`sim --app console --board ${board}${flags}`);
      return [status, printed.match(/╭[^╯]*╯/g)];
    };
    const expected = await pictures('');
    expect(expected[1]).toHaveLength(6);
    expect(await pictures(' --emulate')).toEqual(expected);
  },
);

it('sim --emulate finds a glass that is connected after a call that the fake board lacks', async () => {
  const lacking = `require('rtc').setTime(process.memoryUsage().heapUsed);`;
  inProjectWith({ 'main.js': `${importsFor('kaluma')}${lacking}${CONNECT}lcd.print('A');` });
  const { status, printed } = await runCli('sim main.js --emulate --ms 100');
  expect([status, printed]).toEqual([0, expect.stringContaining('┃')]);
});

it("a pipe's first line finds the radio of a program ready on real Espruino", () => {
  const bin = resolve('cli/bin.js');
  inProjectWith({ 'main.js': `import { startRadio } from 'ccb-lcd/radio'; startRadio();` });
  const flags = 'sim main.js --board espruino-rp2040 --emulate --repl'.split(' ');
  const input = '.turn 3\nradio.frequency()\n';
  expect(String(execFileSync(process.execPath, [bin, ...flags], { input }))).toContain('87800000');
});
