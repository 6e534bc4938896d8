import { basename } from 'node:path';
import { KEY_COUNT } from '../../lib/display/keys.js';
import { DISPLAY_ROLES, type PinRole } from '../../toolkit/config/boards.js';
import { circuitChecks } from '../../toolkit/config/circuit.js';
import { DEFAULT_CONFIG_FILE } from '../../toolkit/config/config-file.js';
import { pinLabel } from '../../toolkit/config/pins.js';
import type { Project } from '../../toolkit/config/project.js';
import { CONNECTS_TO, levelWarning, warningsFor } from '../../toolkit/config/wiring.js';
import type { Glass } from '../../toolkit/panel/panels.js';
import { describeBits, describeParts } from '../../toolkit/panel/summary.js';
import { messageOf } from '../../toolkit/user-error.js';
import { CATALOG } from './catalog.js';
import type { Draft } from './draft.js';
import { drawingOf } from './drawing.js';
import { gapsIn } from './labels.js';
import type * as Page from './protocol.js';
import { boundKeys, keyActionsFor, radioSettings } from './radio-settings.js';
import { QUESTION_ENDING } from './remote-console.js';
import type { Imported, Workshop } from './workshop.js';

const GLASS_OPTIONS = ['bias', 'duty'];

/** The view is shown whatever is wrong with the choices; `problem` tells what that is. */
function attempt<Value>(get: () => Value): Value | undefined {
  try {
    return get();
  } catch {
    return undefined;
  }
}

function wiringOf(project: Project): Page.WiringView {
  const { board, pins, glass } = project;
  const wires = (isForDisplay: boolean) =>
    Object.entries(pins)
      .filter(([role]) => (DISPLAY_ROLES as readonly string[]).includes(role) === isForDisplay)
      .map(([role, pin]): Page.Wire => ({
        pin: pinLabel(board, pin),
        end: CONNECTS_TO[role as PinRole],
        direction: role === 'do' ? 'in' : 'out',
      }));
  const levelAdvice = levelWarning(glass.chip);
  return {
    display: [...wires(true), { pin: 'GND', end: 'VSS', direction: 'ground' }],
    others: wires(false),
    levelAdvice,
    warnings: warningsFor(project).filter((warning) => warning !== levelAdvice),
    circuit: circuitChecks(glass.chip).replace(/^- /gm, '').split('\n'),
  };
}

function linkOf({ benches, port, ports }: Workshop): Page.LinkView {
  const { connected, runs } = benches;
  const state = connected?.repl ? 'open' : connected?.code ? 'lost' : 'closed';
  return {
    port,
    ports,
    state,
    runs,
    startDoubt: connected?.startDoubt,
    identity: connected?.identity,
  };
}

function bringUpOf({ draft: { chip, plan, rest }, benches }: Workshop): Page.BringUpView {
  const said = benches.console?.said ?? '';
  return {
    settings: GLASS_OPTIONS.filter((name) => chip.options[name]).map((name) => ({
      name,
      values: (chip.options[name].values ?? []).filter((value) => value !== null).sort(),
      value: plan.settings[name],
    })),
    hasKeys: !!chip.keyAddress,
    clockHz: Number(rest.clockHz ?? 0),
    said: said.replace(QUESTION_ENDING, ''),
    asks: said.endsWith(QUESTION_ENDING),
  };
}

function panelOf(draft: Draft): { glass?: Glass; panel: Page.PanelView } {
  const gaps = gapsIn(draft.sheet.labels);
  try {
    const { glass } = draft;
    const summary = glass ? [...describeParts(glass), describeBits(glass)[0]] : [];
    return { glass, panel: { summary, gaps, isEmpty: !glass } };
  } catch (error) {
    return { panel: { summary: [], gaps, isEmpty: false, fault: messageOf(error) } };
  }
}

