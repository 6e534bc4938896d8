import type { Shell } from '../parts.js';

declare const global: Record<string, unknown>;
declare function require(name: 'fs'): {
  exists(path: string): boolean;
  readFile(path: string): Uint8Array;
  writeFile(path: string, bytes: Uint8Array): void;
};

const textOf = (bytes: Uint8Array): string =>
  bytes.reduce((text, byte) => text + String.fromCharCode(byte), '');

// The file system is littlefs, which survives a power cut. Kaluma's `storage` does not.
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
  readFile(name) {
    const fs = require('fs');
    return fs.exists(`/${name}`) ? textOf(fs.readFile(`/${name}`)) : undefined;
  },
  writeFile: (name, text) => require('fs').writeFile(`/${name}`, new TextEncoder().encode(text)),
};
