import { createBirpc } from 'birpc';
import { Link } from '../../toolkit/flash/link.js';
import { remembering } from '../../toolkit/memo.js';
import { UserError } from '../../toolkit/user-error.js';
import type { Port, SimEvents, SimOrder } from '../../toolkit/workshop/host.js';
import { ON_THE_WIRE, type Borrower, type Lender } from '../../toolkit/workshop/lending.js';
import type { HostEvents, PageHost } from './page-host.js';
import { buildApp, simulate } from './threads.js';

/** The page as `ccb-lcd web` serves it, with what that lends. */
export async function hostLent(events: HostEvents): Promise<PageHost> {
  const socket = new WebSocket(`ws://${location.host}${location.pathname}`);
  const opened = new Promise((resolve) => socket.addEventListener('open', resolve));
  let link: Link | undefined;
  let simulator: SimEvents | undefined;
  const borrower: Borrower = {
    ...events,
    print: (text) => simulator?.print(text),
    picture: (drawing) => simulator?.picture(drawing),
    receive: (bytes) => link?.receive(bytes),
    portEnded: () => link?.end(),
  };
  const gone = new UserError('ccb-lcd web has stopped');
  const lender = createBirpc<Lender, Borrower>(borrower, {
    ...ON_THE_WIRE,
    eventNames: ['write'],
    post(text) {
      if (socket.readyState > WebSocket.OPEN) throw gone;
      void opened.then(() => socket.send(text));
    },
    on: (listener) => socket.addEventListener('message', ({ data }) => listener(data)),
  });
  socket.addEventListener('close', () => {
    void lender.$rejectPendingCalls(({ reject }) => reject(gone));
    link?.end();
    events.stopped();
  });

  const portNamed = remembering((name: string): Port => ({
    name,
    async open(board, timeoutMs) {
      const next = (link = new Link(name, timeoutMs, {
        write: (bytes) => void lender.write(bytes),
        close: async () => void (link === next && (await lender.closePort().catch(() => {}))),
      }));
      await lender.openPort(name, board.id);
      return next;
    },
  }));

  async function simulateThere(order: SimOrder, listener: SimEvents) {
    simulator = listener;
    const { ask, type, turn, push, setPlaying } = lender;
    return { hasKeys: await lender.simulate(order), ask, type, turn, push, setPlaying };
  }

  const { wishes, work, simulates } = await lender.greet();
  return {
    ...{ wishes, work, keepWork: lender.keepWork, save: lender.save },
    ports: {
      kind: 'typed',
      list: lender.listPorts,
      find: async (name, board) => portNamed(name || (await lender.findPort(board.id))),
    },
    build: async ({ board, recipe }) =>
      recipe ? { code: await buildApp(recipe) } : lender.buildProgram(board),
    simulate: simulates ? simulateThere : simulate,
  };
}
