import { describe, expect, it } from 'vitest';
import { imagesFromEnvironment, openEmulator } from '../../cli/sim/emulator.js';
import { VirtualSerialPort } from '../../simulator/virtual/serial-port.js';

const DIALECTS = {
  kaluma: {
    pullUp: (pin) => `pinMode(${pin}, INPUT_PULLUP)`,
    pullDown: (pin) => `pinMode(${pin}, INPUT_PULLDOWN)`,
    high: 'pinMode(2, OUTPUT); digitalWrite(2, 1)',
    countEdges: 'attachInterrupt(10, () => n++, RISING)',
    openI2c: (port, sda) =>
      `var bus = new (require("i2c").I2C)(${port}, {sda: ${sda}, scl: ${sda + 1}});` +
      'var put = (a) => bus.write(new Uint8Array([7, 8]), a), get = (a) => bus.read(3, a)',
    echoUart:
      'var u = new (require("uart").UART)(0, {tx: 0, rx: 1, baudrate: 9600});' +
      'u.on("data", (bytes) => u.write(bytes))',
    save: (text) => `require("fs").writeFile("/f", new TextEncoder().encode("${text}"))`,
    erase: 'new (require("flash").Flash)(250, 1).ioctl(6, 0)',
    saved: 'new TextDecoder().decode(require("fs").readFile("/f"))',
  },
  espruino: {
    pullUp: (pin) => `pinMode(${pin}, "input_pullup")`,
    pullDown: (pin) => `pinMode(${pin}, "input_pulldown")`,
    high: 'digitalWrite(2, 1)',
    countEdges: 'setWatch(() => n++, D10, {repeat: true, edge: "rising"})',
    openI2c: (port, sda) =>
      `var bus = I2C${port + 1}; bus.setup({sda: D${sda}, scl: D${sda + 1}});` +
      'var put = (a) => bus.writeTo(a, [7, 8]), get = (a) => bus.readFrom(a, 3)',
    echoUart:
      'Serial1.setup(9600, {tx: D0, rx: D1}); Serial1.on("data", (text) => Serial1.write(text))',
    save: (text) => `require("Storage").write("f", "${text}")`,
    erase: 'require("Flash").erasePage(0x101ff000)',
    saved: 'require("Storage").read("f")',
  },
};

it('names each missing image', () => {
  expect(() => imagesFromEnvironment('espruino', { KALUMA_IMAGE: 'k.uf2' })).toThrow(
    /ESPRUINO_IMAGE: .*\n.*RP2040_BOOTROM: /,
  );
});

describe.each(['kaluma', 'espruino'] as const)('emulated %s', (runtime) => {
  const js = DIALECTS[runtime];
  function boot(program = '') {
    const board = openEmulator({ runtime, program: `var n = 0; ${program}` });
    board.powerOn();
    return board;
  }

  it('returns what a line printed, and nothing else', () => {
    const board = boot();
    expect(board.type('1 + 1')).toBe('2');
    expect(board.type('')).toBe('');
    expect(board.type('console.log("=a\\n> b\\xb0"), 3')).toBe('=a\n> b°\n3');
    expect(board.printed).toMatch(/2\n=a\n> b°\n3\n$/);
    expect(board.type('nope')).toMatch(/^(Uncaught )?ReferenceError/);
  });

  it('takes a long line while the program prints', () => {
    const board = boot('setInterval(() => console.log("tick"), 7)');
    const reply = board.type(`"${'x'.repeat(1000)}".length`);
    expect(reply.split('\n').filter((line) => line !== 'tick')).toEqual(['1000']);
    expect(board.printed).toContain('tick\ntick');
    expect(board.printed).not.toContain('xx');
  });

  it('refuses a line that the REPL cannot take, and goes on', () => {
    const board = boot();
    const line = runtime === 'kaluma' ? '1'.repeat(1024) : 'Math.abs(';
    expect(() => board.type(line)).toThrow(/1023 bytes|unfinished/);
    expect(board.type('5')).toBe('5');
  });

  it('starts the program again on reload', () => {
    const board = boot('console.log("started")');
    board.type('n = 5');
    const from = board.printed.length;
    board.reload();
    expect(board.printed.slice(from)).toContain('started');
    expect(board.type('n')).toBe('0');
  });

  it('keeps files, inputs and the clock over a power cycle, in which outputs fall', () => {
    const board = boot(js.high);
    const edges = [];
    board.onEdge((ns, gpio, level) => gpio === 2 && edges.push({ ns, level }));
    board.drive(9, 1);
    board.type(js.save('kept'));
    const offAt = board.nanos + 1234;
    board.at(offAt, () => board.powerOff());
    board.at(offAt + 5e6, () => board.powerOn());
    board.run(6);
    expect(board.type(js.saved)).toContain('kept');
    expect(board.type(`${js.pullDown(9)}; digitalRead(9)`)).toBe('1');
    expect(edges.map(({ level }) => level)).toEqual([1, 0, 1]);
    expect(edges[1].ns).toBe(offAt);
    expect(edges[2].ns).toBeGreaterThan(offAt + 5e6);
  });

  it('reads a pull, then a driven level, then a sensed one', () => {
    const board = boot();
    expect(board.type(`${js.pullDown(10)}; digitalRead(10)`)).toBe('0');
    expect(board.type(`${js.pullUp(10)}; digitalRead(10)`)).toBe('1');
    board.drive(10, 0);
    expect(board.type('digitalRead(10)')).toBe('0');
    const risesAt = board.nanos + 20e6;
    board.sense(10, (ns) => (ns < risesAt ? 0 : 1));
    expect(board.type('while (!digitalRead(10)) n++; n > 5')).toBe('true');
  });

  it('raises an interrupt for each change of a driven level', () => {
    const board = boot();
    board.type(`${js.pullDown(10)}; ${js.countEdges}`);
    for (const level of [1, 1, 0, 1, 0, 0, 1] as const) {
      board.drive(10, level);
      board.run(2);
    }
    expect(board.type('n')).toBe('3');
  });

  it.each([0, 1])('reaches a device on I2C port %i, and misses an absent one', (port) => {
    const board = boot(js.openI2c(port, 8 + 2 * port));
    const written = [];
    board.i2c = {
      write: (address, bytes) => address === 16 && written.push(...Array.from(bytes)) >= 0,
      read: (address, count) => (address === 16 ? [4, 5, 6].slice(0, count) : undefined),
    };
    expect(board.type('put(16); get(16).join("")')).toMatch(/^.456.$/);
    expect(written).toEqual([7, 8]);
    const before = board.nanos;
    expect(board.type('put(17)')).toContain('Error');
    expect(board.type('get(17)')).toContain('Error');
    // Both runtimes would wait 50 ms or more for a time-out.
    expect(board.nanos - before).toBeLessThan(40e6);
  });

  it('passes more through the UART than its FIFO holds', () => {
    const board = boot(js.echoUart);
    const text = 'FA00014195000;'.repeat(4);
    board.type('');
    board.run(20);
    const port = new VirtualSerialPort(board);
    board.run(port.send(text) + 50);
    expect(port.received).toBe(text);
  });

  it.each([
    ['typical', 45, 400],
    ['longest', 400, 4000],
  ])('stops the processor for the %s time of an erase', (speed, leastMs, mostMs) => {
    const board = boot();
    board.type('');
    board.flash.speed = speed;
    const before = board.nanos;
    board.type(js.erase);
    expect((board.nanos - before) / 1e6).toBeGreaterThan(leastMs);
    expect((board.nanos - before) / 1e6).toBeLessThan(mostMs);
  });

  it('stops at the chosen flash operation', () => {
    const board = boot();
    board.type(js.save('old'));
    const before = board.flashOperations;
    board.cutPowerAfterFlashOperations(1);
    board.type(js.save('new'.repeat(60)));
    board.run(10);
    expect([board.powered, board.flashOperations]).toEqual([false, before + 1]);
    board.powerOn();
    expect(board.type(js.saved)).not.toContain('new');
  });
});

