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
  const open = entry.use('open', `firmware/radio/sources/${source}`);
  const settings = entry.data('sourceSettings', withoutUndefined(radio.sourceSettings));
  const usePart = (name: string) =>
    entry.useFromBoard(
      `open${name[0].toUpperCase()}${name.slice(1)}`,
      isEspruinoOnRp2040(board) && RP2040_PARTS.includes(name) ? `rp2040-${name}` : name,
    );
  const openPart = part && usePart(part);
  const helper =
    radio.helperModule && entry.use('helper', `firmware/radio/sources/${radio.helperModule}`);
  const ownPins = Object.entries(pins).filter(([role]) => radio.pinRoles.includes(role as PinRole));
  const hasBandSwitch = radio.config.bands.some((band) => band.switchPin !== undefined);
  const hasKeys = Object.keys(radio.config.keyActions).length > 0;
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

/** The entry module of a shipped app, which imports only the parts that the project uses. */
export function appEntry(project: Project): string {
  const { glass, options, bus, clockHz, clockIdle, radio } = project;
  const entry = new Entry(project.board.runtime);
  const wired = DISPLAY_ROLES.filter((role) => role in project.pins);
  const pins = Object.fromEntries(wired.map((role) => [role, project.pins[role]]));
  const board = entry.useBoardAndShell();
  const setup = entry.data('setup', {
    chip: glass.chip,
    panel: glass.panel,
    pins,
    // A default that is left out costs no memory.
    ...(Object.keys(options).length > 0 && { options }),
    ...(clockIdle !== 'low' && { clockIdle }),
    ...(clockHz && { clockHz }),
  });

  return entry.source([
    bus === 'gpio' ? '' : `${setup}.bus = ${entry.useFromBoard(`${bus}Bus`, `${bus}-bus`)};`,
    radio && isEspruinoOnRp2040(project.board)
      ? `${entry.useFromBoard('guardWhileAlone', 'rp2040-watchdog')}();`
      : '',
    radio
      ? `${entry.use('startRadio', 'firmware/radio/main')}(${board}, ${setup}, ${radioArguments(entry, project, radio)});`
      : `${entry.use('startConsole', 'firmware/console/main')}(${board}, ${setup}, ${consoleArguments(entry, project)});`,
  ]);
}
