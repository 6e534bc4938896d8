import { knownName } from '../../toolkit/text/suggest.js';
import { UserError } from '../../toolkit/user-error.js';

/** Each is loaded only when it runs, since `host` must read all that is on the heap. */
const PARTS: Record<string, () => Promise<void>> = {
  calls: async () => (await import('./calls.js')).benchCalls(),
  glasses: async () => (await import('./calls.js')).benchEveryGlass(),
  buses: async () => (await import('./buses.js')).benchBuses(),
  radio: async () => (await import('./radio.js')).benchRadio(),
  replies: async () => (await import('./replies.js')).benchReplies(),
  soak: async () => (await import('./soak.js')).benchSoak(),
  footprint: async () => (await import('./footprint.js')).benchFootprint(),
  growth: async () => (await import('./growth.js')).benchRuntimeGrowth(),
  host: async () => (await import('./growth.js')).benchHostGrowth(),
  decode: async () => (await import('./decode.js')).benchDecode(),
  edit: async () => (await import('./edit-loop.js')).benchEditLoop(),
  build: async () => (await import('./build.js')).benchBuild(),
  mapping: async () => (await import('./mapping.js')).benchMapping(),
  page: async () => (await import('./page.js')).benchPage(),
};

try {
  const names = Object.keys(PARTS);
  const asked = process.argv.slice(2).map((name) => knownName('part', name, names));
  for (const name of asked.length ? asked : names) await PARTS[name]();
} catch (error) {
  if (!(error instanceof UserError)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
}
