import { dequal } from 'dequal';
import type { Chip, Settings } from '../../lib/chips/chip.js';
import { PANEL_VERSION } from '../../lib/panel/load-panel.js';
import { findBoard, LADDER_ROLES, type BoardSpec } from '../config/boards.js';
import { findChip } from '../config/chips.js';
import { CONFIG_VERSION } from '../config/config-file.js';
import { projectOf, resolveProject, type Project, type Recipe } from '../config/project.js';
import { planFor, Sheet } from '../mapper/sheet.js';
import { remembering } from '../memo.js';
import { findGlass, type Glass } from '../panel/panels.js';
import type { JsonObject } from '../text/json.js';
import { withValueAt } from './config-tree.js';
import { RadioSection } from './radio-section.js';

const USUAL_CHIP = 'lc75813';
const GLASS_KEYS = ['chip', 'duty', 'variant', 'options', 'panel'];

/** Refuses a config whose display cannot work. Its radio can still be mended on the page. */
export const displayOf = ({ config, panelFile }: Recipe): Project =>
  resolveProject(
    { ...(config.panel === undefined && { chip: USUAL_CHIP }), ...config, app: 'console' },
    () => panelFile,
  );

/** All that the user has chosen so far, from which come a config file and the builds. */
export class Draft {
  /** One for each chip and duty that has been chosen. The last is the one in use. */
  sheets: Sheet[] = [];
  /** The config, but for its glass. It keeps the settings of sources that are not in use. */
  rest: JsonObject = {};
  /** Checking a panel is slow, and the page asks at each redraw. */
  private readonly resolved = remembering(projectOf);
  private readonly resolvedConsole = remembering(projectOf);
  private readonly radioSection = remembering(
    (given: ConstructorParameters<typeof RadioSection>) => new RadioSection(...given),
  );

  constructor() {
    this.chooseChip(USUAL_CHIP);
  }

  get sheet(): Sheet {
    return this.sheets[this.sheets.length - 1];
  }

  get chip(): Chip {
    return this.sheet.chip;
  }

  get board(): BoardSpec {
    return findBoard(this.rest.board);
  }

  get isRadio(): boolean {
    return this.rest.app !== 'console';
  }

  get radio(): RadioSection {
    return this.radioSection([this.rest.radio, this.chip, this.rest.ladders, this.sheet.glass]);
  }

  /** What a config file would hold. It names a panel only once that is stored. */
  get config(): JsonObject {
    const { stored, glass, options } = this.sheet;
    const panelOptions = glass ? (stored?.file.options ?? glass.file.options) : {};
    const beyondPanel = Object.entries(options).filter(
      ([name, value]) => panelOptions?.[name] !== value,
    );
    const first = {
      version: CONFIG_VERSION,
      app: 'radio',
      board: this.board.id,
      chip: this.chip.name.toLowerCase(),
      panel: glass && stored?.reference,
      options: beyondPanel.length ? Object.fromEntries(beyondPanel) : undefined,
    };
    return withValueAt({ ...first, ...this.rest }, ['radio'], this.radio.usable);
  }

  get configText(): string {
    return `${JSON.stringify(this.config, undefined, 2)}\n`;
  }

  /** What step 4 runs and step 5 flashes. */
  get recipe(): Recipe {
    const { config, sheet } = this;
    if (sheet.isEmpty) return { config };
    return { config, panelFile: sheet.stored?.file ?? sheet.glass?.file ?? sheet.file };
  }

  get project(): Project {
    return this.resolved(this.recipe);
  }

  /** It has no glass, options or ladders, so that none of them calls for another upload. */
  get consoleRecipe(): Recipe {
    const chip = this.chip.name;
    const unused = [['radio'], ['ladders'], ...LADDER_ROLES.map((role) => ['pins', role])];
    const rest = unused.reduce((left, path) => withValueAt(left, path, undefined), this.rest);
    const config = { ...rest, app: 'console', chip };
    return { config, panelFile: { version: PANEL_VERSION, chip } };
  }

  get consoleProject(): Project {
    return this.resolvedConsole(this.consoleRecipe);
  }

  /** Takes up a config. Answers that have gone on from its panel file stay. */
  begin(beginning: Recipe): void {
    const { glass, options } = displayOf(beginning);
    const { panel, ...config } = beginning.config;
    const sheet = this.sheetFor(glass.chip, { ...glass.panel.options, ...options });
    const { stored } = sheet.now;
    const goesOn = stored?.reference === panel && dequal(stored?.file, glass.file);
    const contents = typeof panel === 'string' && !goesOn && sheet.contentsOf(glass, panel);
    this.use(sheet, panel === undefined ? options : { ...glass.panel.options, ...options });
    if (contents) sheet.replace(contents);
    this.rest = Object.fromEntries(
      Object.entries(config).filter(
        ([key, value]) => !GLASS_KEYS.includes(key) && value !== undefined,
      ),
    );
    // A clone's own marking stays, and with it the word on whose claim it is driven.
    if (glass.claim && config.chip) this.rest.chip = config.chip;
    if (this.rest.board) this.rest.board = this.board.id;
    if (typeof config.app === 'string') this.rest.app = config.app.toLowerCase();
  }

  /** Without options, the chip has those that it had when it was last chosen. */
  chooseChip(name: string, options?: Settings): void {
    const chip = findChip(name);
    options ??= this.sheets.findLast((sheet) => sheet.chip === chip)?.options ?? {};
    this.use(this.sheetFor(chip, options), options);
  }

  setOption(name: string, value: unknown): void {
    const options = withValueAt(this.sheet.options, [name], value) as Settings;
    this.chooseChip(this.chip.name, options);
  }

  set(path: string[], value: unknown): void {
    const { pins } = this.board;
    this.rest = withValueAt(this.rest, path, value);
    if (!dequal(pins, this.board.pins)) this.rest = withValueAt(this.rest, ['pins'], undefined);
  }

  /** Empty for an unknown glass. */
  choosePanel(name: string): void {
    if (name) return this.load(findGlass({ panel: name }), name);
    this.sheet.replace();
    this.sheet.faceplate = undefined;
  }

  load(glass: Glass, reference?: string): void {
    const options = { ...glass.panel.options };
    const sheet = this.sheetFor(glass.chip, options);
    const contents = sheet.contentsOf(glass, reference);
    this.use(sheet, options);
    sheet.replace(contents);
  }

  use(sheet: Sheet, options = sheet.options): void {
    sheet.options = options;
    if (sheet.chip !== this.sheets.at(-1)?.chip)
      this.rest = withValueAt(this.rest, ['chip'], undefined);
    const isWorthKeeping = (other: Sheet) => other.labels.size > 0 || other.aside.length > 0;
    this.sheets = [
      ...this.sheets.filter((other) => other !== sheet && isWorthKeeping(other)),
      sheet,
    ];
  }

  private sheetFor(chip: Chip, options: Settings): Sheet {
    const { duty } = planFor(chip, options).frame.layout;
    const known = this.sheets.find((sheet) => sheet.chip === chip && sheet.duty === duty);
    return known ?? new Sheet(chip, duty, options);
  }
}
