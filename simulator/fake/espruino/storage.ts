import { absentAll } from '../absent.js';
import type { Hardware } from '../hardware.js';
import { textIn } from './data.js';

const TOTAL_BYTES = 256 << 10;
/** Espruino keeps a file that grows in chunks, which it numbers after the name. One will do here. */
const FIRST_CHUNK = '\x01';

function openFile(hardware: Hardware, name: string, mode: string) {
  const { storage } = hardware;
  const chunk = name + FIRST_CHUNK;
  const text = () => storage.files.get(chunk) ?? '';
  const erase = () => void storage.files.delete(chunk);
  let position = 0;
  function read(count: number): string | undefined {
    if (mode !== 'r') throw new Error("Can't read in this mode");
    const part = text().slice(position, position + count);
    position += part.length;
    return part || undefined;
  }
  if (mode === 'w') erase();
  return {
    ...{ read, erase, getLength: () => text().length },
    readLine: () => read(text().slice(position).indexOf('\n') + 1 || Infinity),
    write(data: unknown) {
      if (mode === 'r') throw new Error("Can't write in this mode");
      storage.write(chunk, text() + String(data));
    },
    ...absentAll(hardware, 'StorageFile.', 'pipe'),
  };
}

export function storageModule(hardware: Hardware) {
  const { storage } = hardware;
  const { files } = storage;
  const usedBytes = () => [...files.values()].reduce((sum, text) => sum + text.length, 0);

  function write(file: string, data: unknown, offset = 0, size = 0): boolean {
    const isBytes = typeof data === 'string' || (data as ArrayLike<number>)?.length !== undefined;
    const text = typeof data === 'string' ? data : isBytes ? textIn(data) : JSON.stringify(data);
    const old = ((offset && files.get(file)) || '').padEnd(size, '\xff');
    storage.write(file, old.slice(0, offset) + text + old.slice(offset + text.length));
    return true;
  }

  function readJSON(file: string, noExceptions = false): unknown {
    try {
      return files.has(file) ? JSON.parse(files.get(file) as string) : undefined;
    } catch (error) {
      if (noExceptions) return undefined;
      throw error;
    }
  }

  const read = (file: string, offset = 0, length = 0) =>
    files.get(file)?.slice(offset, length ? offset + length : undefined);
  return {
    ...{ write, read, readJSON, compact() {}, optimise() {} },
    open: (name: string, mode: string) => openFile(hardware, name, mode),
    writeJSON: (file: string, value: unknown) => write(file, JSON.stringify(value)),
    readArrayBuffer: (file: string) =>
      files.has(file)
        ? Uint8Array.from(read(file) ?? '', (c) => c.charCodeAt(0)).buffer
        : undefined,
    erase: (file: string) => void files.delete(file),
    eraseAll: () => files.clear(),
    list: (pattern?: RegExp | string) =>
      [...files.keys()].filter((name) => name.match(pattern ?? '')),
    getFree: () => TOTAL_BYTES - usedBytes(),
    getStats: () => ({
      ...{ totalBytes: TOTAL_BYTES, freeBytes: TOTAL_BYTES - usedBytes(), fileBytes: usedBytes() },
      ...{ fileCount: files.size, trashBytes: 0, trashCount: 0 },
    }),
    ...absentAll(hardware, 'Storage.', 'hash'),
  };
}