function importOf({ name, file, notes, warnings, picture }: Imported, glass?: Glass) {
  const view: Page.ImportView = { name, notes, warnings };
  if (file.kind === 'table') view.facts = file.facts;
  if (file.kind !== 'capture') return view;
  const { report, pictures, chip, options } = file;
  const lit = pictures[picture];
  const drawing = glass?.chip === chip ? drawingOf([{ panel: glass.panel, lit }]) : null;
  view.capture = { report, count: pictures.length, index: picture, lit };
  if (drawing) view.capture.glass = drawing;
  view.notes = [
    `Read as ${chip.name} in 1/${options.duty} duty, which is now chosen, with its settings.`,
    ...(file.isCutShort ? ['Only its start is shown here; ccb-lcd decode prints it all.'] : []),
  ];
  return view;
}

function radioWarnings({ project, consoleProject }: Draft): string[] {
  const aboutWiring = warningsFor(consoleProject);
  return warningsFor(project).filter((warning) => !aboutWiring.includes(warning));
}

function radioOf({ simulated, draft, start }: Workshop): Page.RadioView {
  // The app's pins are known before it is built, so its controls stay put meanwhile.
  const wired =
    start.program === undefined
      ? [attempt(() => draft.wiredProject.pins) ?? {}]
      : (simulated?.run.session.rigs.map(({ gpios }) => gpios) ?? []);
  const has = (role: PinRole) => wired.some((pins) => role in pins);
  const { radio } = draft.rest;
  const isRadio = start.program === undefined && draft.rest.app !== 'console';
  return {
    settings: isRadio ? radioSettings(radio) : [],
    turns: isRadio ? (has('knobA') ? 'knob' : 'set') : undefined,
    hasButton: isRadio && has('push'),
    keyCount: has('do') ? KEY_COUNT : 0,
    keys: boundKeys(radio),
    keyActions: isRadio ? keyActionsFor(radio) : [],
    warnings: simulated?.run.hands ? (attempt(() => radioWarnings(draft)) ?? []) : [],
  };
}

function flashOf({ draft, saved, start: { program } }: Workshop): Page.FlashView {
  const name = program
    ? basename(program).replace(/\.\w+$/, '.built')
    : (draft.rest.app ?? 'radio');
  const { reference = '' } = draft.sheet;
  const isSaved = saved.text === attempt(() => draft.configText);
  const words = ['npx ccb-lcd flash', program];
  if (saved.name !== DEFAULT_CONFIG_FILE) words.push(`--config ${saved.name}`);
  return {
    file: `${name}.${draft.board.runtime === 'kaluma' ? 'uf2' : 'js'}`,
    panelFile: reference.endsWith('.panel.json') ? basename(reference) : 'my.panel.json',
    configFile: saved.name,
    command: isSaved ? words.filter(Boolean).join(' ') : undefined,
  };
}

export function viewOf(shop: Workshop): Page.View {
  const { draft, benches, imported } = shop;
  const { sheet, plan } = draft;
  const { glass, panel } = panelOf(draft);
  return {
    catalog: CATALOG,
    step: shop.step,
    busy: shop.busy,
    problem: shop.problem,
    choice: {
      chip: draft.chip.name,
      board: draft.board.id,
      panel: sheet.reference ?? '',
      isConnected: shop.isConnected,
      program: shop.start.program,
    },
    wiring: attempt(() => wiringOf(draft.wiredProject)) ?? null,
    link: linkOf(shop),
    bringUp: bringUpOf(shop),
    map: {
      question: benches.console?.question,
      first: plan.frame.lowestOnGlass,
      last: plan.frame.highest,
      labels: Object.fromEntries(sheet.labels),
      lists: sheet.lists,
      setAside: sheet.countSetAside,
      isFromBoard: sheet.isFromBoard,
    },
    panel,
    imported: imported ? importOf(imported, glass) : null,
    radio: radioOf(shop),
    flash: flashOf(shop),
    glass: shop.simulated?.glass ?? null,
    log: shop.bench?.log.text ?? null,
  };
}
