// A 24-hour clock with a blinking colon. Set it from the REPL: setClock(13, 37)
import { lc75853 } from 'ccb-lcd/chips';
import { connect, picoPins } from 'ccb-lcd/kaluma';
import { toyota8612008010 } from 'ccb-lcd/panels';

const DAY_MS = 24 * 60 * 60 * 1000;
const lcd = connect({ chip: lc75853, panel: toyota8612008010, pins: picoPins });
let midnight = Date.now() - DAY_MS / 2;

const twoDigits = (value: number) => String(Math.floor(value)).padStart(2, '0');

function showTime(): void {
  const minutes = ((Date.now() - midnight) % DAY_MS) / 60000;
  lcd.print(`${twoDigits(minutes / 60)}:${twoDigits(minutes % 60)}`);
}

function setClock(hours: number, minutes: number): void {
  midnight = Date.now() - (hours * 60 + minutes) * 60000;
}

Object.assign(globalThis, { setClock });
showTime();
lcd.blink(':');
setInterval(showTime, 500);
