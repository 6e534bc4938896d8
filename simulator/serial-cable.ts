import type { TestBoard } from './test-board.js';
import type { VirtualSerialPort } from './virtual/serial-port.js';
import type { Send, VirtualTransceiver } from './virtual/transceivers/transceiver.js';

/** How long a set takes to notice a question. */
const REACTION_NS = 5e6;

/** Makes a transceiver, behind the far end of a board's serial line. */
export function plugIn<Set extends VirtualTransceiver>(
  board: Pick<TestBoard, 'nanos' | 'at'>,
  port: VirtualSerialPort,
  make: (send: Send) => Set,
): Set {
  const set = make((bytes) => void port.send(bytes));
  port.onByte = (byte) => board.at(board.nanos + REACTION_NS, () => set.receive(byte));
  return set;
}
