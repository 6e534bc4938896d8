import type { Shell } from '../parts.js';

declare const global: Record<string, unknown>;
declare function require(name: 'Storage'): {
  read(name: string): string | undefined;
  write(name: string, text: string): boolean;
};

export const shell: Shell = {
  log: (text) => console.log(text),
  throwLater(error) {
    setTimeout(() => {
      throw error;
    }, 0);
  },
  expose(name, value) {
    global[name] = value;
  },
  readFile: (name) => require('Storage').read(name),
  writeFile: (name, text) => require('Storage').write(name, text),
};
