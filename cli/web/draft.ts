import { dirname, isAbsolute, join } from 'node:path';
import type { Chip, Settings } from '../../lib/chips/chip.js';
import { makePlan, type Plan } from '../../lib/chips/plan.js';
import { findBoard, type BoardSpec } from '../../toolkit/config/boards.js';
import { findChip } from '../../toolkit/config/chips.js';
import { CONFIG_VERSION } from '../../toolkit/config/config-file.js';
import { projectOf, resolveProject, type Project } from '../../toolkit/config/project.js';
import { findGlass, SHIPPED_PANELS, type Glass } from '../../toolkit/panel/panels.js';
import { isObject, type JsonObject } from '../../toolkit/text/json.js';
import { APP_FLAGS, type TargetFlags } from '../commands/target.js';
import { panelsIn, readConfig } from '../files/project-files.js';
import { Sheet } from './sheet.js';

const DEFAULT_CHIP = 'lc75813';
const NO_GLASS = { options: {}, extremes: [] };
const GLASS_KEYS = ['chip', 'duty', 'variant', 'options', 'panel'];

/** All that the user has chosen so far, from which come a config file and the builds. */
export class Draft {
  chip: Chip;
  /** The chip's options that the user, the panel or a capture has set. */
  options: Settings;
  /** The rest of the config. */
  readonly rest: JsonObject;
  private readonly sheets = new Map<string, Sheet>();

  /** Starts from the flags and the config file, and refuses what `sim` would. */
  constructor(flags: TargetFlags, hidden?: Glass) {
    const { config, file } = readConfig(flags.config);
    for (const name of [...APP_FLAGS, 'board'] as const) config[name] = flags[name] ?? config[name];
    if (hidden) config.panel = undefined;
    config.chip ??= hidden?.chip.name ?? (config.panel === undefined ? DEFAULT_CHIP : undefined);
    config.duty ??= hidden?.panel.options.duty;
    const folder = flags.panel || !file ? '.' : dirname(file);
    const { glass, options, board } = resolveProject(
      { ...config, app: 'console' },
      panelsIn(folder),
    );

    const rest = Object.entries(config).filter(([key]) => !GLASS_KEYS.includes(key));
    this.rest = { ...Object.fromEntries(rest), board: board.id };
    this.chip = glass.chip;
    this.options = options;
    const { panel } = config;
    if (typeof panel !== 'string') return;
    const isSameAnywhere = Object.hasOwn(SHIPPED_PANELS, panel) || isAbsolute(panel);
    this.load(glass, isSameAnywhere || folder === '.' ? panel : join(folder, panel));
    Object.assign(this.options, options);
  }

  get board(): BoardSpec {
    return findBoard(this.rest.board);
  }

  get plan(): Plan {
    return makePlan(this.chip, NO_GLASS, {}, this.options);
  }

  get sheet(): Sheet {
    const { duty } = this.plan.frame.layout;
    const key = `${this.chip.name} ${duty}`;
    const sheet = this.sheets.get(key) ?? new Sheet(this.chip, duty);
    this.sheets.set(key, sheet);
    return sheet;
  }

  /** Undefined until some segment has a name. */
  get glass(): Glass | undefined {
    return this.sheet.isEmpty ? undefined : this.sheet.glass(this.plan.settings);
  }

  /** What a config file would hold. It names a panel only once that is stored. */
  get config(): JsonObject {
    const { chip, rest } = this;
    const panel = this.sheet.reference;
    const glass =
      panel === undefined ? this.glass : findGlass({ panel, chip: chip.name }, panelsIn());
    const options = Object.entries(this.options).filter(
      ([name, value]) => glass?.panel.options[name] !== value,
    );
    const { version = CONFIG_VERSION, app = 'radio', board, ...more } = rest;
    return {
      ...{ version, app, board, chip: chip.name.toLowerCase(), panel },
      ...(options.length > 0 && { options: Object.fromEntries(options) }),
      ...more,
    };
  }

  get configText(): string {
    return `${JSON.stringify(this.config, undefined, 2)}\n`;
  }

  /** What step 4 runs and step 5 flashes. */
  get project(): Project {
    const unsaved = this.sheet.reference === undefined ? this.glass : undefined;
    if (!unsaved) return resolveProject(this.config, panelsIn());
    return projectOf({ config: this.config, panelFile: unsaved.file });
  }

  /** It has the generic glass and no options, so that neither calls for another upload. */
  get consoleProject(): Project {
    return resolveProject({ ...this.rest, app: 'console', chip: this.chip.name });
  }

  /** The wiring does not depend on the answers, so it is known even while they make no panel. */
  get wiredProject(): Project {
    try {
      return this.project;
    } catch {
      return this.consoleProject;
    }
  }

  chooseChip(name: string, options: Settings = {}): void {
    const chip = findChip(name);
    makePlan(chip, NO_GLASS, {}, options);
    const { radio } = this.rest;
    if (isObject(radio) && !chip.keyAddress) delete radio.keys;
    this.chip = chip;
    this.options = options;
  }

  load(glass: Glass, reference?: string): void {
    this.chooseChip(glass.chip.name, { ...glass.panel.options });
    this.sheet.load(glass, reference);
  }
}
