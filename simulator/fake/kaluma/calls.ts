// How Kaluma's own functions take their arguments, and fail.
import { fromLatin1 } from '../../latin1.js';

/** Kaluma converts nothing: `true` is no level, and 5 is no text to store. */
export function need<Value>(type: 'number' | 'string', name: string, value: Value): Value {
  if (typeof value === type) return value;
  throw new TypeError(`"${name}" argument must be a ${type}`);
}

export function bytesOf(data: unknown): Uint8Array {
  if (typeof data === 'string') return fromLatin1(data);
  if (ArrayBuffer.isView(data))
    return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  throw new TypeError('The data argument must be Uint8Array or string.');
}

export const ERRNO = { ENOENT: -2, EBADF: -9, EEXIST: -17, ENOTEMPTY: -39 };
const ERROR_TEXTS: Record<number, string> = {
  [ERRNO.ENOENT]: 'No such file or directory',
  [ERRNO.EBADF]: 'Bad file number',
  [ERRNO.EEXIST]: 'File exists',
  [ERRNO.ENOTEMPTY]: 'Directory not empty',
};

export class SystemError extends Error {
  constructor(readonly errno: number) {
    super(ERROR_TEXTS[errno] ?? `Error ${errno}`);
  }
}

/** Kaluma ends a timer or a watch whose callback throws. */
export const endingOnError = (callback: () => void, end: () => void) => (): void => {
  try {
    callback();
  } catch (error) {
    end();
    throw error;
  }
};
