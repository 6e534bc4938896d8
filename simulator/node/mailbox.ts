import { MessageChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';

/** One end of a channel, in a form that can be handed to another thread. */
export interface MailboxEnd {
  port: MessagePort;
  /** Each counts the times that one end was woken. */
  ownBell: Int32Array;
  otherBell: Int32Array;
}

export function mailboxEnds(): [MailboxEnd, MailboxEnd] {
  const { port1, port2 } = new MessageChannel();
  const [first, second] = [0, 1].map(() => new Int32Array(new SharedArrayBuffer(4)));
  return [
    { port: port1, ownBell: first, otherBell: second },
    { port: port2, ownBell: second, otherBell: first },
  ];
}

/** Messages between two threads that wait for them by blocking, with no event loop. */
export class Mailbox<Out, In> {
  constructor(private readonly end: MailboxEnd) {}

  /** Leaves a message for when the other thread next wakes. */
  post(message: Out): void {
    this.end.port.postMessage(message);
  }

  send(message: Out): void {
    this.post(message);
    Atomics.add(this.end.otherBell, 0, 1);
    Atomics.notify(this.end.otherBell, 0);
  }

  receive(timeoutMs = Infinity): In | undefined {
    const { port, ownBell } = this.end;
    const rings = Atomics.load(ownBell, 0);
    const waiting = receiveMessageOnPort(port);
    if (waiting) return waiting.message;
    Atomics.wait(ownBell, 0, rings, timeoutMs);
    return receiveMessageOnPort(port)?.message;
  }
}
