import type { Shell } from '../parts.js';

declare const global: Record<string, unknown>;
declare function require(name: 'fs'): {
  exists(path: string): boolean;
  readFile(path: string): Uint8Array;
  writeFile(path: string, bytes: Uint8Array): void;
};

declare function escape(text: string): string;

/** From UTF-8. Unlike Kaluma's TextDecoder, this throws at bytes that are damaged. */
const textOf = (bytes: Uint8Array): string =>
  decodeURIComponent(escape(bytes.reduce((text, byte) => text + String.fromCharCode(byte), '')));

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
