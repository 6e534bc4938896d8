import { describe, expect, it } from 'vitest';
import { SimulatedBoard } from '../../../simulator/fake/simulated-board.js';
import { vmRealm } from '../../../simulator/node/vm-realm.js';
import { attach } from '../../../simulator/test-board.js';
import { VirtualChip } from '../../../simulator/virtual/chip.js';
import { VirtualSerialPort } from '../../../simulator/virtual/serial-port.js';
import { appEntry } from '../../../toolkit/build/app-entry.js';
import { deviceModule } from '../../../toolkit/build/device-code.js';
import { resolveProject } from '../../../toolkit/config/project.js';
import { bundle } from '../../bundle.js';
import { range, shortestGap } from '../bundle-rig.js';

const PINS = { cl: 2, di: 3, ce: 5, inh: 6 };

// One bundle with everything in reach of the REPL.
const program = bundle(`
  import { connect, pioBus } from 'ccb-lcd/kaluma';
  import { lc75813, lc75879, lc75844, lc75850 } from 'ccb-lcd/chips';
  import { loadPanel } from 'ccb-lcd';
  var chips = { lc75813: lc75813, lc75879: lc75879, lc75844: lc75844, lc75850: lc75850 };
  global.open = function (name, setup) {
    var chip = chips[name];
    var defaults = { chip: chip, panel: loadPanel({ version: 1 }, chip), pins: ${JSON.stringify(PINS)}, bus: pioBus };
    return connect(Object.assign(defaults, setup));
  };`);

async function boardWith(chips, name = 'pico') {
  const board = new SimulatedBoard({
    openRealm: vmRealm,
    runtime: 'kaluma',
    program: await program,
    name,
  });
  const virtuals = chips.map((chip, i) => {
    const virtual = new VirtualChip(chip, { inhWired: i === 0 });
    attach(board, virtual, PINS);
    return virtual;
  });
  const edges = [];
  board.onEdge((ns, gpio) => gpio === PINS.cl && edges.push(ns));
  board.powerOn();
  return { board, virtuals, edges };
}

