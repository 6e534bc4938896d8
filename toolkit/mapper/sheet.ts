import { dequal } from 'dequal';
import { optionsWorthKeeping, panelFileOf } from '../../firmware/console/mapper/panel-file.js';
import { checkInteger } from '../../lib/check.js';
import type { Chip, Settings } from '../../lib/chips/chip.js';
import { makePlan, type Plan } from '../../lib/chips/plan.js';
import type { PanelFile } from '../../lib/panel/panel.js';
import { remembering } from '../memo.js';
import { formatPanel } from '../panel/format.js';
import { checkGlass, parsePanel, type Glass } from '../panel/panels.js';
import { messageOf, UserError } from '../user-error.js';
import { labelsOf, LONGEST_LIST, namedIn, withoutGaps, type Labels, type List } from './labels.js';
import { progressOf, unfinishedOf, type Progress } from './unfinished.js';

const FIRST_ROW: List = { kind: 'cell', name: 'main', length: 8 };
const MOST_SET_ASIDE = 5;
const NO_GLASS = { options: {}, extremes: [] };

/** A panel that is kept under a shipped panel's name or a file's path. */
export interface Stored {
  reference: string;
  file: PanelFile;
}

/** One map of the glass. It is replaced at each change, never altered. */
export interface Contents extends Progress {
  /** The panel that the answers began as. Its title, glyphs and ports outlast corrections. */
  origin?: Glass;
  /** Where they were last stored, and what they were then. */
  stored?: Stored & { labels: Labels };
}

const BLANK: Contents = { labels: new Map(), lists: [FIRST_ROW] };

/** Refuses options that the chip cannot have, whatever its glass. */
export const planFor = (chip: Chip, options: Settings): Plan =>
  makePlan(chip, NO_GLASS, {}, options);

/** What `names` lacks goes last. */
function inOrder<Part>(names: string[], parts: Record<string, Part> = {}): Record<string, Part> {
  const all = [...names.filter((name) => Object.hasOwn(parts, name)), ...Object.keys(parts)];
  return Object.fromEntries(all.map((name) => [name, parts[name]]));
}

/** Makes room in the lists for every answer. */
function fitted(contents: Contents): Contents {
  const lists = new Map(contents.lists.map((list) => [list.name, list]));
  for (const label of contents.labels.values()) {
    if (label?.kind === 'icon') lists.delete(label.name);
    if (!label || label.kind === 'icon') continue;
    const length = Math.max(label.index, lists.get(label.name)?.length ?? 0);
    lists.set(label.name, { kind: label.kind, name: label.name, length });
  }
  return { ...contents, lists: [...lists.values()] };
}

const isUntouched = ({ origin, labels }: Contents): boolean =>
  !!origin && dequal(namedIn(labels), namedIn(labelsOf(origin.panel)));

function storedAsItIs({ stored, labels }: Contents): Stored | undefined {
  if (!stored) return undefined;
  const isSame =
    stored.file.unfinished === undefined
      ? dequal(namedIn(stored.labels), namedIn(labels))
      : dequal(stored.labels, labels);
  return isSame ? stored : undefined;
}

/** The mapper's answers for one chip and duty, and the options that they were given under. */
export class Sheet {
  now = BLANK;
  /** What imports and fresh starts have taken the place of, the latest last. */
  aside: Contents[] = [];
  /** The last whole panel that was loaded. It stays on the simulator through a fresh start. */
  faceplate?: PanelFile;
  // The page asks for these many times in each redraw, and fitting fonts is slow.
  private readonly hasNoPanel = remembering((labels: Labels) => !withoutGaps(labels).length);
  private readonly storedAsItIs = remembering(storedAsItIs);
  private readonly loaded = remembering(([contents]: [Contents, Settings]) => {
    try {
      const text = formatPanel(this.panelOf(contents));
      return { glass: checkGlass('the panel', parsePanel(text, 'the panel')) };
    } catch (error) {
      return { fault: messageOf(error) };
    }
  });

  /** `options` are those that the user, the panel or a capture has set. */
  constructor(
    readonly chip: Chip,
    readonly duty: number,
    public options: Settings,
  ) {}

  get plan(): Plan {
    return planFor(this.chip, this.options);
  }

  get labels(): Labels {
    return this.now.labels;
  }

  get lists(): List[] {
    return this.now.lists;
  }

  /** The segments that there are to ask about. */
  get segments(): number[] {
    const { lowestOnGlass, highest } = this.plan.frame;
    return Array.from({ length: highest - lowestOnGlass + 1 }, (_, i) => lowestOnGlass + i);
  }

