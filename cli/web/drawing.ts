import type { Panel } from '../../lib/panel/panel.js';
import { describeGlasses, drawGlassesSvg } from '../../toolkit/glass/svg-lit.js';
import type { Drawing } from './protocol.js';

export const drawingOf = (glasses: { panel: Panel; lit: number[] }[]): Drawing | null =>
  glasses.length ? { svg: drawGlassesSvg(glasses), title: describeGlasses(glasses) } : null;
