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
const NOT_A_NUMBER = [
  'an empty field is not a number',
  `seen.push(isNaN(parseFloat('')), isNaN(parseInt('', 10)), isNaN(Number('x')))`,
  'true true true',
];
const FAILING_TIMER = `var n = 0, id = setInterval(() => {
  seen.push(++n); if (n == 3) clearInterval(id); if (n == 2) throw new Error('x'); }, 10);`;

const FAILURE = `(call) => { try { call(); } catch (error) { seen.push(error.message); } }`;

describe('Kaluma', () => {
  it.each([
    PROMISES,
    NOT_A_NUMBER,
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
    [
      'the calendar counts whole seconds, in UTC',
      `const rtc = require('rtc'); seen.push(Date.now()); rtc.setTime(1767261598500);
       const now = new Date();
       setTimeout(() => seen.push(Date.now() % 1000, rtc.getTime() % 1000), 30);
       seen.push(now.getHours(), now.getTimezoneOffset(), new Date(2026, 0, 1, 9).getTime(), Date(),
         now.toLocaleTimeString(), now.toDateString());`,
      '0 9 0 1767258000000 Thu Jan 01 2026 09:59:58 GMT+0000 09:59:58.000 2026-01-01 0 0',
    ],
    [
      'arguments are not converted',
      `[() => digitalWrite(15, true), () => storage.setItem('a', 1), () => pinMode(40, OUTPUT),
        () => analogRead(5), () => require('dht')].forEach(${FAILURE})`,
      '"value" argument must be a number "value" argument must be a string Invalid pin number ' +
        'Invalid pin number Failed to load module: dht',
    ],
    [
      'I2C and SPI with nothing on them',
      `const bus = board.i2c(0), spi = board.spi(0);
       [() => bus.write('a', 0x3c), () => bus.memRead(1, 0x68, 0), () => board.i2c(0)].forEach(${FAILURE});
       bus.close(); board.i2c(0); seen.push(spi.transfer('ab').join(), spi.send(new Uint8Array(3)));`,
      'Device Write Error Device Read Error Device Init/Deinit Error 0,0 3',
    ],
    [
      'constants',
      `const { SPI } = require('spi'), { UART } = require('uart');
       seen.push(SPI.LSB, SPI.MODE_3, SPI.MISO_PULLUP, UART.PARITY_EVEN, UART.FLOW_CTS, require('rp2').TEMPERATURE_ADC)`,
      '1 3 2 2 2 30',
    ],
    [
      'pulses',
      `seen.push(pulseRead(15, 4, { timeout: 500 }) === null); pinMode(15, OUTPUT);
       seen.push(pulseWrite(15, HIGH, [10, 10, 10]), digitalRead(15));`,
      'true 3 0',
    ],
    [
      'an interrupt',
      `pinMode(14, INPUT_PULLUP);
       attachInterrupt(14, (pin, event) => { seen.push(pin, event); detachInterrupt(14); }, FALLING)`,
      '14 4',
    ],
    [
      'the temperature',
      `seen.push(Math.round(27 - (analogRead(30) * 3.3 - 0.706) / 0.001721))`,
      '27',
    ],
    [
      'base 64',
      `seen.push(btoa('AB'), atob('QUI=').join(), new SystemError(-2).errno)`,
      'QUI= 65,66 -2',
    ],
    [
      'files and folders',
      `const fs = require('fs'); fs.mkdir('/d'); fs.chdir('d'); fs.writeFile('a', new Uint8Array([1, 2]));
       const fd = fs.open('/d/b', 'w'); fs.write(fd, new Uint8Array([3]), 0, 1); fs.write(fd, new Uint8Array([4]), 0, 1);
       fs.close(fd); fs.rename('/d/b', '/d/c'); fs.unlink('a');
       seen.push(fs.cwd(), fs.readdir('/d'), fs.stat('c').size, fs.stat('/d').isDirectory(), fs.readFile('c').join());
       [() => fs.readFile('/no'), () => fs.mkdir('/d'), () => fs.open('/log', 'a')].forEach(${FAILURE});`,
      '/d c 2 true 3,4 No such file or directory File exists No such file or directory',
    ],
    [
      'a watchdog that is not fed',
      `const starts = Number(storage.getItem('n')) + 1; storage.setItem('n', String(starts)); seen.push(starts);
       const dog = new (require('wdt').WDT)(40); if (starts > 1) setInterval(() => dog.feed(), 10);`,
      '2',
    ],
  ])('%s', async (_, program, seen) => expect(await seenBy('pico', program)).toBe(seen));
});

