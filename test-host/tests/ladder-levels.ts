/**
 * The first ladder of a Mystery MMD-684U, from lxxxxl/mmd-684u. Its readings are sixty-fourths, against
 * an Arduino's pull-up of about 35 kOhm.
 */
const READINGS = [0, 1, 2, 3, 4, 5, 7, 10, 12, 16, 30];
export const KEY_OHMS = READINGS.map((reading) => (35e3 * (reading + 0.5)) / (63.5 - reading));

/** What our circuit makes of a resistance, in thousandths. */
export const levelOf = (ohms) => 591 / (1 + 4700 / ohms);

export const LADDER = {
  rest: 591,
  keys: Object.fromEntries(KEY_OHMS.map((ohms, i) => [i + 1, Math.round(levelOf(ohms))])),
};
