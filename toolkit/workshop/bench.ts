const KEPT_CHARACTERS = 12_000;

/** A board with a REPL: a simulated one, or one on a cable. */
export interface Bench {
  readonly log: Log;
  /** Enters a line, and gives its reply. The log gets neither. */
  ask(line: string): Promise<string>;
  /** Enters a line of the user's. What it prints goes to the log as it comes. */
  type(line: string): Promise<void>;
}

/** The last of what a board has printed. */
export class Log {
  text = '';

  constructor(private readonly changed: () => void) {}

  readonly print = (printed: string): void => {
    const lines = printed.replace(/^=?undefined$\n?/gm, '').trimEnd();
    if (!lines) return;
    this.text += `${lines}\n`;
    if (this.text.length > KEPT_CHARACTERS)
      this.text = this.text.slice(-KEPT_CHARACTERS).replace(/^.*\n(?=.)/, '');
    this.changed();
  };
}
