import type { ReadLevel } from './parts.js';

declare function analogRead(pin: unknown): number;

/** Both runtimes have this call. */
export const readLevel: ReadLevel = (pin) => Math.round(1000 * analogRead(pin));
