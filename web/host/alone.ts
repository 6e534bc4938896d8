import type { Recipe } from '../../toolkit/config/project.js';
import { attempt } from '../../toolkit/user-error.js';
import type { HostEvents, PageHost } from './page-host.js';
import { buildApp, simulate } from './threads.js';
import { webSerialPorts } from './web-serial.js';

const WORK_KEY = 'ccb-lcd.work';

export function download(name: string, contents: string | Uint8Array): void {
  const href = URL.createObjectURL(
    new Blob([contents as BlobPart], { type: 'application/octet-stream' }),
  );
  Object.assign(document.createElement('a'), { href, download: name }).click();
}

/** What a browser gives by itself. */
export function hostAlone(events: HostEvents): PageHost {
  addEventListener('storage', ({ key, newValue }) => {
    if (key === WORK_KEY && newValue) events.workChanged(newValue);
  });
  return {
    ports: webSerialPorts(),
    // A browser may forbid storage, which `keepWork` then tells of.
    work: attempt(() => localStorage.getItem(WORK_KEY)) ?? undefined,
    keepWork: async (text) => localStorage.setItem(WORK_KEY, text),
    build: async ({ recipe }) => ({ code: await buildApp(recipe as Recipe) }),
    simulate,
    async save(_, name, text) {
      download(name, text);
      return { needsConsent: false, message: `${name} is in your downloads.` };
    },
  };
}
