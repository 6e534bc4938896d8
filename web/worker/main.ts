// The page's long work. It starts one copy of this to build, one to simulate, and one for each file.
import { rollup } from '@rollup/browser';
import { createBirpc } from 'birpc';
import deviceCode from 'device-code';
import { buildAppWith } from '../../toolkit/build/build-app.js';
import type { BuildTools } from '../../toolkit/build/bundle.js';
import { projectOf, type Recipe } from '../../toolkit/config/project.js';
import { playOnFakeBoard } from '../../toolkit/sim/fake-player.js';
import type { Player, PlayerEvents } from '../../toolkit/sim/player.js';
import type { Hidden } from '../../toolkit/sim/run.js';
import type { JsonObject } from '../../toolkit/text/json.js';
import { readDropped, type OnProgress } from '../../toolkit/workshop/dropped.js';
import { sourceFileOf } from './blob-file.js';
import { scopeRealm } from './realm.js';

export interface WorkerEvents extends PlayerEvents {
  progress: OnProgress;
}

export type WorkerCalls = typeof calls;

// Rollup fetches its WebAssembly, which is in the page as a data address. The policy forbids even that.
globalThis.fetch = async (address) => {
  const bytes = Uint8Array.from(atob(String(address).split(',')[1]), (sign) => sign.charCodeAt(0));
  return new Response(bytes, { headers: { 'Content-Type': 'application/wasm' } });
};

const tools = { ...deviceCode, rollup } as BuildTools;
let player: Player;

const calls = {
  build: (recipe: Recipe) => buildAppWith(tools, projectOf(recipe)),
  read: (file: File, facts: JsonObject) => readDropped(sourceFileOf(file), facts, page.progress),
  simulate(recipe: Recipe, code: string, hidden: Hidden): boolean {
    player?.close();
    player = playOnFakeBoard(scopeRealm, { project: projectOf(recipe), code, hidden }, page);
    return player.hasKeys;
  },
  ask: (line: string) => player.ask(line),
  type: (line: string) => player.type(line),
  turn: (clicks: number) => player.turn(clicks),
  push: (ms: number) => player.push(ms),
  setPlaying: (isPlaying: boolean) => player.setPlaying(isPlaying),
};

const page: WorkerEvents = createBirpc<WorkerEvents, object>(calls, {
  eventNames: ['print', 'picture', 'progress'],
  post: (message) => postMessage(message),
  on: (listener) => addEventListener('message', ({ data }) => listener(data)),
});
