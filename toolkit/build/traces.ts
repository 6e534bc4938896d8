import { TraceMap } from '@jridgewell/trace-mapping';
import { placeOf, type SourceMap } from './places.js';

/** A step of a stack trace, in the saved program, with its line and perhaps its column. */
const STEPS = [
  // Kaluma, and with a column the simulator
  /^\s*at <anonymous>:(\d+)(?::(\d+))?$/,
  // Espruino
  /(?:^\s*at |\()\.bootcde:(\d+):(\d+)\)?$/,
  // Older releases of Espruino
  /^\s*(?:at|in function .*called from) line (\d+) col (\d+) in \.bootcde$/,
];

/** Espruino names a function that has no name by the start of its text, which may span lines. */
const UNFINISHED_STEP = /^\s+at function \((?!.*:\d+:\d+\)$)/;

/** Under each step, Espruino quotes the minified code and points into it. */
const QUOTE_LINES = 2;

/** Turns the stack traces that a board prints into the user's own files and lines. */
export class TraceReader {
  private readonly map?: TraceMap;
  private linesToSkip = 0;
  private isInStep = false;
  private lastShown = '';

  /** With no map, as for a shipped app, no step is the user's. */
  constructor(map?: SourceMap) {
    this.map = map && new TraceMap(map);
  }

  /** Takes a board's output in pieces of whole lines. Steps outside the user's code are left out. */
  explain(printed: string): string {
    return printed.replace(/(.*)\n|.+$/g, (whole, line: string = whole) => {
      const shown = this.rewrite(line);
      return shown === undefined ? '' : shown + whole.slice(line.length);
    });
  }

  private rewrite(printed: string): string | undefined {
    if (this.linesToSkip) return void this.linesToSkip--;
    this.isInStep = this.isInStep ? !/:\d+:\d+\)$/.test(printed) : UNFINISHED_STEP.test(printed);
    if (this.isInStep) return undefined;
    const [, line, column = '1'] = STEPS.map((step) => step.exec(printed)).find(Boolean) ?? [];
    if (line === undefined) return (this.lastShown = printed);
    if (printed.includes('.bootcde')) this.linesToSkip = QUOTE_LINES;
    const place = this.map && placeOf(this.map, Number(line) || 1, Math.max(0, Number(column) - 1));
    const shown = place && `    at ${place.file}, line ${place.line}: ${place.text}`;
    return shown && shown !== this.lastShown ? (this.lastShown = shown) : undefined;
  }
}
