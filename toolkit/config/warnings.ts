import { makePlan } from '../../lib/chips/plan.js';
import { mention } from '../settings/mention.js';
import type { BoardSpec, PinName } from './boards.js';
import { pinLabel } from './pins.js';
import type { Project } from './project.js';
import { bandWarning } from './radio-glass.js';
import type { RadioProject } from './radio.js';

const ADDRESS_BITS = 8;
const PICTURE_MS = 30;

function consoleWarning({ board, pins }: Project): string | undefined {
  const taken = Object.values(pins).find((pin) => board.consolePins?.includes(pin));
  if (!board.consolePins || (taken === undefined && pins.tx === undefined)) return undefined;
  const cause =
    pins.tx === undefined
      ? `${pinLabel(board, taken as PinName)} belongs to`
      : 'a serial source takes the UART of';
  return `${cause} the console. To flash over it again, hold the button as the board starts.`;
}

function stepWarning({ isInProgram, config }: RadioProject): string | undefined {
  const band = config.bands.find(({ stepList }) => stepList);
  const actions = [config.button, config.keyActions].flatMap(Object.values);
  if (!band || isInProgram || actions.includes('step')) return undefined;
  return `${band.name} has several steps, and no control changes them; give the button or a key that action, as with ${mention('radio.button.press', 'step')}.`;
}

export const mapperWarning = ({ id }: BoardSpec): string =>
  `${id} is too small for the mapper, so map() is left out. Map it with ccb-lcd web, or on an RP2040.`;

export function warningsFor(project: Project): string[] {
  const {
    glass: { chip, panel, claim },
    board,
    options,
    clockHz,
    radio,
  } = project;
  const { layout, blockBits, ends } = makePlan(chip, panel, panel.options, options).frame;
  const pictureMs = clockHz ? (1000 * (ADDRESS_BITS + blockBits) * ends.length) / clockHz : 0;
  return [
    claim,
    consoleWarning(project),
    !radio && board.mapperRoom === 'none' && mapperWarning(board),
    ...['blank', 'sleep'].map(
      (name) => radio && options[name] && `the option ${name} is on, so the glass will start dark.`,
    ),
    layout.evidence === 'inferred' &&
      `${chip.name}'s frame layout is inferred, not confirmed; see docs/chips.md.`,
    ...(radio?.config.bands ?? []).map(bandWarning),
    radio && stepWarning(radio),
    pictureMs > PICTURE_MS &&
      `at ${clockHz} Hz a picture takes over the ${PICTURE_MS} ms that the chip allows, and may flicker.`,
  ].filter((text) => typeof text === 'string');
}
