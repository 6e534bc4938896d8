import { checkInteger } from '../../../lib/check.js';
import { loadPanel } from '../../../lib/panel/load-panel.js';
import type { Workbench } from '../workbench.js';
import { segmentLabel } from '../bring-up.js';
import { mapRecordName, openAnswers, type Entry } from './answers.js';
import { formatLabel, parseLabel } from './label.js';
import { formatPanelFile, panelFileOf } from './panel-file.js';
import { afterNo, firstUnanswered, proposeCell, STROKE_MS, type Guess } from './proposal.js';

/** Each call but `done` goes on to the next question. A segment may be given to correct it. */
export interface Mapper {
  /** Asks about the first segment that has no answer, or finishes if there is none. */
  advance(): void;
  is(name: string, segment?: number): void;
  skip(segment?: number): void;
  /** Yes accepts a proposed cell. No declines it, or says that a single segment lights nothing. */
  answer(yes: boolean): void;
  back(): void;
  done(): void;
}

/** How many names a board can hold and print, and how many it can also load as a panel. */
export interface MapperRoom {
  toHold: number;
  toLoad: number;
}

/** Takes up the saved answers, unless `afresh`. `room` is for a board whose memory is a limit. */
export function openMapper(bench: Workbench, afresh: boolean, room?: MapperRoom): Mapper {
  const { shell, chip } = bench;
  const { lowestOnGlass, highest, layout } = bench.plan().frame;
  const duty = layout.duty;
  const answers = openAnswers(shell, mapRecordName(chip.name, duty), room && room.toHold);
  let current = lowestOnGlass;
  let proposal: Guess[] = [];

  function done(): void {
    const file = panelFileOf(answers, chip, bench.plan().settings);
    const loads = !room || answers.countLabels() <= room.toLoad;
    if (loads) bench.usePanel(loadPanel(file, chip));
    proposal = [];
    const next = loads
      ? 'lcd uses it now.'
      : 'It is too large to load on this board; build with --panel.';
    shell.log(`Save this as a panel file. ${next}`);
    shell.log(formatPanelFile(file));
  }

  function showProposal(): void {
    const lcd = bench.lcd();
    const shown = proposal;
    lcd.clear();
    bench.animate(STROKE_MS, (count) =>
      lcd.batch(() => {
        const step = count % (shown.length + 1);
        if (step) lcd.segment(shown[step - 1].segment, false);
        if (shown[step]) lcd.segment(shown[step].segment, true);
      }),
    );
    const { name, index } = shown[0].label;
    const parts = shown.map((guess) => guess.label.parts.join('+')).join(' ');
    shell.log(`Does ${name} cell ${index} light ${parts} in turn? yes() or no()`);
  }

  function ask(): void {
    if (proposal.length) return showProposal();
    bench.showOnly(current);
    shell.log(`What is ${segmentLabel(bench, duty, current)}? is('3a'), is('ST') or skip()`);
  }

  function advance(): void {
    current = firstUnanswered(answers, current);
    // The next question does not wait for the save.
    if (current <= highest) {
      proposal = proposeCell(answers, current, highest);
      ask();
    }
    answers.save();
    if (current > highest) done();
  }

  function record(entries: Entry[]): void {
    answers.set(entries);
    advance();
  }

  const target = (segment: number | undefined) =>
    checkInteger('the segment', segment === undefined ? current : segment, lowestOnGlass, highest);

  if (afresh) answers.forgetAll();
  const mapper: Mapper = {
    is(name, segment) {
      const entry = { segment: target(segment), label: parseLabel(name) };
      answers.set([entry]);
      // So that a stroke taken for an icon, or the reverse, is seen at once.
      shell.log(`D${entry.segment} is "${formatLabel(entry.label)}".`);
      advance();
    },
    skip: (segment) => record([{ segment: target(segment), label: null }]),
    answer(yes) {
      if (!proposal.length) return yes ? ask() : mapper.skip();
      if (yes) return record(proposal);
      proposal = afterNo(proposal);
      ask();
    },
    back() {
      answers.undo();
      current = lowestOnGlass;
      advance();
    },
    done,
    advance,
  };
  return mapper;
}
