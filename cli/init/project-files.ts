import { readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import * as shippedPanels from '../../lib/panel/shipped/index.js';
import { CONFIG_VERSION, DEFAULT_CONFIG_FILE } from '../../toolkit/config/config-file.js';
import type { Project } from '../../toolkit/config/project.js';
import { SHIPPED_PANELS } from '../../toolkit/panel/panels.js';
import { UserError } from '../../toolkit/user-error.js';
import { runtimeTypesPath } from '../package-files.js';

export const PROGRAM_FILE = 'main.ts';

const TSCONFIG = `{
  "compilerOptions": {
    "target": "ES2020",
    "lib": ["ES2023"],
    "module": "Preserve",
    "moduleDetection": "force",
    "types": [],
    "strict": true,
    "skipLibCheck": true,
    "noEmit": true
  }
}
`;

const pathFrom = (folder: string, file: string) =>
  relative(folder, file)
    .replaceAll(sep, '/')
    .replace(/^(?!\.\.\/)/, './');

/** The line that imports a panel, and the expression for it. */
function panelCode(panel: string | undefined, chip: string, folder: string): [string, string] {
  if (panel === undefined) {
    const expression = `loadPanel(tunerGlass(${chip}), ${chip})`;
    return [`import { loadPanel, tunerGlass } from 'ccb-lcd';`, expression];
  }
  if (Object.hasOwn(SHIPPED_PANELS, panel.toLowerCase())) {
    const letters = panel.toLowerCase().replaceAll('-', '');
    const name = Object.keys(shippedPanels).find((known) => known.toLowerCase() === letters);
    return [`import { ${name} } from 'ccb-lcd/panels';`, name as string];
  }
  if (!/\.panel\.json$/i.test(panel))
    throw new UserError(
      `a program knows a panel file by its ending; rename ${panel} to *.panel.json`,
    );
  return [`import panel from ${JSON.stringify(pathFrom(folder, panel))};`, 'panel'];
}

const COUNTING = `lcd.print('HI');

let seconds = 0;
setInterval(() => lcd.number(++seconds), 1000);`;

const FLASHING = `let lit = false;
setInterval(() => lcd.fill((lit = !lit)), 1000);`;

function program({ board, glass, pins }: Project, panel: string | undefined, folder: string) {
  const chip = glass.chip.name.toLowerCase();
  const [panelImport, panelExpression] = panelCode(panel, chip, folder);
  const wiring = Object.entries(pins).map(
    ([role, pin]) => `${role}: ${typeof pin === 'string' ? `'${pin}'` : pin}`,
  );
  return `import { ${chip} } from 'ccb-lcd/chips';
import { connect } from 'ccb-lcd/${board.runtime}';
${panelImport}

const lcd = connect({
  chip: ${chip},
  ${panelExpression === 'panel' ? 'panel' : `panel: ${panelExpression}`},
  pins: { ${wiring.join(', ')} },
});

// Lets you try calls at the REPL, such as lcd.fill(true).
global.lcd = lcd;

${Object.keys(glass.file.rows ?? {}).length ? COUNTING : FLASHING}
`;
}

const WITH_THE_RADIO = `import { startRadio } from 'ccb-lcd/radio';

// The glass, the pins and the bands are in ccb-lcd.json.
const radio = startRadio();

radio.onChange((hz) => console.log(hz, 'Hz'));
`;

/** The radio takes its glass from the config, where another program imports it. */
function configFor({ board, glass, radio }: Project, panel: string | undefined, folder: string) {
  if (!radio) return { version: CONFIG_VERSION, board: board.id };
  const isFile = panel !== undefined && !Object.hasOwn(SHIPPED_PANELS, panel.toLowerCase());
  return {
    ...{ version: CONFIG_VERSION, board: board.id, chip: glass.chip.name.toLowerCase() },
    panel: isFile ? pathFrom(folder, panel) : panel,
    radio: { source: radio.source },
  };
}

/** The files of a new project in `folder`, by name. `panel` is as the user gave it. */
export function projectFiles(project: Project, panel: string | undefined, folder: string) {
  const { runtime } = project.board;
  const types = readFileSync(runtimeTypesPath(runtime), 'utf8');
  return {
    [PROGRAM_FILE]: project.radio ? WITH_THE_RADIO : program(project, panel, folder),
    [DEFAULT_CONFIG_FILE]: `${JSON.stringify(configFor(project, panel, folder), null, 2)}\n`,
    'tsconfig.json': TSCONFIG,
    [`${runtime}.d.ts`]: types.replace(/^\/\* eslint.*\n/m, ''),
  };
}
