import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { baudRateOf, type BoardSpec } from '../../toolkit/config/boards.js';
import type { Link } from '../../toolkit/flash/link.js';
import { mention } from '../../toolkit/settings/mention.js';
import { messageOf, UserError } from '../../toolkit/user-error.js';
import { linkOver } from './stream-link.js';

export interface PortInfo {
  path: string;
  manufacturer?: string;
  /** Present for a USB device. */
  vendorId?: string;
}

export const PORT_ADVICE = `Check ${mention('port')}, close other programs that use the port, and on Linux join the group dialout.`;

/** Time for the last command to leave. A board that takes no input must not hold up the end. */
const LINGER_MS = 50;

async function loadSerialPort() {
  try {
    return (await import('serialport')).SerialPort;
  } catch (cause) {
    throw new UserError(
      `the package serialport does not load on ${process.platform} ${process.arch}. ` +
        'Install ccb-lcd again, or drag on a .uf2 from ccb-lcd build.',
      { cause },
    );
  }
}

export async function listPorts(): Promise<PortInfo[]> {
  const SerialPort = await loadSerialPort();
  return SerialPort.list().catch((cause) => {
    throw new UserError(
      `cannot list the serial ports: ${messageOf(cause)}. ` +
        `On Linux, install udevadm; or give ${mention('port')}.`,
      { cause },
    );
  });
}

async function openSerial(path: string, baudRate: number, timeoutMs: number): Promise<Link> {
  const SerialPort = await loadSerialPort();
  const port = new SerialPort({ path, baudRate });
  await once(port, 'open');
  // Windows opens with RTS off, which holds an ESP32's GPIO0 low. A pseudo-terminal has neither line.
  await new Promise((done) => port.set({ dtr: true, rts: true }, done));
  async function hangUp(): Promise<void> {
    await sleep(LINGER_MS);
    if (port.isOpen) await new Promise((done) => port.flush(done));
    if (port.isOpen) await new Promise((done) => port.close(done));
  }
  return linkOver(path, port, timeoutMs, hangUp);
}

async function openTcp(address: string, timeoutMs: number): Promise<Link> {
  const { hostname, port } = new URL(address);
  // Espruino's network console is on Telnet's port.
  const socket = connect({ host: hostname, port: Number(port || 23), noDelay: true });
  const timer = setTimeout(() => socket.destroy(new Error('no answer')), timeoutMs);
  await once(socket, 'connect').finally(() => clearTimeout(timer));
  return linkOver(address, socket, timeoutMs, () => sleep(LINGER_MS));
}

/** Opens a serial port, or `tcp://HOST:PORT`. Nothing is sent. */
export async function openLink(port: string, board: BoardSpec, timeoutMs: number): Promise<Link> {
  try {
    if (port.startsWith('tcp://')) return await openTcp(port, timeoutMs);
    return await openSerial(port, baudRateOf(board), timeoutMs);
  } catch (cause) {
    if (cause instanceof UserError) throw cause;
    const reason = messageOf(cause).replace(/^Error:? |, cannot open .*/g, '');
    throw new UserError(`cannot open ${port} (${reason}).\n${PORT_ADVICE}`, { cause });
  }
}
