import { KNOBS } from './knobs.js';
import { ANALOGUE_SET, DIGITAL_SET } from './receivers.js';
import { TRANSCEIVERS } from './transceivers.js';

export const WORLDS = [...KNOBS, ANALOGUE_SET, DIGITAL_SET, ...TRANSCEIVERS];
