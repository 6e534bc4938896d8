import { checkInteger } from '../../../lib/check.js';
import type { Region } from '../regions.js';

/** What both FM modules take. */
export interface TunerSettings {
  deEmphasisUs: number;
  /** The module is not read again once this long has passed since it was last told anything. */
  quietAfterMs?: number;
}

const SOONEST_REST_MS = 500;
const LATEST_REST_MS = 3600000;

export const tunerSettings = (
  { restAfterMs = 0 }: Record<string, unknown>,
  { deEmphasisUs }: Region,
): TunerSettings => ({
  deEmphasisUs,
  quietAfterMs:
    restAfterMs === 0
      ? undefined
      : checkInteger('restAfterMs, unless 0,', restAfterMs, SOONEST_REST_MS, LATEST_REST_MS),
});
