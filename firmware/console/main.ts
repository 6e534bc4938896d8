import type { Shell } from '../../boards/parts.js';
import type { Board } from '../../lib/board.js';
import { choose, fail } from '../../lib/check.js';
import type { AppSetup } from '../../lib/display/connect.js';
import { createWorkbench, type Workbench } from './workbench.js';
import { checklist, walk } from './bring-up.js';
import type { Mapper } from './mapper/mapper.js';
import { checkVariant, type Answer } from './variant-check.js';

/** A function, so that on Espruino the text stays in flash. */
const helpText = () => `Bring-up
  allOn()  allOff()    every segment
  only(from, to)       these segments alone
  walk(ms, from)       one segment after another
  checklist()          for a blank glass
  variant()            which inferred layout the chip follows
  keys()               prints the faceplate's keys
Mapping
  map()                starts, or goes on; map('new') starts again
  is('3a')             names the lit segment: 3a 3vu+vl 3. 3: 'preset 1a' ST signal#2
  is('3b', 41)         corrects D41
  skip()  back()       nothing is lit; takes an answer back
  yes()  no()          answer a question
  done()               prints the panel file, and lcd uses it
lcd
  print(text, row)  number(n)  frequency(hz)  icon(name, on)  bar(name, steps)
  segment(d, on)  fill(on)  clear()  blink(name, ms)  glyph(char, strokes)
  port(n, level)  configure({})  batch(fn)  refresh()  close()`;

/** What the build supplies for this chip and this board. */
export interface Supplied {
  /** A function, like `helpText`. */
  checks(): string;
  /** Absent if the faceplate has no keys to read. */
  startKeys?(bench: Workbench): void;
  /** Absent on a board that is too small for the mapper. */
  startMapper?(bench: Workbench, afresh: boolean): Mapper;
}

export function startConsole(
  board: Board,
  shell: Shell,
  setup: AppSetup,
  supplied: Supplied,
): void {
  const bench = createWorkbench(board, shell, setup);
  let mapper: Mapper | undefined;
  let answer: Answer | undefined;
  const mapping = () => mapper || fail('start with map()');
  const asking = () => answer || fail('there is no question; start with map() or variant()');

  const commands: Record<string, unknown> = {
    help: () => shell.log(helpText()),
    allOn: () => bench.lcd().fill(true),
    allOff: () => bench.lcd().clear(),
    only: bench.showOnly,
    walk: (ms?: number, from?: number) => walk(bench, ms, from),
    checklist: () => checklist(bench, supplied.checks()),
    variant() {
      answer = checkVariant(bench, () => (answer = undefined));
    },
    keys: () =>
      (
        supplied.startKeys ||
        fail(`${setup.chip.name} does not scan keys; for a ladder, give pins.ladder1`)
      )(bench),
    map(how?: string) {
      const start =
        supplied.startMapper || fail('this board is too small for the mapper; map on an RP2040');
      mapper = start(bench, how !== undefined && choose('the argument', how, ['new']) === 0);
      answer = mapper.answer;
      mapper.advance();
    },
    is: (name: string, segment?: number) => mapping().is(name, segment),
    skip: (segment?: number) => mapping().skip(segment),
    back: () => mapping().back(),
    done: () => mapping().done(),
    yes: () => asking()(true),
    no: () => asking()(false),
  };
  Object.keys(commands).forEach((name) => shell.expose(name, commands[name]));
}
