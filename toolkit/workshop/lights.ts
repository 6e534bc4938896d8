import { dequal } from 'dequal';
import type { Settings } from '../../lib/chips/chip.js';
import type { Sheet } from '../mapper/sheet.js';
import { UserError } from '../user-error.js';
import type { Bench } from './bench.js';

/** A global of the board's, and its value. Only a line that ran to its end gives it back. */
const MARK = '$ok';

/** Tells a board's console what to light. Nothing that it prints is read but the mark. */
export class Lights {
  private shown?: string;
  private configured?: Settings;

  constructor(readonly bench: Bench) {}

  /** `call` is the console's, and `options` go beyond the sheet's. */
  async show({ chip, plan }: Sheet, options: Settings, call: string): Promise<void> {
    const awake = { blank: false, ...(chip.options.sleep && { sleep: false }) };
    const settings: Settings = { ...plan.settings, ...awake, ...options };
    // A short transfer lights what a whole one does, and could not be taken back.
    delete settings.segments;
    if (call === this.shown && dequal(settings, this.configured)) return;
    this.shown = undefined;
    // A board that has restarted has lost its options, and the mark with them.
    const isReady = dequal(settings, this.configured) && (await this.tries(`${call},${MARK}`));
    if (!isReady) {
      this.configured = undefined;
      await this.run(`lcd.configure(${JSON.stringify(settings)})`);
      await this.run(call);
      this.configured = settings;
    }
    this.shown = call;
  }

  async run(call: string): Promise<void> {
    const reply = await this.bench.ask(`${call},global.${MARK}="${MARK}"`);
    if (!hasMark(reply)) throw new UserError(`the board answered: ${reply}`);
  }

  /** The user may have changed the glass and the options, at the REPL. */
  doubt(): void {
    this.shown = this.configured = undefined;
  }

  private async tries(line: string): Promise<boolean> {
    return hasMark(await this.bench.ask(line));
  }
}

/** As a REPL shows a string: in quotes, on a line of its own. */
const hasMark = (reply: string) => reply.split('\n').some((line) => line.slice(1, -1) === MARK);
