// Kaluma's two ways to keep data. Both are in the board's flat list of files.
import { asLatin1, fromLatin1 } from '../../latin1.js';
import { absentAll } from '../absent.js';
import type { Hardware } from '../hardware.js';
import { ERRNO, need, SystemError } from './calls.js';

/** No path has this in it. */
const ITEM = '\0item ';

export function itemStorage({ storage }: Hardware) {
  const names = () => [...storage.files.keys()].filter((name) => name.startsWith(ITEM));
  return {
    getItem: (key: string) => storage.files.get(ITEM + key) ?? null,
    setItem: (key: string, value: string) =>
      storage.write(ITEM + key, need('string', 'value', value)),
    removeItem: (key: string) => void storage.files.delete(ITEM + key),
    clear: () => names().forEach((name) => storage.files.delete(name)),
    key: (index: number) => names()[index]?.slice(ITEM.length) ?? null,
    get length() {
      return names().length;
    },
  };
}

class Stats {
  constructor(
    readonly type: number,
    readonly size: number,
  ) {}
  isFile(): boolean {
    return this.type === 1;
  }
  isDirectory(): boolean {
    return this.type === 2;
  }
}

const failWith = (errno: number): never => {
  throw new SystemError(errno);
};

/** A file is kept under its path with no leading slash, and a folder as an empty one with a slash after. */
export function fileSystem(hardware: Hardware) {
  const { storage } = hardware;
  const { files } = storage;
  const opened: ({ name: string; position: number } | undefined)[] = [];
  let folder = '/';

  function nameOf(path: string): string {
    const parts: string[] = [];
    for (const part of `${path.startsWith('/') ? '' : folder}/${path}`.split('/')) {
      if (part === '..') parts.pop();
      else if (part && part !== '.') parts.push(part);
    }
    return parts.join('/');
  }
  const isFolder = (name: string) => !name || files.has(`${name}/`);
  const textOf = (name: string) => files.get(name) ?? failWith(ERRNO.ENOENT);
  const fileAt = (fd: number) => opened[fd] ?? failWith(ERRNO.EBADF);
  const exists = (path: string) => files.has(nameOf(path)) || isFolder(nameOf(path));

  function create(name: string, text: string): void {
    if (!isFolder(name.replace(/\/?[^/]+\/?$/, ''))) failWith(ERRNO.ENOENT);
    storage.write(name, text);
  }

  function stat(path: string): Stats {
    const name = nameOf(path);
    return isFolder(name) ? new Stats(2, 0) : new Stats(1, textOf(name).length);
  }

  function readdir(path: string): string[] {
    const name = nameOf(path);
    if (!isFolder(name)) failWith(ERRNO.ENOENT);
    const prefix = name && `${name}/`;
    const inside = [...files.keys()].filter(
      (each) => each.startsWith(prefix) && each[0] !== ITEM[0],
    );
    const entries = inside.map((each) => each.slice(prefix.length).split('/')[0]);
    return [...new Set(entries.filter(Boolean))].sort();
  }

  function remove(path: string): void {
    const isDirectory = stat(path).isDirectory();
    if (isDirectory && readdir(path).length) failWith(ERRNO.ENOTEMPTY);
    files.delete(nameOf(path) + (isDirectory ? '/' : ''));
  }

  /** Only `w` makes a file. */
  function open(path: string, flags = 'r'): number {
    const name = nameOf(path);
    if (flags === 'w') create(name, '');
    const { length } = textOf(name);
    return opened.push({ name, position: flags.includes('a') ? length : 0 }) - 1;
  }

  function read(fd: number, into: Uint8Array, offset = 0, length = into.length, position?: number) {
    const file = fileAt(fd);
    const from = position || file.position;
    const bytes = fromLatin1(textOf(file.name).slice(from, from + length));
    into.set(bytes, offset);
    file.position = from + bytes.length;
    return bytes.length;
  }

  function write(
    fd: number,
    bytes: Uint8Array,
    offset = 0,
    length = bytes.length,
    position?: number,
  ) {
    const file = fileAt(fd);
    const [text, from] = [textOf(file.name), position || file.position];
    const added = asLatin1(typedOnly(bytes).subarray(offset, offset + length));
    file.position = from + added.length;
    storage.write(
      file.name,
      text.slice(0, from).padEnd(from, '\0') + added + text.slice(file.position),
    );
    return added.length;
  }

  return {
    ...{
      Stats,
      exists,
      stat,
      readdir,
      open,
      read,
      write,
      rm: remove,
      unlink: remove,
      rmdir: remove,
    },
    close: (fd: number) => void (fileAt(fd), (opened[fd] = undefined)),
    readFile: (path: string) => fromLatin1(textOf(nameOf(path))),
    writeFile: (path: string, bytes: Uint8Array) =>
      create(nameOf(path), asLatin1(typedOnly(bytes))),
    mkdir: (path: string) =>
      exists(path) ? failWith(ERRNO.EEXIST) : create(`${nameOf(path)}/`, ''),
    rename(from: string, to: string) {
      create(nameOf(to), textOf(nameOf(from)));
      if (nameOf(from) !== nameOf(to)) files.delete(nameOf(from));
    },
    cwd: () => folder,
    chdir: (path: string) =>
      void (folder = isFolder(nameOf(path)) ? `/${nameOf(path)}` : failWith(ERRNO.ENOENT)),
    ...absentAll(hardware, 'fs.', 'register unregister mkfs mount unmount'),
  };
}

function typedOnly(bytes: Uint8Array): Uint8Array {
  if (ArrayBuffer.isView(bytes)) return bytes;
  throw new TypeError('"buffer" argument must be a TypedArray');
}
