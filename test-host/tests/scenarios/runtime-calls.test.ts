// What the fake runtimes offer to a user's program. The real ones must give the same answers.
import { describe, expect, it } from 'vitest';
import { openBoardForUser } from '../../../cli/sim/open-board.js';
import { findBoard } from '../../../toolkit/config/boards.js';
import { EMULATED } from '../bundle-rig.js';

const BUTTON = 14;

/** Boots a program that adds to `seen`, presses the button twice, and returns what it saw. */
async function seenBy(id, program) {
  const board = await openBoardForUser(findBoard(id), `global.seen = []; ${program}`, EMULATED);
  board.setAnalog(27, 0.25);
  board.powerOn();
  board.run(EMULATED ? 700 : 100);
  for (let presses = 0; presses < 2; presses++) {
    board.press(BUTTON);
    board.run(80);
    board.release(BUTTON);
    board.run(80);
  }
  const reply = board.type('console.log(typeof seen == "object" ? seen.join(" ") : "gone")');
  board.powerOff();
  return reply.split('\n')[0];
}

const PROMISES = [
  'promises follow the clock',
  `new Promise((go) => setTimeout(go, 20)).then(() => seen.push('b')).then(() => seen.push('c'));
   setTimeout(() => seen.push('d'), 60); seen.push('a');`,
  'a b c d',
];
const FAILING_TIMER = `var n = 0, id = setInterval(() => {
  seen.push(++n); if (n == 3) clearInterval(id); if (n == 2) throw new Error('x'); }, 10);`;

describe('Kaluma', () => {
  it.each([
    PROMISES,
    ['an error ends its timer', FAILING_TIMER, '1 2'],
    ['an error at the top level ends everything', 'throw new Error("x")', 'gone'],
    [
      'watches',
      `pinMode(14, INPUT_PULLUP);
       setWatch((pin) => seen.push('down' + pin), 14, FALLING, 10);
       const id = setWatch(() => { seen.push('up'); clearWatch(id); }, 14, RISING);
       setWatch(() => seen.push('bounce'), 14, CHANGE, 300);`,
      'down14 up down14',
    ],
    ['a button', `board.button(14).on('click', () => seen.push('click'))`, 'click click'],
    [
      'a loop that waits for a pin',
      `pinMode(14, INPUT_PULLDOWN); while (!digitalRead(14)); seen.push('high');`,
      'high',
    ],
    [
      'analog inputs',
      `seen.push(analogRead(27), new (require('adc').ADC)(27).read(), analogRead(26))`,
      '0.25 0.25 0',
    ],
    [
      'outputs',
      `const led = board.led(board.LED); led.toggle(); seen.push(led.read());
       const pin = board.gpio(15, OUTPUT); pin.high(); digitalToggle(15); seen.push(pin.read());`,
      '1 0',
    ],
    [
      'a PWM output',
      `const pwm = new (require('pwm').PWM)(16, 1000, 0.25); pwm.start(); pwm.setDuty(0.5);
       seen.push(pwm.getFrequency(), pwm.getDuty(), board.pwm(18, 500, 0.75).getDuty()); pwm.close();`,
      '1000 0.5 0.75',
    ],
    [
      'stored items',
      `storage.setItem('a', '1'); storage.setItem('b', '2'); storage.removeItem('a');
       seen.push(storage.getItem('b'), storage.getItem('a') === null, storage.length, storage.key(0));`,
      '2 true 1 b',
    ],
  ])('%s', async (_, program, seen) => expect(await seenBy('pico', program)).toBe(seen));
});

describe('Espruino', () => {
  it.each([
    PROMISES,
    ['an error does not end its timer', FAILING_TIMER, '1 2 3'],
    [
      'init comes after the program',
      `function onInit() { seen.push('onInit'); }
       E.on('init', () => seen.push('event')); seen.push('top');`,
      'top event onInit',
    ],
    [
      'watches',
      `pinMode(D14, 'input_pullup');
       setWatch((e) => seen.push('down', e.state), D14, { edge: 'falling', repeat: true, debounce: 10 });
       setWatch(() => seen.push('once'), D14, { edge: 'rising' });`,
      'down false once down false',
    ],
    [
      'the length of a press',
      `D14.mode('input_pulldown');
       setWatch((e) => seen.push(Math.round((e.time - e.lastTime) * 100)), D14, { edge: -1, repeat: true });`,
      '8 8',
    ],
    ['analog inputs', `seen.push(Math.round(analogRead(D27) * 100), analogRead(D26))`, '25 0'],
    ['sums', `seen.push(E.sum([1, 2.5]), E.sum(new Uint8Array([200, 100])))`, '3.5 300'],
    ['outputs', `LED1.set(); seen.push(LED1.toggle(), D15.toggle())`, 'false true'],
    [
      'timers',
      `setInterval(() => seen.push('never'), 50); clearInterval();
       setTimeout((a, b) => seen.push(a + b), 10, 1, 2);`,
      '3',
    ],
    [
      'stored files',
      `var files = require('Storage'); files.writeJSON('a', { n: 1 }); files.write('b', '{');
       seen.push(files.readJSON('a').n, files.readJSON('b', true) === undefined);
       files.erase('a'); seen.push(files.read('a') === undefined);`,
      '1 true true',
    ],
  ])('%s', async (_, program, seen) => expect(await seenBy('espruino-rp2040', program)).toBe(seen));
});
