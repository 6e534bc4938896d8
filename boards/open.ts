import type { Connection } from '../lib/display/connect.js';

/** The displays of a program, which may share pins with each other and with its radio. */
export const open: Connection[] = [];
