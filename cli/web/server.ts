import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createBirpc } from 'birpc';
import { WebSocketServer, type WebSocket } from 'ws';
import { MAX_TEXT_BYTES } from '../../toolkit/text/decode-text.js';
import {
  BORROWER_EVENTS,
  LENDER_MARK,
  ON_THE_WIRE,
  type Borrower,
  type Lender,
} from '../../toolkit/workshop/lending.js';
import { PAGE_FILE } from '../package-files.js';
import type { Lending } from './lender.js';

const LOOPBACK = '127.0.0.1';

const HEADERS = {
  // The rest of the policy is in the page.
  'Content-Security-Policy': "frame-ancestors 'none'",
  'Referrer-Policy': 'no-referrer',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

function isSecret(given: string, secret: string): boolean {
  const [a, b] = [given, secret].map((text) => Buffer.from(text));
  return a.length === b.length && timingSafeEqual(a, b);
}

/** Another site can reach loopback by a name of its own, or from a page of its own. */
function isFromOwnPage({ headers: { host, origin }, socket }: IncomingMessage): boolean {
  const isOwnHost = [LOOPBACK, 'localhost'].some((name) => host === `${name}:${socket.localPort}`);
  return isOwnHost && (origin === undefined || origin === `http://${host}`);
}

/** The file as it ships, but that it may talk to this server, and is told to. */
const lentPage = async (host: string | undefined) =>
  (await readFile(PAGE_FILE, 'utf8'))
    .replace("connect-src 'none'", `connect-src ws://${host}`)
    .replace('<html', `<html ${LENDER_MARK}`);

/** Resolves when the tab has gone, and its port is closed. */
async function lend(lending: Lending, socket: WebSocket): Promise<void> {
  const calls = Object.create(null);
  const tab = createBirpc<Borrower, Lender>(calls, {
    ...ON_THE_WIRE,
    eventNames: BORROWER_EVENTS,
    post: (text) => socket.send(text),
    on: (listener) =>
      void socket.on('message', (data) =>
        Promise.resolve(listener(String(data))).catch(() => socket.terminate()),
      ),
  });
  const loan = lending.lendTo(tab);
  Object.assign(calls, loan.calls);
  await new Promise((done) => socket.on('close', done).on('error', done));
  await loan.end();
}

/** Serves the page on loopback, under a path that only the printed address has. */
export async function serve(
  lending: Lending,
): Promise<{ address: string; close(): Promise<void> }> {
  const path = `/${randomBytes(16).toString('hex')}/`;
  const isAllowed = (request: IncomingMessage) =>
    isFromOwnPage(request) && request.method === 'GET' && isSecret(request.url ?? '', path);

  const server = createServer((request, response) => {
    const send = (status: number, type: string, body: string) =>
      response
        .writeHead(status, { ...HEADERS, 'Content-Type': `${type}; charset=utf-8` })
        .end(body);
    if (!isAllowed(request))
      send(403, 'text/plain', 'Open the address that ccb-lcd web printed.\n');
    else
      lentPage(request.headers.host).then(
        (page) => send(200, 'text/html', page),
        () => send(500, 'text/plain', 'The page is missing; install ccb-lcd again.\n'),
      );
  });
  const loans: Promise<void>[] = [];
  const sockets = new WebSocketServer({
    server,
    maxPayload: 2 * MAX_TEXT_BYTES,
    // A browser always says which page opens a socket.
    verifyClient: ({ req }, done) => done(isAllowed(req) && !!req.headers.origin, 403),
  }).on('connection', (socket) => loans.push(lend(lending, socket)));

  await once(server.listen(0, LOOPBACK), 'listening');
  return {
    address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}${path}`,
    async close() {
      server.close();
      server.closeAllConnections();
      for (const socket of sockets.clients) socket.terminate();
      await Promise.all(loans);
    },
  };
}
