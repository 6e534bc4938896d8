import type { Project } from '../config/project.js';
import { SETTLE_MS, type Session } from './session.js';

const FM_STOPS = [87_900_000, 93_300_000, 98_100_000, 101_700_000, 107_900_000];
const RADIO_STOPS = 4;

/** The steps of what the simulator shows by itself. Each returns how many ms to run after it. */
export function demoSteps(session: Session, project: Project): (() => number)[] {
  const { hands } = session;
  if (!project.radio || !hands) {
    if (!project.glass.panel.rows.length) return [];
    return FM_STOPS.map((hz) => () => {
      session.type(`lcd.frequency(${hz})`);
      return SETTLE_MS;
    });
  }
  const { from, to, step } = project.radio.config.bands[0];
  const clicks = Math.min(60, Math.floor((to - from) / step / RADIO_STOPS));
  return Array.from({ length: RADIO_STOPS }, () => () => hands.turn(clicks) + SETTLE_MS);
}
