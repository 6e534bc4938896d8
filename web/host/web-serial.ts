import { baudRateOf, type BoardSpec } from '../../toolkit/config/boards.js';
import type { Link } from '../../toolkit/flash/link.js';
import { messageOf, UserError } from '../../toolkit/user-error.js';
import type { Port } from '../../toolkit/workshop/host.js';
import type { Ports } from './page-host.js';
import { NO_BOARD_LISTED, whyNoWebSerial, whyPortStaysShut } from './serial-advice.js';
import { openSerialLink } from './serial-link.js';

const usbIdsOf = (port: SerialPort) => JSON.stringify(port.getInfo());

/** A port that the user has picked. It follows its board through a reset or a pulled cable. */
class PickedPort implements Port {
  readonly name = 'the chosen port';
  private released?: Promise<void>;
  private isAway = false;

  constructor(private port: SerialPort) {
    // A board comes back as another SerialPort, which `getPorts` may not list under a file: address.
    navigator.serial.addEventListener('disconnect', ({ target }) => {
      if (target === this.port) this.isAway = true;
    });
    navigator.serial.addEventListener('connect', ({ target }) => {
      const arrived = target as SerialPort;
      if (!this.isAway || usbIdsOf(arrived) !== usbIdsOf(this.port)) return;
      this.port = arrived;
      this.isAway = false;
    });
  }

  async open(board: BoardSpec, timeoutMs: number): Promise<Link> {
    await this.released;
    try {
      const options = { name: this.name, baudRate: baudRateOf(board), timeoutMs };
      const { link, released } = await openSerialLink(this.port, options);
      this.released = released;
      return link;
    } catch (cause) {
      if (this.isAway)
        throw new UserError('the board is unplugged; plug it in, and choose its port');
      throw new UserError(whyPortStaysShut(messageOf(cause)), { cause });
    }
  }
}

async function pick(): Promise<Port> {
  // No filter: a board behind a serial adapter has no ids of its own.
  const port = await navigator.serial.requestPort().catch((cause) => {
    const isForbidden = cause.name !== 'NotFoundError';
    throw new UserError(
      isForbidden ? `the browser will not list the ports (${messageOf(cause)})` : NO_BOARD_LISTED,
      { cause },
    );
  });
  return new PickedPort(port);
}

export const webSerialPorts = (): Ports =>
  'serial' in navigator ? { kind: 'picked', pick } : { kind: 'none', why: whyNoWebSerial() };
