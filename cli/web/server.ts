import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { MAX_TEXT_BYTES } from '../../toolkit/text/decode-text.js';
import { messageOf, UserError } from '../../toolkit/user-error.js';
import { ViewFeed } from './feed.js';
import type { Reply } from './protocol.js';
import type { Workshop } from './workshop.js';

const LOOPBACK = '127.0.0.1';
const PACKAGE = dirname(createRequire(import.meta.url).resolve('ccb-lcd/package.json'));

const PAGE_FILES: Record<string, [file: string, type: string]> = {
  'GET ': ['index.html', 'text/html; charset=utf-8'],
  'GET page.js': ['page.js', 'text/javascript; charset=utf-8'],
  'GET page.css': ['page.css', 'text/css; charset=utf-8'],
};

const HEADERS = {
  'Content-Security-Policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; " +
    "img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  // With no-referrer, a browser may send "null" for the page's own Origin.
  'Referrer-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

function isSecret(given: string, secret: string): boolean {
  const [a, b] = [given, secret].map((text) => Buffer.from(text));
  return a.length === b.length && timingSafeEqual(a, b);
}

/** Another site can reach loopback by a name of its own, or post to it from a page of its own. */
function isFromOwnPage({ headers: { host, origin }, method, socket }: IncomingMessage): boolean {
  const isOwnHost = [LOOPBACK, 'localhost'].some((name) => host === `${name}:${socket.localPort}`);
  return isOwnHost && (origin === `http://${host}` || (origin === undefined && method === 'GET'));
}

async function readAction(request: IncomingMessage): Promise<{ name: string; args: unknown[] }> {
  let text = '';
  for await (const piece of request.setEncoding('utf8')) {
    if ((text += piece).length > MAX_TEXT_BYTES) throw new UserError('the request is too long');
  }
  return JSON.parse(text);
}

function send(response: ServerResponse, status: number, type: string, body: string | Uint8Array) {
  response.writeHead(status, { 'Content-Type': type }).end(body);
}

function sendReply(response: ServerResponse, reply: Reply<unknown>, status = 200): void {
  send(response, status, 'application/json', JSON.stringify(reply));
}

/** Serves the page on loopback, under a path that only the printed address has. */
export async function serve(workshop: Workshop): Promise<{ address: string; close(): void }> {
  const token = randomBytes(16).toString('hex');
  const feed = new ViewFeed(workshop);

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [path, query] = (request.url ?? '').split('?');
    const [, givenToken = '', ...rest] = path.split('/');
    for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
    if (!isFromOwnPage(request) || !isSecret(givenToken, token) || !rest.length)
      return send(response, 403, 'text/plain', 'Open the address that ccb-lcd web printed.\n');

    const route = `${request.method} ${rest.join('/')}`;
    if (route === 'GET view') return feed.add(response);
    if (route === 'GET build')
      return send(response, 200, 'application/octet-stream', await workshop.download());
    if (route === 'POST action') {
      const { name, args } = await readAction(request);
      return sendReply(response, { result: await workshop.act(name, args) });
    }
    if (route === 'POST file') {
      const name = new URLSearchParams(query).get('name') ?? 'the file';
      return sendReply(response, { result: await workshop.drop(name, request) });
    }
    if (!Object.hasOwn(PAGE_FILES, route)) return send(response, 404, 'text/plain', 'Not found.\n');
    const [file, type] = PAGE_FILES[route];
    send(response, 200, type, await readFile(join(PACKAGE, 'dist', 'web', file)));
  }

  // A large capture may take longer to arrive than Node allows by default.
  const server = createServer({ requestTimeout: 0 }, (request, response) => {
    handle(request, response).catch((error) => {
      if (response.headersSent) response.destroy();
      else sendReply(response, { error: messageOf(error) }, request.method === 'GET' ? 409 : 200);
    });
  });
  await once(server.listen(0, LOOPBACK), 'listening');
  return {
    address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${token}/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