describe('Espruino', () => {
  it.each([
    PROMISES,
    NOT_A_NUMBER,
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
    [
      'a file that grows',
      `var files = require('Storage'); files.open('log', 'a').write('a\\n'); files.open('log', 'a').write('bc');
       var file = files.open('log', 'r');
       seen.push(file.readLine().length, file.getLength(), file.read(9), file.read(1) === undefined);
       files.write('part', 'ab', 0, 4); files.write('part', 'cd', 2); seen.push(files.read('part', 1, 2));`,
      '2 4 bc true bc',
    ],
    [
      'the calendar and its zones',
      `seen.push(Date().getFullYear()); setTime(1767261598); E.setTimeZone(1.5); var now = new Date();
       seen.push(now.toString(), now.getTimezoneOffset(), new Date(2026, 0, 1, 10, 0, 0).getTime(),
         Date.parse('2026-01-01T10:00:00'), Date.parse('2026-01-01T10:00:00Z'), Date.parse('2026-01-01'),
         new Date(0).toLocalISOString(), new Date(0).toUTCString());
       now.setHours(3); seen.push(now.getUTCHours(), Math.floor(getTime()));`,
      '1970 Thu Jan 1 2026 11:29:58 GMT+0130 -90 1767256200000 1767256200000 1767261600000 1767220200000 ' +
        '1970-01-01T01:30:00.000+0130 Thu, 1 Jan 1970 00:00:00 GMT 1 1767261598',
    ],
    [
      'summer time begins and ends',
      `E.setDST(60, 60, 4, 0, 2, 0, 120, 4, 0, 9, 0, 180);
       [1774745999, 1774746001, 1792889999, 1792890001].forEach((s) => seen.push(new Date(s * 1000).getHours()));`,
      '1 3 2 2',
    ],
    [
      'buses with nothing on them',
      `var wire = new OneWire(D15), spi = new SPI(); spi.setup({ sck: D18, mosi: D19, miso: D16 });
       I2C1.setup({ sda: D8, scl: D9 });
       seen.push(wire.reset(), wire.search().length, wire.read(), spi.send(5), spi.send([1, 2]).join());
       [() => I2C1.writeTo(0x3c, 1), () => I2C1.readFrom(0x3c, 2)].forEach(${FAILURE});`,
      'false 0 255 0 0,0 jshI2CWrite: I2C I/O error jshI2CRead: I2C I/O error',
    ],
    ['the temperature', `seen.push(Math.round(E.getTemperature()), E.getAnalogVRef())`, '27 3.3'],
    [
      'bytes and sums',
      `var to = new Uint8Array(4); E.mapInPlace(new Uint8Array([0x12, 0x34]), to, undefined, 4);
       seen.push(E.toString([65], 66, 'c', { data: 68, count: 2 }), E.toUint8Array('a', [1]).join(), to.join(),
         E.CRC32('abc'), E.HSBtoRGB(0.5, 1, 1), E.HSBtoRGB(0.1, 0.5, 1, true), E.reverseByte(1), E.variance([1, 2, 3], 2),
         E.convolve([1, 2], [3, 4], 1), Math.wrap(-1, 5), Math.clip(9, 0, 5));`,
      'ABcDD 97,1 1,2,3,4 891568578 16776960 255,204,127 128 2 10 -1 5',
    ],
    [
      'pins',
      `seen.push(String(D14), getPinMode(D14), typeof global.B3); D14.mode('input_pullup'); seen.push(D14.getMode())`,
      'D14 input undefined input_pullup',
    ],
    [
      'ids are given out again, and code may be text',
      `var first = setTimeout(() => {}, 1000); clearTimeout(first);
       seen.push(setTimeout('seen.push("text")', 5) === first);
       [() => clearTimeout(undefined), () => clearWatch(9)].forEach(${FAILURE});`,
      'true clearTimeout(undefined) not allowed. Use clearTimeout() instead Unknown Watch 9 text',
    ],
    [
      'any object has events, and modules can be stored',
      `require('Storage').write('m', 'exports.make = function () { return {}; };');
       var thing = require('m').make(); thing.on('x', (n) => seen.push(n)); thing.emit('x', 7);`,
      '7',
    ],
    [
      'a watchdog that is not fed',
      `var files = require('Storage'), starts = (files.readJSON('n') || 0) + 1; files.writeJSON('n', starts);
       seen.push(starts > 1); if (starts < 2) E.enableWatchdog(0.04, false);`,
      'true',
    ],
  ])('%s', async (_, program, seen) => expect(await seenBy('espruino-rp2040', program)).toBe(seen));
});
