// The thread of a ThreadedBoard. The board never stops running, but blocks in an alarm of its clock.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { workerData } from 'node:worker_threads';
import { SimulatedBoard } from '../fake/simulated-board.js';
import { Mailbox } from './mailbox.js';
import type { Act, News, Question, Resume, Setup } from './thread-messages.js';
import { vmRealm } from './vm-realm.js';

const mailbox = new Mailbox<News | Question, { answer: unknown }>(workerData);
const typedLines: string[] = [];

function awaitAnswer<Answer>(): Answer {
  let reply;
  while (!reply) reply = mailbox.receive();
  return reply.answer as Answer;
}

function ask<Answer>(...question: Question): Answer {
  mailbox.send(question);
  return awaitAnswer();
}

/** Functions cannot cross to another thread. */
function dataIn(value: unknown): unknown {
  if (typeof value === 'function') return undefined;
  if (typeof value !== 'object' || !value || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) return value.map(dataIn);
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, dataIn(part)]));
}

const { files, reporter, ...options } = awaitAnswer<Setup>();
const board = new SimulatedBoard({
  ...options,
  openRealm: vmRealm,
  traces: true,
  globals: reporter
    ? { [reporter]: (value: unknown) => mailbox.post(['report', dataIn(value)]) }
    : {},
  onPrint: (text) => mailbox.post(['print', text]),
});

function perform(act: Act): void {
  switch (act[0]) {
    case 'drive':
      return board.drive(act[1], act[2]);
    case 'setAnalog':
      return board.setAnalog(act[1], act[2]);
    case 'press':
    case 'release':
      return board[act[0]](act[1]);
    case 'sense':
      return board.sense(act[1], (ns) => ask('level', act[1], ns));
    case 'oscillate':
      return board.oscillate(act[1], () => ask('hz', act[1]));
    case 'type':
      typedLines.push(act[1]);
  }
}

function pause(): void {
  const { untilNs, acts } = ask<Resume>('paused', board.storage.files, board.serialLines);
  acts.forEach(perform);
  board.at(untilNs, pause);
}

for (const [name, text] of files) board.storage.files.set(name, text);
board.i2c = {
  write: (address, bytes) => ask('i2cWrite', address, Array.from(bytes)),
  read: (address, count) => ask('i2cRead', address, count),
};
board.onEdge((ns, gpio, level) => mailbox.post(['edge', ns, gpio, level]));
process.on('unhandledRejection', (error) => board.printUncaught(error));

pause();
board.powerOn();
for (;;) {
  // Node reports a rejected promise only between turns.
  await nextTurn();
  for (const line of typedLines.splice(0)) {
    board.type(line);
    mailbox.post(['typed']);
  }
  board.run(1);
}
