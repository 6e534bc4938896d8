import type { OpenSource } from '../source.js';

/** The radio keeps the dial's position itself, so there is nothing to tell. */
export const open: OpenSource<null, undefined> = () => ({ tune() {} });
