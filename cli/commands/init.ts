import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { BOARDS, findBoard } from '../../toolkit/config/boards.js';
import { DEFAULT_CONFIG_FILE } from '../../toolkit/config/config-file.js';
import { resolveProject, type Project } from '../../toolkit/config/project.js';
import { SHIPPED_PANELS } from '../../toolkit/panel/panels.js';
import { blaming, UserError } from '../../toolkit/user-error.js';
import { panelsIn, readConfig } from '../files/project-files.js';
import { fileError } from '../files/text-file.js';
import { PROGRAM_FILE, projectFiles } from '../init/project-files.js';
import { printWiring, wiringOfApp } from './wiring.js';

interface InitFlags {
  board?: string;
  chip?: string;
  panel?: string;
  radio?: boolean;
}

const DEFAULT_PANEL = 'toyota-86120-08010';

/** Returns false if the name is taken, even by a link that leads nowhere. */
function writeNew(path: string, text: string): boolean {
  try {
    writeFileSync(path, text, { flag: 'wx' });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw fileError(path, error);
  }
}

/** A config that is there already is kept, so the new files must suit its board. */
function boardFor(folder: string, asked: string | undefined): string {
  const path = join(folder, DEFAULT_CONFIG_FILE);
  if (!existsSync(path)) return asked ?? 'pico';
  const { id } = findBoard(readConfig(path).config.board);
  if (asked === undefined || findBoard(asked).id === id) return id;
  throw new UserError(`${path} is for ${id}; change its "board", or give init another folder`);
}

/** The program will start the radio of a config that is there already, so that must have one. */
function keptRadio(folder: string): Project | undefined {
  const path = join(folder, DEFAULT_CONFIG_FILE);
  if (!existsSync(path)) return undefined;
  const config = { ...readConfig(path).config, app: 'radio' };
  return blaming(`with ${path}`, () => resolveProject(config, panelsIn(folder), true));
}

function init(folder: string, { board, chip, panel: asked, radio }: InitFlags): void {
  const panel = asked ?? (chip === undefined ? DEFAULT_PANEL : undefined);
  const config = { app: radio ? 'radio' : 'console', board: boardFor(folder, board), chip, panel };
  const project = (radio && keptRadio(folder)) || resolveProject(config, panelsIn(), radio);
  const files = projectFiles(project, panel, folder);
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw fileError(folder, error);
  }
  for (const [name, text] of Object.entries(files)) {
    const path = join(folder, name);
    console.log(writeNew(path, text) ? `Wrote ${path}` : `Kept ${path}, which was there already`);
  }
  printWiring(wiringOfApp(project));
  console.log(
    `Next${folder === '.' ? '' : `, in ${folder}`}:\n` +
      `  npx ccb-lcd sim ${PROGRAM_FILE} --watch\n  npx ccb-lcd flash ${PROGRAM_FILE} --repl`,
  );
}

export function addInitCommand(program: Command): void {
  program
    .command('init')
    .description('start a program of your own, with its config and types; overwrites nothing')
    .argument('[folder]', 'where to put it', '.')
    .option('--board <name>', `${BOARDS.map(({ id }) => id).join(', ')} (default: pico)`)
    .option('--chip <name>', 'such as lc75813; with no --panel, it gets the generic glass')
    .option('--panel <name|file>', `${Object.keys(SHIPPED_PANELS).join(', ')}, or a panel file`)
    .option('--radio', 'a program that starts the radio, and adds to it')
    .addHelpText(
      'after',
      '\nExamples:\n  ccb-lcd init --board espruino-rp2040\n  ccb-lcd init --radio',
    )
    .action(init);
}
