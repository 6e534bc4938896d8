import { checkInteger } from '../../lib/check.js';
import { KEY_COUNT } from '../../lib/display/keys.js';
import { findBoard } from '../../toolkit/config/boards.js';
import { formatPanel } from '../../toolkit/panel/format.js';
import { findGlass, SHIPPED_PANELS } from '../../toolkit/panel/panels.js';
import { knownName } from '../../toolkit/text/suggest.js';
import { UserError } from '../../toolkit/user-error.js';
import { listPorts } from '../flash/serial-port.js';
import type { Actions, Step, Tool } from './protocol.js';
import { keyActionsFor, withKey, withRadioSetting } from './radio-settings.js';
import { saveFile } from './save.js';
import type { Workshop } from './workshop.js';

const STEPS: Step[] = ['choose', 'bringUp', 'map', 'try', 'flash'];
const TOOLS: Tool[] = ['allOn', 'allOff', 'checklist', 'variant', 'keys', 'yes', 'no'];
const MOST_CLICKS = 1000;
const LONGEST_PUSH_MS = 10_000;
/** The button is seen to be up between two pushes. */
const RELEASE_MS = 60;

type Handlers = {
  [Name in keyof Actions]: (
    ...args: Parameters<Actions[Name]>
  ) => ReturnType<Actions[Name]> | Promise<ReturnType<Actions[Name]>>;
};

/** What each control of the page does. The workshop then brings the boards into line. */
export function actionsOn(shop: Workshop): Handlers {
  function bench() {
    if (shop.bench) return shop.bench;
    throw new UserError('no board is running');
  }

  function radio() {
    const { simulated } = shop;
    if (simulated?.run.hands) return { simulated, hands: simulated.run.hands };
    throw new UserError('no simulated radio is running');
  }

  async function flash(app: 'console' | 'program', port: string): Promise<void> {
    shop.port = port.trim();
    await shop.benches.flash(app, shop.port);
  }

  async function reset(): Promise<void> {
    if (shop.step === 'try') await bench().type('.reset');
    else if (shop.simulated) await shop.benches.restartConsole(false);
    else throw new UserError('unplug a real board to reset it');
  }

  return {
    goTo(step) {
      shop.step = knownName('step', step, STEPS);
      shop.benches.console?.leaveStep();
    },
    chooseChip: (name) => shop.draft.chooseChip(name),
    chooseBoard: (id) => void (shop.draft.rest.board = findBoard(id).id),
    choosePanel(id) {
      shop.imported = undefined;
      if (!id) return shop.draft.sheet.clear();
      shop.draft.load(
        findGlass({ panel: knownName('panel', id, Object.keys(SHIPPED_PANELS)) }),
        id,
      );
    },
    chooseConnected(isConnected) {
      shop.isConnected = isConnected;
      shop.benches.console = undefined;
    },
    async findPorts() {
      // The port can still be typed where it cannot be listed.
      const ports = await listPorts().catch(() => []);
      shop.ports = ports.filter(({ vendorId }) => vendorId).map(({ path }) => path);
    },
    flashConsole: (port) => flash('console', port),

    async useTool(tool) {
      const variant = await shop.console.useTool(knownName('tool', tool, TOOLS));
      if (variant) shop.draft.options = { ...shop.draft.options, variant };
    },
    setOption(name, value) {
      const { draft } = shop;
      draft.chooseChip(draft.chip.name, { ...draft.options, [name]: value });
    },
    setClock: (hz) => void (shop.draft.rest.clockHz = hz || undefined),

    answer: (segment, label) => shop.console.answer(segment, label),
    answerProposal: (isRight) => shop.console.answerProposal(isRight),
    undo: () => shop.console.undo(),
    correct: (segment) => shop.console.correct(segment),
    resize: (list) => shop.draft.sheet.resize(list),
    startOver: () => shop.draft.sheet.clear(),
    askSkipped: () => shop.draft.sheet.forgetSkips(),
    bringBack: () => shop.draft.sheet.bringBack(),

    readTableAs(facts) {
      const { imported } = shop;
      if (imported?.file.kind !== 'table') throw new UserError('drop in a pin table first');
      imported.file.facts = facts;
      shop.importTable(imported, imported.file);
    },
    showPicture(index) {
      const { imported } = shop;
      if (imported?.file.kind !== 'capture') throw new UserError('drop in a capture first');
      imported.picture = checkInteger('the picture', index, 0, imported.file.pictures.length - 1);
    },
    closeImport: () => (shop.imported = undefined),

    setRadio(name, value) {
      const { rest } = shop.draft;
      rest.radio = withRadioSetting(rest.radio, name, value);
    },
    turn(clicks) {
      const { simulated, hands } = radio();
      checkInteger('clicks', clicks, -MOST_CLICKS, MOST_CLICKS);
      simulated.move(() => hands.turn(clicks));
    },
    push(ms) {
      const { simulated, hands } = radio();
      checkInteger('ms', ms, 1, LONGEST_PUSH_MS);
      simulated.move(() => hands.push(ms) + RELEASE_MS);
    },
    pressKey: (key) => bench().type(`.key ${Number(key)}`),
    bindKey(key, given) {
      const { rest } = shop.draft;
      const action = knownName('action', given, keyActionsFor(rest.radio));
      rest.radio = withKey(rest.radio, checkInteger('the key', key, 1, KEY_COUNT), action);
    },
    async type(line) {
      const { log } = bench();
      log.print(`> ${line}`);
      if (shop.simulated && line.trim() === '.reset') return reset();
      await bench().type(line);
      if (shop.benches.console?.bench === shop.bench) await shop.console.catchUp();
    },
    reset,

    flash: (port) => flash('program', port),
    save(kind, name, mayReplace) {
      const { draft } = shop;
      const { glass, sheet } = draft;
      if (kind === 'panel') {
        if (!glass) throw new UserError('no segment has a name yet');
        const saved = saveFile(kind, name, formatPanel(glass.file), mayReplace);
        if (!saved.needsConsent) sheet.noteStored(name);
        return saved;
      }
      if (glass && !sheet.reference) throw new UserError('save the panel file first');
      const text = draft.configText;
      const saved = saveFile('config', name, text, mayReplace);
      if (!saved.needsConsent) shop.saved = { name, text };
      return saved;
    },
  };
}
