// What the server and the page say to each other. The server holds all state, so every tab shows
// the same, and closing one loses nothing.
import type { Label } from '../../firmware/console/mapper/label.js';
import type { OptionValue } from '../../lib/chips/chip.js';

export type { Label, OptionValue };

export type Step = 'choose' | 'bringUp' | 'map' | 'try' | 'flash';

/** What there is to choose from. It never changes. */
export interface Catalog {
  chips: { name: string; title: string }[];
  boards: { id: string; title: string }[];
  panels: { id: string; title: string }[];
  /** The outline of each part of a cell, and the cell's size. */
  shapes: Record<string, string>;
  cell: { pitch: number; height: number };
  longestList: number;
}

export interface Choice {
  chip: string;
  board: string;
  /** The shipped panel or the file that holds the glass as it is now. Else empty. */
  panel: string;
  isConnected: boolean;
  /** The user's own, in place of the radio. */
  program?: string;
}

export interface Wire {
  pin: string;
  /** What is at its other end. */
  end: string;
  direction: 'out' | 'in' | 'ground';
}

export interface WiringView {
  display: Wire[];
  /** The radio's knob, button and source. */
  others: Wire[];
  levelAdvice?: string;
  warnings: string[];
  circuit: string[];
}

export interface LinkView {
  port: string;
  ports: string[];
  state: 'closed' | 'lost' | 'open';
  /** What was last flashed from here, while it still fits the choices. */
  runs?: 'console' | 'program';
  /** Why that was not seen to start. */
  startDoubt?: string;
  identity?: string;
}

export interface Setting {
  name: string;
  values: OptionValue[];
  value: OptionValue;
}

export interface BringUpView {
  settings: Setting[];
  hasKeys: boolean;
  /** The fastest that CL may run, or 0 for no limit. */
  clockHz: number;
  /** What the console said to the last button. */
  said: string;
  /** Whether that awaits a yes or a no. */
  asks: boolean;
}

export type Question =
  | { kind: 'segment'; segment: number; pin: string; isCorrection: boolean }
  | { kind: 'proposal'; row: string; cell: number; parts: string[] }
  | { kind: 'done' };

/** A row of cells or a bar of steps, in the drawing that the user clicks. */
export interface List {
  kind: 'cell' | 'bar';
  name: string;
  length: number;
}

export interface MapView {
  /** Absent while no console runs. */
  question?: Question;
  first: number;
  last: number;
  /** By D-number. Null lights nothing. */
  labels: Record<number, Label | null>;
  lists: List[];
  /** How many answers an import, a fresh start or another board has put aside. */
  setAside: number;
  /** They were put aside for those that a connected board had stored. */
  isFromBoard: boolean;
}

export interface PanelView {
  summary: string[];
  /** Cells and steps with no answer between some that have one. The file leaves them out. */
  gaps: string[];
  /** Why the answers make no panel yet. */
  fault?: string;
  isEmpty: boolean;
}

export interface TableFacts {
  firstPin: number;
  reversePins: boolean;
  digitsFromRight: boolean;
  pointsBefore: boolean;
  /** The chosen duty is used, though the glass has fewer COMs. */
  keepsDuty: boolean;
  colonAfter: string;
  letters: string;
}

export interface ImportView {
  name: string;
  notes: string[];
  warnings: string[];
  /** For a pin table. */
  facts?: TableFacts;
  /** For a capture. */
  capture?: { report: string; count: number; index: number; lit: number[]; glass?: Drawing };
}

export interface Drawing {
  svg: string;
  title: string;
}

export interface RadioView {
  /** Each name is a path in the config's radio section. */
  settings: Setting[];
  /** What turning does: tunes the radio itself, or the set that it reads. */
  turns?: 'knob' | 'set';
  hasButton: boolean;
  keyCount: number;
  /** The action of each key that has one, and those that there are. */
  keys: Record<string, string>;
  keyActions: string[];
  warnings: string[];
}

export interface FlashView {
  /** The name of the build to download. */
  file: string;
  panelFile: string;
  configFile: string;
  /** Gives the same build, once the config is saved as it is now. */
  command?: string;
}

export interface View {
  catalog: Catalog;
  step: Step;
  /** What the server is at, if that takes long. */
  busy: string;
  /** Why the choices do not build or run. */
  problem: string;
  choice: Choice;
  wiring: WiringView | null;
  link: LinkView;
  bringUp: BringUpView;
  map: MapView;
  panel: PanelView;
  imported: ImportView | null;
  radio: RadioView;
  flash: FlashView;
  /** The simulated faceplate, where this step has one. */
  glass: Drawing | null;
  /** What this step's board has printed, if one runs. */
  log: string | null;
}

export type Tool = 'allOn' | 'allOff' | 'checklist' | 'variant' | 'keys' | 'yes' | 'no';

export interface Saved {
  /** Nothing was written: the user must agree to replace the file. */
  needsConsent: boolean;
  message: string;
}

export interface Actions {
  goTo(step: Step): void;
  chooseChip(name: string): void;
  chooseBoard(id: string): void;
  /** Empty for an unknown glass. */
  choosePanel(id: string): void;
  chooseConnected(isConnected: boolean): void;
  findPorts(): void;
  flashConsole(port: string): void;
  useTool(tool: Tool): void;
  setOption(name: string, value: OptionValue): void;
  setClock(hz: number): void;
  /** `segment` is the one that the page showed, which another tab may have answered since. */
  answer(segment: number, label: Label | null): void;
  answerProposal(isRight: boolean): void;
  undo(): void;
  /** Lights an answered segment, to be named again. Null goes back to the question. */
  correct(segment: number | null): void;
  /** Adds a row or a bar, or changes its length. 0 removes it. */
  resize(list: List): void;
  startOver(): void;
  askSkipped(): void;
  bringBack(): void;
  readTableAs(facts: TableFacts): void;
  showPicture(index: number): void;
  closeImport(): void;
  setRadio(name: string, value: OptionValue): void;
  turn(clicks: number): void;
  push(ms: number): void;
  pressKey(key: number): void;
  bindKey(key: number, action: string): void;
  type(line: string): void;
  reset(): void;
  flash(port: string): void;
  save(kind: 'panel' | 'config', name: string, mayReplace: boolean): Saved;
}

export type Reply<Result> = { result: Result } | { error: string };
