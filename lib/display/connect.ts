import { waitMicros, type Board, type Pin, type Pins } from '../board.js';
import type { Bus, BusFactory } from '../bus/bus.js';
import { gpioBus } from '../bus/gpio-bus.js';
import { checkInteger, checkKeys, choose, fail } from '../check.js';
import type { Chip, Settings } from '../chips/chip.js';
import { createPicture, flush } from '../chips/picture.js';
import { makePlan } from '../chips/plan.js';
import type { Panel } from '../panel/panel.js';
import { createAnimation, type Animation } from './animation.js';
import type { Display } from './api.js';
import { createDisplay } from './display.js';
import { createDrawing } from './drawing.js';
import { checkPins, releasePins } from './pins.js';

/** tc: from the last fall of CE to the rise of INH. */
const INH_WAIT_MICROS = 10;

/** @public */
export interface ConnectOptions<Options> {
  chip: Chip<Options>;
  /** From `ccb-lcd/panels`, from `loadPanel`, or an imported `.panel.json`, which the build loads. */
  panel: Panel | { version: number; chip: string };
  pins: Pins;
  /** The chip's options at the start, over those that the panel gives. */
  options?: NoInfer<Options>;
  /** Bit-banged if absent. */
  bus?: BusFactory;
  /** The fastest that CL may run. */
  clockHz?: number;
  clockIdle?: 'low' | 'high';
}

/** What a shipped app is built with. */
export interface AppSetup extends ConnectOptions<Partial<Settings>> {
  panel: Panel;
}

/** An open display, and what it is wired to. */
export interface Connection {
  display: Display;
  /** What lies under the display, for firmware that has nothing to check. */
  glass: Animation;
  board: Board;
  chip: Chip;
  pins: Pins;
  bus: Bus;
  busFactory: BusFactory;
  idle: number;
  clockHz: number | undefined;
  keyTimer?: unknown;
  isClosed?: boolean;
}

/** The bus of another chip on the same CL, DI and CE, if there is one. */
function sharedBus(open: Connection[], mine: Connection): Bus | undefined {
  let bus: Bus | undefined;
  open.forEach((other) => {
    const lines = (['cl', 'di', 'ce'] as const).filter(
      (line) => other.pins[line] === mine.pins[line],
    );
    if (!lines.length) return;
    if (
      other.busFactory !== mine.busFactory ||
      other.clockHz !== mine.clockHz ||
      other.idle !== mine.idle
    ) {
      fail('chips that share a pin need the same bus, clockHz and clockIdle');
    }
    if (lines.length < 3) {
      // Two state machines would take the shared pins from each other.
      if (other.bus.release)
        fail('on PIO, chips share all of CL, DI and CE, or none; use the default bus');
    } else if (other.chip.address === mine.chip.address) {
      fail('a chip with this address is on these pins already; close it');
    } else {
      bus = other.bus;
    }
  });
  return bus;
}

/** Gives back what no other chip uses of a display's bus and pins. */
function disconnect(open: Connection[], connection: Connection): void {
  const { board, bus } = connection;
  open.splice(open.indexOf(connection), 1);
  connection.isClosed = true;
  if (connection.keyTimer !== undefined) board.clearInterval(connection.keyTimer);
  if (bus.drain) bus.drain();
  if (bus.release && !open.some((other) => other.bus === bus)) bus.release();
  releasePins(board, connection.pins, open);
}

/** Once all that is queued has been sent. Low holds the glass dark, whatever the chip has in it. */
export function setInh({ board, bus, pins }: Connection, level: number): void {
  if (pins.inh === undefined) return;
  if (bus.drain) bus.drain();
  waitMicros(board, INH_WAIT_MICROS);
  board.writePins(pins.inh as Pin, level);
}

/** Opens a display, and adds it to those that are open on the board, with which it may share pins. */
export function connectOn<Options>(
  board: Board,
  open: Connection[],
  setup: ConnectOptions<Options>,
): Connection {
  checkKeys('option', setup, 'chip panel pins options bus clockHz clockIdle'.split(' '));
  const clockHz = setup.clockHz;
  const panel = setup.panel as Panel;
  const chip = setup.chip as Chip;
  if (!chip || !chip.layouts) fail('chip must come from ccb-lcd/chips or defineChip()');
  if (!panel || panel.chip !== chip.name || !panel.extremes) {
    fail(`panel must be one for ${chip.name}, from ccb-lcd/panels or loadPanel()`);
  }
  const plan = makePlan(chip, panel, panel.options, setup.options || {});
  const pins = checkPins(board, setup.pins, open);
  const idle = choose('clockIdle', setup.clockIdle || 'low', ['low', 'high']);
  if (clockHz !== undefined) checkInteger('clockHz', clockHz, 1000, 1e9);
  const busFactory = setup.bus || gpioBus;
  const connection = { board, chip, pins, busFactory, idle, clockHz } as Connection;
  const bus = (connection.bus =
    sharedBus(open, connection) || busFactory(board, pins, idle, clockHz));

  const inh = pins.inh as Pin | undefined;
  if (inh !== undefined) board.output(inh, 0);
  const picture = createPicture(chip, bus, plan);
  connection.glass = createAnimation(createDrawing(picture, panel), board);
  connection.display = createDisplay(
    connection.glass,
    plan,
    disconnect.bind(undefined, open, connection),
  );
  flush(picture);
  setInh(connection, 1);
  open.push(connection);
  return connection;
}
