import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { Mailbox, mailboxEnds } from './mailbox.js';
import type { News, Question, Setup } from './thread-messages.js';

const HEAP_MB = 512;

export interface BoardThread {
  worker: Worker;
  mailbox: Mailbox<{ answer: unknown }, News | Question>;
}

const spares: BoardThread[] = [];

function startThread(): BoardThread {
  // A thread runs compiled code, even where this file is run from its source.
  const compiled = createRequire(import.meta.url).resolve('ccb-lcd/testing');
  const [ours, theirs] = mailboxEnds();
  const worker = new Worker(createRequire(compiled).resolve('./node/board-thread.js'), {
    workerData: theirs,
    transferList: [theirs.port],
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
  });
  // A thread that dies is noticed by its silence.
  worker.on('error', () => {}).unref();
  return { worker, mailbox: new Mailbox(ours) };
}

/** A thread takes a tenth of a second to load, which can pass while its program is being built. */
export function startThreadsAhead(count: number): void {
  while (spares.length < count) spares.push(startThread());
}

export function takeThread(setup: Setup): BoardThread {
  const thread = spares.shift() ?? startThread();
  thread.mailbox.send({ answer: setup });
  return thread;
}
