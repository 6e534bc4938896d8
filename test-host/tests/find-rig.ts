import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished } from 'vitest';
import { attach } from '../../simulator/test-board.js';
import { VirtualChip } from '../../simulator/virtual/chip.js';

const lastEdges = new WeakMap();
const CLI = resolve('cli/bin.js');

/** Wires a chip whose INH is tied high. */
export function plugFaceplate(board, name, [cl, di, ce], variant?) {
  const chip = new VirtualChip(name, { variant, inhWired: false });
  attach(board, chip, { cl, di, ce });
  board.onEdge((ns) => lastEdges.set(chip, ns));
  return chip;
}

/** Whether a dark segment lights. It watches two pictures, which must come in the time that the user is told. */
export function blinks(board, chip) {
  const deadline = board.nanos + 10e9;
  let before = chip.lit();
  for (let rests = 0, wasResting = true; rests < 2;) {
    board.run(50);
    expect(board.nanos).toBeLessThan(deadline);
    const now = chip.lit();
    if (now.some((segment) => !before.includes(segment))) return true;
    before = now;
    const isResting = board.nanos - lastEdges.get(chip) > 200e6;
    if (isResting && !wasResting && lastEdges.get(chip) > deadline - 10e9) rests++;
    wasResting = isResting;
  }
  return false;
}

/** Runs `ccb-lcd find` in the current folder, against a board on a socket of its own. */
export async function runFind(args, connect, answer) {
  const server = createServer((socket) => connect(socket.on('error', () => {})));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const port = `tcp://127.0.0.1:${server.address().port}`;
  const child = spawn(process.execPath, [CLI, 'find', '--port', port, ...args]);
  const closed = once(child, 'close');
  let printed = '';
  child.stderr.on('data', (text) => (printed += text));
  for await (const line of createInterface({ input: child.stdout })) {
    printed += `${line}\n`;
    if (!/^\d+\. /.test(line)) continue;
    const reply = answer();
    if (reply === undefined) child.stdin.end();
    else child.stdin.write(`${reply}\n`);
  }
  return { status: (await closed)[0], printed };
}
