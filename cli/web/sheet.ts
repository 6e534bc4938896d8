import { isDeepStrictEqual } from 'node:util';
import { optionsWorthKeeping, panelFileOf } from '../../firmware/console/mapper/panel-file.js';
import { checkInteger } from '../../lib/check.js';
import type { Chip, Settings } from '../../lib/chips/chip.js';
import { segmentCount } from '../../lib/chips/pin-map.js';
import { LONGEST_LIST, type PanelFile } from '../../lib/panel/panel.js';
import { formatPanel } from '../../toolkit/panel/format.js';
import { checkGlass, parsePanel, type Glass } from '../../toolkit/panel/panels.js';
import { UserError } from '../../toolkit/user-error.js';
import { labelsOf, withoutGaps, type Labels } from './labels.js';
import type { List } from './protocol.js';

const FIRST_ROW: List = { kind: 'cell', name: 'main', length: 7 };

interface Contents {
  labels: Labels;
  /** The drawing's rows and bars, which may have room that no answer uses. */
  lists: List[];
  /** The panel that the answers began as. Its title, glyphs and ports outlast corrections. */
  origin?: Glass;
  /** A shipped panel's name or a file's path, and the answers that it holds. */
  stored?: { reference: string; labels: Labels };
}

const blank = (): Contents => ({ labels: new Map(), lists: [FIRST_ROW] });
const namedIn = (labels: Labels): Labels => new Map([...labels].filter(([, label]) => label));

/** What `names` lacks goes last. */
function inOrder<Part>(names: string[], parts: Record<string, Part> = {}): Record<string, Part> {
  const all = [...names.filter((name) => Object.hasOwn(parts, name)), ...Object.keys(parts)];
  return Object.fromEntries(all.map((name) => [name, parts[name]]));
}

/** The server's copy of the mapper's answers for one chip and duty. */
export class Sheet {
  /** The answers came from the page, and the board has yet to be given them. */
  isUnsent = false;
  /** A board's stored answers have taken the place of those that are set aside. */
  isFromBoard = false;
  private now = blank();
  private aside?: Contents;
  /** Fitting fonts is slow, and each view asks for the glass several times. */
  private loaded?: { text: string; glass: Glass };

  constructor(
    readonly chip: Chip,
    readonly duty: number,
  ) {}

  get labels(): Labels {
    return this.now.labels;
  }

  get origin(): Glass | undefined {
    return this.now.origin;
  }

  get isEmpty(): boolean {
    return !namedIn(this.labels).size;
  }

  get countSetAside(): number {
    return this.aside?.labels.size ?? 0;
  }

  /** Where these very answers are stored, if anywhere. */
  get reference(): string | undefined {
    const { stored } = this.now;
    return stored && this.holds(stored.labels) ? stored.reference : undefined;
  }

  get lists(): List[] {
    const lists = new Map(this.now.lists.map((list) => [list.name, list]));
    for (const label of this.labels.values()) {
      if (!label || label.kind === 'icon') continue;
      const length = Math.max(label.index, lists.get(label.name)?.length ?? 0);
      lists.set(label.name, { kind: label.kind, name: label.name, length });
    }
    return [...lists.values()];
  }

  resize({ kind, name, length }: List): void {
    checkInteger(`the length of ${name}`, length, 0, LONGEST_LIST);
    if (!name) throw new UserError('give it a name');
    const lists = this.lists;
    const users = [...this.labels.values()].filter((label) => label?.name === name);
    if ([...lists, ...users].some((other) => other?.name === name && other.kind !== kind))
      throw new UserError(`the name "${name}" is taken; choose another`);
    if (users.some((label) => label && label.index > length))
      throw new UserError(`the end of ${name} has answers; correct them first`);
    const at = lists.findIndex((list) => list.name === name);
    lists[at < 0 ? lists.length : at] = { kind, name, length };
    this.now.lists = lists.filter((list) => list.length);
  }

  /** Takes a whole panel in place of the answers. */
  load(origin: Glass, reference?: string): void {
    const labels = labelsOf(origin.panel);
    for (let segment = segmentCount(this.chip, this.duty); segment; segment--)
      labels.set(segment, labels.get(segment) ?? null);
    this.replace({ labels, lists: [], origin });
    if (reference !== undefined) this.noteStored(reference);
  }

  clear(): void {
    this.replace(blank());
  }

  forgetSkips(): void {
    this.now.labels = namedIn(this.labels);
    this.isUnsent = true;
  }

  /** Keeps a copy of answers that are about to be overwritten. */
  setAside(labels: Labels): void {
    if (labels.size) this.aside = { ...this.now, labels };
  }

  bringBack(): void {
    if (this.aside) this.replace(this.aside);
  }

  follow(boardsLabels: Labels): void {
    this.now.labels = boardsLabels;
  }

  noteStored(reference: string): void {
    this.now.stored = { reference, labels: new Map(this.labels) };
  }

  /** The panel, just as the command line would read it from its file. */
  glass(settings: Settings): Glass {
    const options = optionsWorthKeeping(this.chip, settings);
    const text = formatPanel({ ...this.parts(settings), options });
    if (this.loaded?.text !== text)
      this.loaded = { text, glass: checkGlass('the panel', parsePanel(text, 'the panel')) };
    return this.loaded.glass;
  }

  private parts(settings: Settings): PanelFile {
    const { origin, chip, labels } = this;
    if (origin && this.holds(labelsOf(origin.panel))) return origin.file;
    const mapped = panelFileOf({ labelled: () => withoutGaps(labels) }, chip, settings);
    // The order is that of the drawing, and without a mainRow the first row is the main one.
    const names = [...this.lists.map(({ name }) => name), ...(origin?.panel.iconNames ?? [])];
    const rows = inOrder(names, mapped.rows);
    const [icons, bars] = [inOrder(names, mapped.icons), inOrder(names, mapped.bars)];
    const mainRow = Object.keys(rows).find((name) => name === origin?.panel.rowNames[0]);
    return { ...origin?.file, ...mapped, rows, icons, bars, mainRow };
  }

  private holds(labels: Labels): boolean {
    return isDeepStrictEqual(namedIn(labels), namedIn(this.labels));
  }

  private replace(contents: Contents): void {
    // Another reading of one pin table must not push the user's own answers out.
    const isUsersWork = !this.origin || !this.holds(labelsOf(this.origin.panel));
    if (contents === this.aside) this.aside = undefined;
    if (this.labels.size && isUsersWork) this.aside = this.now;
    this.now = contents;
    this.now.lists = this.lists;
    this.isFromBoard = false;
    this.isUnsent = true;
  }
}
