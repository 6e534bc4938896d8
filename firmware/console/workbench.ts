import type { Shell } from '../../boards/parts.js';
import type { Board } from '../../lib/board.js';
import { checkInteger } from '../../lib/check.js';
import type { Chip } from '../../lib/chips/chip.js';
import { isLit } from '../../lib/chips/picture.js';
import { makePlan, type Plan } from '../../lib/chips/plan.js';
import { connectOn, type AppSetup, type Connection } from '../../lib/display/connect.js';
import type { Display } from '../../lib/display/api.js';
import { animate, type Motion } from '../../lib/display/animation.js';
import { fillAll } from '../../lib/display/display.js';
import { portBit } from '../../lib/display/ports.js';
import type { Panel } from '../../lib/panel/panel.js';
import { lightRange } from './light-range.js';

/** The display that the console's tools work on, which the mapper replaces when it is done. */
export interface Workbench {
  shell: Shell;
  chip: Chip;
  setup: AppSetup;
  open: Connection[];
  lcd(): Display;
  /** What the options in force come to. */
  plan(): Plan;
  /** Lights the segments from one D-number to another, and no others. */
  showOnly(from: number, to?: number): void;
  /** Calls `step` with 0, 1, 2 and so on, now and then every `ms`, until the glass is cleared. */
  animate(ms: number, step: (count: number) => void): void;
  /** Connects again with another panel, and keeps the options and the ports' levels. */
  usePanel(panel: Panel): void;
}

export function createWorkbench(board: Board, shell: Shell, setup: AppSetup): Workbench {
  const open: Connection[] = [];
  const motion: Motion = {};
  let connection = connectOn(board, open, setup);
  shell.expose('lcd', connection.display);

  return {
    shell,
    chip: setup.chip,
    setup,
    open,
    lcd: () => connection.display,
    plan: () => makePlan(setup.chip, setup.panel, {}, connection.display.configure({})),
    showOnly(from, to = from) {
      const { display, glass } = connection;
      const { lowestOnGlass, highest } = glass.picture.frame;
      checkInteger('to', to, checkInteger('from', from, lowestOnGlass, highest), highest);
      fillAll(glass, 0);
      lightRange(glass.picture, from + 1, to);
      // This sends the picture, and tells the display that it is not as it drew it.
      display.segment(from, true);
    },
    animate(ms, step) {
      let count = 0;
      animate(connection.glass, motion, ms, () => step(++count));
      step(0);
    },
    usePanel(panel) {
      const old = connection;
      const options = old.display.configure({});
      const plan = makePlan(setup.chip, panel, panel.options, options);
      old.display.close();
      setup.panel = panel;
      setup.options = options;
      connection = connectOn(board, open, setup);
      for (let port = options.ports as number; port; port--) {
        connection.display.segment(
          portBit(plan, port),
          !!isLit(old.glass.picture, portBit(plan, port)),
        );
      }
      shell.expose('lcd', connection.display);
    },
  };
}
