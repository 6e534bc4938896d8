import { existsSync, lstatSync } from 'node:fs';
import { findBoard } from '../../toolkit/config/boards.js';
import { projectOf } from '../../toolkit/config/project.js';
import type { Link } from '../../toolkit/flash/link.js';
import { fromLatin1 } from '../../simulator/latin1.js';
import { Player } from '../../toolkit/sim/player.js';
import { UserError } from '../../toolkit/user-error.js';
import type { SimOrder, Wishes } from '../../toolkit/workshop/host.js';
import type { Borrower, Lender } from '../../toolkit/workshop/lending.js';
import { appTarget, buildTarget, type Target } from '../commands/target.js';
import { releaseInput } from '../files/file-guard.js';
import { readText, writeWhole } from '../files/text-file.js';
import { choosePort } from '../flash/choose-port.js';
import { listPorts, openLink } from '../flash/serial-port.js';
import { fitToBoard, openRun, type SavedRun } from '../sim/run.js';
import { saveFile } from './save.js';
import { readWishes, type WebFlags } from './wishes.js';

const WORK_FILE = 'ccb-lcd.work.json';

/** What one tab is lent, until it is closed. */
export interface Loan {
  calls: Lender;
  end(): Promise<void>;
}

function readWork(): string | undefined {
  if (!existsSync(WORK_FILE)) return undefined;
  const text = readText(WORK_FILE);
  releaseInput(WORK_FILE);
  return text;
}

function writeWork(text: string): void {
  if (lstatSync(WORK_FILE, { throwIfNoEntry: false })?.isFile() === false)
    throw new UserError(`${WORK_FILE} is a link or a folder`);
  writeWhole(WORK_FILE, text);
}

/** Lends the page what only Node has: the folder, a serial port, a user's program, the emulator. */
export class Lending {
  private wishes: Wishes;
  private readonly tabs = new Set<Borrower>();
  private lastRun?: SavedRun;

  constructor(
    private readonly program: string | undefined,
    private readonly flags: WebFlags,
  ) {
    this.wishes = readWishes(program, flags);
  }

  /** After an edit of the program, the config or the panel. */
  reread(): void {
    this.wishes = readWishes(this.program, this.flags);
    for (const tab of this.tabs) tab.edited(this.wishes.beginning);
  }

  saveRun(): void {
    this.lastRun?.save();
  }

  lendTo(tab: Borrower): Loan {
    const { program, flags, tabs } = this;
    let player: Player | undefined;
    let link: Link | undefined;
    async function closePort(): Promise<void> {
      const open = link;
      link = undefined;
      await open?.close();
    }
    tabs.add(tab);

    const calls: Lender = {
      greet: () => ({
        wishes: this.wishes,
        work: readWork(),
        simulates: !!(program ?? (flags.emulate || flags.vcd || flags.svg)),
      }),
      async keepWork(text) {
        for (const other of tabs) if (other !== tab) other.workChanged(text);
        writeWork(text);
      },
      save: async (...given) => saveFile(...given),
      buildProgram: async (board) => {
        const { code, built } = await this.buildProgram(board, () => {});
        return { code, map: built && { ...built.map } };
      },

      simulate: async (order) => {
        player?.close();
        player = undefined;
        const run = await openRun(await this.targetOf(order, tab.print), flags, order);
        player = new Player((this.lastRun = run), tab);
        if (!tabs.has(tab)) player.close();
        return player.hasKeys;
      },
      ask: (line) => player?.ask(line) ?? '',
      type: (line) => player?.type(line),
      turn: (clicks) => player?.turn(clicks),
      push: (ms) => player?.push(ms),
      setPlaying: (isPlaying) => player?.setPlaying(isPlaying),

      // The port can still be typed where it cannot be listed.
      listPorts: async () =>
        (await listPorts().catch(() => [])).flatMap(({ path, vendorId }) => (vendorId ? path : [])),
      findPort: async (board) => choosePort(findBoard(board), await listPorts()),
      openPort: async (name, board) => {
        await closePort();
        const opened = (link = await openLink(name, findBoard(board), this.wishes.timeoutMs));
        opened.follow((text) => text && tab.receive(fromLatin1(text)));
        void opened.closed.then(() => link === opened && tab.portEnded());
        if (!tabs.has(tab)) await closePort();
      },
      write: (bytes) => link?.send(bytes),
      closePort,
    };
    return {
      calls,
      async end() {
        tabs.delete(tab);
        player?.close();
        await closePort();
      },
    };
  }

  private buildProgram(board: string, warn: (text: string) => void): Promise<Target> {
    if (!this.program) throw new UserError('ccb-lcd web was given no program');
    return buildTarget(this.program, { board, config: this.flags.config }, { warn });
  }

  private async targetOf({ board, recipe }: SimOrder, warn: (text: string) => void) {
    if (!recipe) return this.buildProgram(board, warn);
    const project = projectOf(recipe);
    fitToBoard(project, this.flags);
    return appTarget(project);
  }
}
