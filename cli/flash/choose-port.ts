import type { BoardSpec } from '../../toolkit/config/boards.js';
import { mention } from '../../toolkit/settings/mention.js';
import { UserError } from '../../toolkit/user-error.js';
import type { PortInfo } from './serial-port.js';

const RASPBERRY_PI = '2e8a';
const ST_MICROELECTRONICS = '0483';

/** A board behind a serial adapter has no id of its own, and could be any other device. */
function usbVendorOf(board: BoardSpec): string | undefined {
  if (board.chipFamily) return RASPBERRY_PI;
  return board.id === 'espruino-pico' ? ST_MICROELECTRONICS : undefined;
}

/** The one port that can be this board. Short of that, the user chooses. */
export function choosePort(board: BoardSpec, ports: PortInfo[]): string {
  const usb = ports.filter(({ vendorId }) => vendorId);
  const matches = usb.filter(({ vendorId }) => vendorId?.toLowerCase() === usbVendorOf(board));
  if (matches.length === 1) return matches[0].path;
  if (!usb.length) {
    throw new UserError(
      'there is no USB serial port. Plug the board in with a data cable and without holding ' +
        `BOOTSEL; it must have ${board.runtime} on it already. Or give ${mention('port')}.`,
    );
  }
  const candidates = (matches.length ? matches : usb).map(
    ({ path, manufacturer }) =>
      `  ${mention('port', path)}${manufacturer ? `  (${manufacturer})` : ''}`,
  );
  throw new UserError(
    [`cannot tell which port is the ${board.id}. Choose one:`, ...candidates].join('\n'),
  );
}
