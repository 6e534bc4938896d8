// A radio that shows the time after ten idle seconds. Set it from the REPL: setClock(13, 37)
import { startRadio } from 'ccb-lcd/radio';

const IDLE_SECONDS = 10;
const radio = startRadio();
let idleSeconds = 0;
let aheadMs = 0;

/** Any control brings the frequency back, and does no more than that. */
function touched(): void {
  idleSeconds = 0;
  radio.giveGlass();
}

function showTime(): void {
  const now = new Date(Date.now() + aheadMs);
  const minutes = String(now.getMinutes()).padStart(2, '0');
  radio.takeGlass();
  radio.lcd.print(`${now.getHours()}:${minutes}`);
}

radio.onTurn(touched);
radio.onButton(touched);
radio.onKey(touched); // Only for a faceplate with keys.
setInterval(() => ++idleSeconds >= IDLE_SECONDS && showTime(), 1000);

global.setClock = (hours: number, minutes: number) => {
  aheadMs = (hours * 60 + minutes) * 60000 - Date.now();
};