describe("the harness shows the runtimes' own faults", () => {
  const REPLY = 'IF00014074000     +00000000002000000 ;';

  /** Returns how often a timer of 10 ms has fired in 200 ms, from `afterMs` on. */
  function ticksOf(program, afterMs, prepare) {
    const ticking = `pinMode(2, OUTPUT); setInterval(() => digitalToggle(2), 10); ${program}`;
    const board = openEmulator({ runtime: 'kaluma', program: ticking });
    let ticks = 0;
    board.onEdge((_, gpio) => (ticks += Number(gpio === 2)));
    prepare(board);
    board.powerOn();
    board.run(afterMs);
    ticks = 0;
    board.run(200);
    return ticks;
  }

  it.each([
    [false, 20],
    [true, 0],
  ])("Kaluma's UART hangs on an unlucky interrupt: %s", (isUnlucky, ticks) => {
    const listening = 'new (require("uart").UART)(0, { baudrate: 9600 })';
    const prepare = (board) => {
      const port = new VirtualSerialPort(board);
      board.isUnlucky = isUnlucky;
      board.at(500e6, () => port.send(REPLY));
    };
    expect(ticksOf(listening, 605, prepare)).toBe(ticks);
  });

  it("Kaluma's timers die when its clock wraps", () => {
    expect(ticksOf('', 605, (board) => (board.uptimeMs = 2 ** 32 - 500))).toBe(0);
  });

  it("Espruino's UART loses the end of a reply that comes during a script", () => {
    const board = openEmulator({ runtime: 'espruino' });
    const port = new VirtualSerialPort(board, { baud: 115200 });
    board.powerOn();
    board.type('Serial1.setup(115200, {tx: D0, rx: D1})');
    board.at(board.nanos + 40e6, () => port.send(REPLY));
    board.type('for (var end = getTime() + 0.1; getTime() < end; );');
    expect(board.type('Serial1.read()')).toBe(JSON.stringify(REPLY.slice(0, 32)));
  });
});

describe('PIO on emulated Kaluma', () => {
  function machine(instructions) {
    const board = openEmulator({ runtime: 'kaluma' });
    const edges = [];
    board.onEdge((ns, gpio) => gpio === 2 && edges.push(ns));
    board.powerOn();
    board.type(
      `var rp2 = require("rp2"), asm = new rp2.ASM(); asm.${instructions};` +
        'new rp2.StateMachine(0, asm, {setBase: 2, setCount: 1, jmpPin: 15}).active(true)',
    );
    return { board, edges };
  }

  it('wakes from a wait when the pin is driven', () => {
    const { board, edges } = machine('wait(1, "gpio", 15).set("pins", 1)');
    const ns = board.nanos + 5000;
    board.at(ns, () => board.drive(15, 1));
    board.run(1);
    expect(edges).toEqual([ns + 16]);
  });

  it('sees each pulse of a sensed 10 MHz signal', () => {
    const { board, edges } = machine(
      'label("top").jmp("pin", "high").set("pins", 0).jmp("top").label("high").set("pins", 1)',
    );
    const start = board.nanos;
    board.sense(15, (ns) => (ns - start < 100_000 && (ns - start) % 100 >= 50 ? 1 : 0));
    board.run(1);
    expect(edges).toHaveLength(2000);
  });
});