describe("the PIO bus, on rp2040js's PIO", () => {
  describe.each(['pico', 'pico2'])('on a %s', (name) => {
    it.each([
      [undefined, 1e6],
      [1200, 1200],
      [333_333, 333_333],
      [2_900_000, 2_900_000],
      [3_125_000, 3_125_000],
      [50_000_000, 3_125_000],
    ])(
      'given a clock of %s runs at or just under %i Hz, and INH waits for it',
      async (clockHz, limit) => {
        const { board, virtuals, edges } = await boardWith(['lc75850'], name);
        board.type(`open("lc75850", { clockHz: ${clockHz} })`);
        const hz = 5e8 / shortestGap(edges);
        expect(hz).toBeLessThanOrEqual(limit * (1 + 1e-9));
        expect(hz).toBeGreaterThan(limit * 0.95);
        expect([virtuals[0].faults, virtuals[0].undefinedSegments()]).toEqual([[], []]);
      },
    );
  });

  it('sends blocks that end on a word, and follows a change of their length', async () => {
    const { board, virtuals } = await boardWith(['lc75879']);
    let transactions = 0;
    board.onEdge((_, gpio, level) => (transactions += Number(gpio === PINS.ce && level)));
    board.type('var lcd = open("lc75879"); lcd.fill(true)');
    expect(transactions).toBe(8);
    expect(virtuals[0].lit()).toEqual(range(1, 272));
    board.type('lcd.configure({ clock: 38000 })');
    expect([virtuals[0].settings().mode, virtuals[0].lit(), virtuals[0].faults]).toEqual([
      'normal',
      range(1, 268),
      [],
    ]);
  });

  it('refuses a clock that its divider cannot reach', async () => {
    const { board } = await boardWith([], 'pico2');
    expect(board.type('open("lc75850", { clockHz: 1000 })')).toMatch(/that slowly on this board/);
  });

  it("leaves a Pico W's Wi-Fi its state machine", async () => {
    const { board } = await boardWith([], 'pico-w');
    board.type(
      'var ids = require("rp2").StateMachine.ids; ids.splice(0, 8, 4, 5); open("lc75850")',
    );
    expect(board.type('ids')).toBe('[ 4 ]');
  });

  it.each([
    ['{ pins: { cl: 10, di: 11, ce: 5 } }', /all of CL, DI and CE, or none/],
    ['{ pins: { cl: 10, di: 3, ce: 12 }, bus: undefined }', /need the same bus/],
  ])('refuses a second chip with %s', async (setup, message) => {
    const { board } = await boardWith([]);
    expect(board.type(`open("lc75813"); open("lc75844", ${setup})`)).toMatch(message);
  });

  it('leaves its lines low on close', async () => {
    const { board } = await boardWith([]);
    const levels = {};
    board.onEdge((_, gpio, level) => (levels[gpio] = level));
    board.type('open("lc75813", { clockIdle: "high" }).close()');
    expect(levels).toEqual({ 2: 0, 3: 0, 5: 0, 6: 0 });
  });

  it('serves two chips with one state machine, until the last is closed', async () => {
    const { board, virtuals } = await boardWith(['lc75813', 'lc75844']);
    const free = () => board.type('require("rp2").StateMachine.ids.length');
    board.type('var a = open("lc75813"), b = open("lc75844", { pins: { cl: 2, di: 3, ce: 5 } })');
    board.type('a.segment(344, true); a.close(); b.segment(88, true)');
    expect([virtuals[1].lit(), free()]).toEqual([[88], '7']);
    board.type('b.close()');
    expect(free()).toBe('8');
    expect(virtuals.flatMap(({ faults }) => faults)).toEqual([]);
  });

  it('opens any number of times, at either idle level, across reloads', async () => {
    const { board, virtuals } = await boardWith(['lc75844']);
    for (let round = 1; round <= 40; round++) {
      if (round % 2) board.reload();
      board.type(
        `var lcd = open("lc75844", { clockIdle: "${round % 3 ? 'low' : 'high'}" }); lcd.segment(${round}, true)`,
      );
      expect(virtuals[0].lit()).toEqual([round]);
      board.type('lcd.close()');
    }
    expect(virtuals[0].faults).toEqual([]);
  });

  it.each([
    [
      'require("rp2").StateMachine.ids.splice(0)',
      /no PIO state machine is free for the display bus/,
    ],
    [
      '[0, 1].forEach((pio) => process.binding().pio_add_program(pio, new Uint16Array(30)))',
      /no PIO instruction memory/,
    ],
  ])('says what is lacking after %s, and touches no pin', async (hog, message) => {
    const { board } = await boardWith([]);
    const edges = [];
    board.onEdge((ns) => edges.push(ns));
    board.type(hog);
    expect(board.type('open("lc75813", { clockIdle: "high" })')).toMatch(message);
    expect(edges).toEqual([]);
  });
});

it("a Pico W has room for the bus, a knob and a serial line beside its Wi-Fi's program", async () => {
  const program = await bundle(
    `
    import { connect, picoPins, pioBus } from 'ccb-lcd/kaluma';
    import { lc75813 } from 'ccb-lcd/chips';
    import { loadPanel } from 'ccb-lcd';
    import { openKnob } from ${JSON.stringify(deviceModule('boards/kaluma/knob'))};
    import { openSerial } from ${JSON.stringify(deviceModule('boards/kaluma/serial'))};
    process.binding().pio_add_program(1, new Uint16Array(7));
    connect({ chip: lc75813, panel: loadPanel({ version: 1 }, lc75813), pins: picoPins, bus: pioBus });
    openKnob(10, 11);
    global.line = openSerial({ tx: 0, rx: 1, baudRate: 115200, stopBitCount: 2 });`,
    { minify: false },
  );
  const board = new SimulatedBoard({
    openRealm: vmRealm,
    runtime: 'kaluma',
    program,
    name: 'pico-w',
  });
  const port = new VirtualSerialPort(board, { baud: 115200, stopBits: 2 });
  const reply = 'FA00014074000;'.repeat(3);
  board.powerOn();
  board.type('line.send("IF;FA;IF;")');
  board.run(port.send(reply) + 2);
  expect([port.received, board.type('line.take()')]).toEqual(['IF;FA;IF;', `'${reply}'`]);
  expect(board.type('require("rp2").StateMachine.ids.includes(4)')).toBe('true');
});

it('software SPI is refused on a board where it may be too fast', async () => {
  const program = await bundle(
    appEntry(
      resolveProject({ app: 'console', board: 'espruino-rp2040', bus: 'spi', chip: 'lc75844' }),
    ),
    { minify: false },
  );
  const board = new SimulatedBoard({
    openRealm: vmRealm,
    runtime: 'espruino',
    program,
    name: 'ESP32',
  });
  board.powerOn();
  expect(board.printed).toMatch(/software SPI may be too fast for the chip on ESP32/);
});
