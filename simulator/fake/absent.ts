// What a real runtime has and the fake one does not. It says so once, and lets the program go on.
import type { Hardware } from './hardware.js';

/** Can be called, constructed and read to any depth. As a number it is 0, and as a list empty. */
function standIn(onCall: () => void): object {
  const self: object = new Proxy(function () {}, {
    apply: () => (onCall(), self),
    construct: () => (onCall(), self),
    set: () => true,
    get(target, key) {
      if (key === Symbol.toPrimitive) return () => 0;
      if (key === Symbol.iterator) return () => [].values();
      if (key === 'prototype') return target.prototype;
      if (key === 'length') return 0;
      // With a `then`, it would be awaited for ever.
      return key === 'then' || typeof key === 'symbol' ? undefined : self;
    },
  });
  return self;
}

export const absent = ({ notice }: Pick<Hardware, 'notice'>, what: string): object =>
  standIn(() => notice(`${what} is not simulated, and does nothing here`));

/** Stand-ins under these names, which a notice gives after `prefix`. */
export const absentAll = (hardware: Hardware, prefix: string, names: string) =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, absent(hardware, prefix + name)]));