  get isComplete(): boolean {
    return this.segments.every((segment) => this.labels.has(segment));
  }

  /** Whether the answers make no panel yet. */
  get isEmpty(): boolean {
    return this.hasNoPanel(this.labels);
  }

  /** Where these very answers are stored, if anywhere. */
  get stored(): Stored | undefined {
    return this.storedAsItIs(this.now);
  }

  /** What is saved for the user. It says where mapping goes on, unless that is over. */
  get file(): PanelFile {
    const { now } = this;
    const holdsAll = withoutGaps(now.labels).length === namedIn(now.labels).length;
    const unfinished = this.isComplete && holdsAll ? undefined : unfinishedOf(now);
    return { ...this.panelOf(now), unfinished };
  }

  /** The panel as the command would read it from its file, if there is one. */
  get glass(): Glass | undefined {
    return this.checked.glass;
  }

  /** Why the answers and the chip's options do not go together. */
  get fault(): string | undefined {
    return this.checked.fault;
  }

  private get checked(): { glass?: Glass; fault?: string } {
    return this.isEmpty ? {} : this.loaded([this.now, this.options]);
  }

  panelOf(contents: Contents): PanelFile {
    const { origin, labels, lists } = contents;
    const { settings } = this.plan;
    const options = optionsWorthKeeping(this.chip, settings);
    const base = { ...origin?.file, options, unfinished: undefined };
    if (isUntouched(contents)) return base as PanelFile;
    const mapped = panelFileOf({ labelled: () => withoutGaps(labels) }, this.chip, settings);
    // The order is that of the drawing, and without a mainRow the first row is the main one.
    const names = [...lists.map(({ name }) => name), ...(origin?.panel.iconNames ?? [])];
    const rows = inOrder(names, mapped.rows);
    const [icons, bars] = [inOrder(names, mapped.icons), inOrder(names, mapped.bars)];
    const mainRow = Object.keys(rows).find((name) => name === origin?.panel.rowNames[0]);
    return { ...base, ...mapped, rows, icons, bars, mainRow };
  }

  change(changes: Partial<Contents>): void {
    this.now = fitted({ ...this.now, ...changes });
  }

  /** Adds a row or a bar, or changes its length. 0 removes it. */
  resize({ kind, name, length }: List): void {
    checkInteger(`the length of ${name}`, length, 0, LONGEST_LIST);
    if (!name) throw new UserError('give it a name');
    const users = [...this.labels.values()].filter((label) => label?.name === name);
    if ([...this.lists, ...users].some((other) => other?.name === name && other.kind !== kind))
      throw new UserError(`the name "${name}" is taken; choose another`);
    if (users.some((label) => label && label.index > length))
      throw new UserError(`the end of ${name} has answers; correct them first`);
    const lists = new Map(this.lists.map((list) => [list.name, list]));
    lists.set(name, { kind, name, length });
    this.change({ lists: [...lists.values()].filter((list) => list.length) });
  }

  /** Adds a place before a list's first, so that every answer in it moves up by one. */
  addFirst(list: List): void {
    this.resize({ ...list, length: list.length + 1 });
    const moved = namedIn(this.labels)
      .filter(({ label }) => label.name === list.name)
      .map(({ segment, label }) => [segment, { ...label, index: label.index + 1 }] as const);
    this.change({ labels: new Map([...this.labels, ...moved]) });
  }

  /** The contents that a panel file stands for. */
  contentsOf(origin: Glass, reference?: string): Contents {
    const progress = progressOf(origin, this.duty);
    const { file } = origin;
    const stored = reference ? { reference, file, labels: progress.labels } : undefined;
    return fitted({ ...progress, origin, stored });
  }

  /** Answers of the user's own are set aside. */
  replace(contents: Contents = BLANK): void {
    const { now } = this;
    // Another reading of one pin table must not push the user's own answers out.
    const isUsersWork = !isUntouched(now) || now.origin?.file.unfinished !== undefined;
    const isKept = now.labels.size && isUsersWork && !dequal(now.labels, contents.labels);
    const others = this.aside.filter((each) => each !== contents);
    this.aside = [...others, ...(isKept ? [now] : [])].slice(-MOST_SET_ASIDE);
    this.now = fitted(contents);
    const loaded = contents.origin?.file;
    if (loaded && loaded.unfinished === undefined) this.faceplate = loaded;
  }
}
