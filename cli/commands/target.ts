import { dirname } from 'node:path';
import type { Command } from 'commander';
import { BOARDS, BUSES, findBoard, type BoardSpec } from '../../toolkit/config/boards.js';
import { DEFAULT_CONFIG_FILE } from '../../toolkit/config/config-file.js';
import { APPS, resolveProject, type Project } from '../../toolkit/config/project.js';
import { PROJECT_SETTINGS } from '../../toolkit/config/project-settings.js';
import { checkSection } from '../../toolkit/settings/setting.js';
import { SHIPPED_PANELS } from '../../toolkit/panel/panels.js';
import type { JsonObject } from '../../toolkit/text/json.js';
import { blaming, UserError } from '../../toolkit/user-error.js';
import type { BuiltProgram } from '../build/program/build-program.js';
import { panelsIn, readConfig } from '../files/project-files.js';
import { wholeNumber } from '../flags.js';

export const APP_FLAGS = [
  'app',
  'chip',
  'duty',
  'variant',
  'panel',
  'bus',
  'clockHz',
  'clockIdle',
] as const;

export type TargetFlags = Partial<Record<(typeof APP_FLAGS)[number] | 'board', unknown>> & {
  config?: string;
};

/** A built program: a shipped app, or the user's own. That has a project if it starts the radio. */
export interface Target {
  board: BoardSpec;
  code: string;
  project?: Project;
  program?: string;
  /** With `program`: its source map and more. */
  built?: BuiltProgram;
  faceplateVolts: number;
}

/** The flags that say what to build, which build, flash and sim share. */
export function withTargetFlags(command: Command): Command {
  return command
    .argument('[program]', 'your own TypeScript or JavaScript program, in place of --app')
    .option('--app <name>', APPS.join(' or '))
    .option('--board <name>', `${BOARDS.map(({ id }) => id).join(', ')} (default: pico)`)
    .option('--chip <name>', 'such as lc75813; a panel that names its chip needs none')
    .option('--duty <3|4>', '1/3 or 1/4 duty', wholeNumber)
    .option('--variant <name>', 'one of the candidates for an inferred frame layout')
    .option('--panel <name|file>', `${Object.keys(SHIPPED_PANELS).join(', ')}, or a panel file`)
    .option('--bus <name>', `${BUSES.join(', ')} (default: gpio)`)
    .option('--clock-hz <hz>', 'the fastest that CL may run', wholeNumber)
    .option('--clock-idle <low|high>', 'the level of CL between transfers (default: low)')
    .option('--config <file>', `these flags, the pins and more (default: ${DEFAULT_CONFIG_FILE})`);
}

interface TargetHooks {
  /** What stands in for what the flags and the file leave out. */
  defaults?(config: JsonObject): JsonObject;
  /** Changes the checked project before it is built. */
  adjust?(project: Project): void;
  warn?(text: string): void;
}

/** The bundler is slow to load, which other commands need not wait for. */
const loadBuilder = () => import('../build/build.js');

export async function appTarget(project: Project): Promise<Target> {
  const { board, faceplateVolts } = project;
  return { board, faceplateVolts, project, code: await (await loadBuilder()).buildApp(project) };
}

/** Flags win over the config file. */
export async function buildTarget(
  program: string | undefined,
  flags: TargetFlags,
  { defaults, adjust, warn = console.warn }: TargetHooks = {},
): Promise<Target> {
  const { config, file } = readConfig(flags.config);
  const given = APP_FLAGS.filter((name) => flags[name] !== undefined);
  config.board = flags.board ?? config.board;

  for (const name of given) config[name] = flags[name];
  function resolve(isInProgram: boolean): Project {
    // A panel's path starts from wherever it was written down.
    const panels = panelsIn(flags.panel || !file ? '.' : dirname(file));
    const whole = { ...defaults?.(config), ...config, ...(isInProgram && { app: 'radio' }) };
    const check = () => resolveProject(whole, panels, isInProgram);
    const project = file ? blaming(`with ${file}`, check) : check();
    adjust?.(project);
    return project;
  }
  if (program === undefined) return appTarget(resolve(false));

  const board = findBoard(config.board);
  const built = await (await loadBuilder()).compileProgram(program, board, () => resolve(true));
  const needless = built.radio ? given.find((name) => name === 'app') : given[0];
  if (needless) throw new UserError(`${program} chooses its own ${needless}; drop that flag`);
  for (const warning of built.warnings) warn(`Warning: ${warning}`);
  const { faceplateVolts } = PROJECT_SETTINGS;
  const supply = checkSection({ faceplateVolts }, config);
  return { board, program, code: built.code, built, project: built.radio, ...supply };
}
