// A source of your own: a potentiometer on GP26, coupled to the dial cord of a medium-wave set.
import { startRadio } from 'ccb-lcd/radio';

/** Tune to a few known stations, and note what analogRead(26) gives for each. */
const MARKS = [
  { level: 0.1, hz: 531_000 },
  { level: 0.5, hz: 900_000 },
  { level: 0.9, hz: 1_602_000 },
];

/** Undefined beyond the marks, which shows as dashes. */
function frequencyAt(level: number): number | undefined {
  const index = MARKS.findIndex((mark) => mark.level >= level);
  if (index < 1) return undefined;
  const [low, high] = MARKS.slice(index - 1);
  return low.hz + ((high.hz - low.hz) * (level - low.level)) / (high.level - low.level);
}

const radio = startRadio();
setInterval(() => radio.report(frequencyAt(analogRead(26))), 200);
