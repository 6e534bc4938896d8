import { DISPLAY_ROLES, LADDER_ROLES, type BoardSpec, type PinRole } from '../config/boards.js';
import { blankGlassChecks } from '../circuit/checklist.js';
import type { Project } from '../config/project.js';
import type { RadioProject } from '../config/radio.js';
import { isObject } from '../text/json.js';
import { Entry } from './entry.js';

/** The parts that Espruino has in another form on an RP2040. */
const RP2040_PARTS = ['knob', 'serial'];

const isEspruinoOnRp2040 = (board: BoardSpec) => board.runtime === 'espruino' && !!board.chipFamily;

/** A key that is left out costs no memory, and lets the minifier drop the code that reads it. */
function withoutUndefined(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutUndefined);
  if (!isObject(value)) return value;
  const defined = Object.entries(value).filter(([, part]) => part !== undefined);
  return Object.fromEntries(defined.map(([key, part]) => [key, withoutUndefined(part)]));
}

function radioArguments(entry: Entry, { pins, board }: Project, radio: RadioProject): string {
  const { source, part } = radio;
  const open = entry.use('open', `firmware/radio/sources/${source}`, 'openTheSource');
  const settings = entry.data('sourceSettings', withoutUndefined(radio.sourceSettings));
  const fileOf = (name: string) => {
    if (isEspruinoOnRp2040(board)) return RP2040_PARTS.includes(name) ? `rp2040-${name}` : name;
    const needsSparing = name === 'knob' && board.runtime === 'espruino' && radio.isInProgram;
    return needsSparing ? 'program-knob' : name;
  };
  const usePart = (name: string) =>
    entry.useFromBoard(`open${name[0].toUpperCase()}${name.slice(1)}`, fileOf(name));
  const openPart = part && usePart(part);
  const helper =
    radio.helperModule && entry.use('helper', `firmware/radio/sources/${radio.helperModule}`);
  const ownPins = Object.entries(pins).filter(([role]) => radio.pinRoles.includes(role as PinRole));
  const hasBandSwitch = radio.config.bands.some((band) => band.switchPin !== undefined);
  const hasKeys = radio.config.scansKeys || radio.config.keyLadders;
  const faceplateTask = () => {
    const task = entry.use('faceplateTask', 'firmware/radio/faceplate');
    return radio.config.keyLadders ? `${task}: (state) => ${task}(state, ${entry.useAdc()})` : task;
  };
  const linked = [
    `openSource: (context) => ${open}(context, ${settings}, ${openPart}, ${helper})`,
    pins.knobA !== undefined && usePart('knob'),
    hasKeys && faceplateTask(),
    hasBandSwitch && entry.use('bandSwitchTask', 'firmware/radio/band-switch'),
  ];
  return `${entry.data('config', withoutUndefined({ ...radio.config, pins: Object.fromEntries(ownPins) }))}, { ${linked.filter(Boolean).join(', ')} }`;
}

function consoleArguments(entry: Entry, project: Project): string {
  const { board, pins } = project;
  const lines = blankGlassChecks(project).map((check) => `- ${check}`);
  const ladderPins = LADDER_ROLES.flatMap((role) => pins[role] ?? []);
  const useKeys = (name: string) => entry.use(name, 'firmware/console/keys');
  const startKeys = ladderPins.length
    ? `(bench) => ${useKeys('learnKeys')}(bench, ${JSON.stringify(ladderPins)}, ${entry.useAdc()})`
    : project.glass.chip.keyAddress && useKeys('printKeys');
  const supplied = [
    `checks: () => ${JSON.stringify(lines.join('\n'))}`,
    startKeys && `startKeys: ${startKeys}`,
    board.mapperRoom !== 'none' &&
      `startMapper: (bench, afresh) => ${entry.use('openMapper', 'firmware/console/mapper/mapper')}(bench, afresh, ${JSON.stringify(board.mapperRoom)})`,
  ];
  return `{ ${supplied.filter(Boolean).join(', ')} }`;
}

function setupOf(entry: Entry, project: Project): string {
  const { glass, options, bus, clockHz, clockIdle } = project;
  const wired = DISPLAY_ROLES.filter((role) => role in project.pins);
  const setup = entry.data('setup', {
    chip: glass.chip,
    panel: glass.panel,
    pins: Object.fromEntries(wired.map((role) => [role, project.pins[role]])),
    // A default that is left out costs no memory.
    ...(Object.keys(options).length > 0 && { options }),
    ...(clockIdle !== 'low' && { clockIdle }),
    ...(clockHz && { clockHz }),
  });
  if (bus === 'gpio') return setup;
  return `(${setup}.bus = ${entry.useFromBoard(`${bus}Bus`, `${bus}-bus`)}, ${setup})`;
}

/** An expression that starts the radio, and imports only the parts that the project uses. */
export function radioCall(entry: Entry, project: Project): string {
  const radio = project.radio as RadioProject;
  const given = [
    entry.useBoardAndShell(),
    radio.isInProgram ? entry.use('open', 'boards/open') : '[]',
    setupOf(entry, project),
    radioArguments(entry, project, radio),
  ];
  const run = `${entry.use('runRadio', 'firmware/radio/main')}(${given.join(', ')})`;
  // The watchdog would also restart a board whose own program only takes its time.
  if (radio.isInProgram) return `${entry.use('forProgram', 'firmware/radio/in-program')}(${run})`;
  if (!isEspruinoOnRp2040(project.board)) return run;
  return `${entry.useFromBoard('guardWhileAlone', 'rp2040-watchdog')}(), ${run}`;
}

function consoleCall(entry: Entry, project: Project): string {
  const given = [
    entry.useBoardAndShell(),
    setupOf(entry, project),
    consoleArguments(entry, project),
  ];
  return `${entry.use('startConsole', 'firmware/console/main')}(${given.join(', ')})`;
}

export function appEntry(project: Project): string {
  const entry = new Entry(project.board.runtime);
  return entry.source([`${(project.radio ? radioCall : consoleCall)(entry, project)};`]);
}
