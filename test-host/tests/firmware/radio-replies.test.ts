import { describe, expect, it } from 'vitest';
import { plugIn } from '../../../simulator/serial-cable.js';
import { VirtualFt817 } from '../../../simulator/virtual/transceivers/ft817.js';
import { VirtualIcom } from '../../../simulator/virtual/transceivers/icom.js';
import { VirtualKenwood } from '../../../simulator/virtual/transceivers/kenwood.js';
import { VirtualYaesu } from '../../../simulator/virtual/transceivers/yaesu.js';
import { assemble, BOTH_RUNTIMES, range } from '../bundle-rig.js';
import { bootWith, DASHES } from '../serial-rig.js';

const bytes = (hex) => Buffer.from(hex.replaceAll(' ', ''), 'hex').toString('latin1');
const [USB_14074, CW_7030] = ['01 40 74 00 01', '00 70 30 00 02'].map(bytes);

describe('an FT-817', () => {
  const listening = () => bootWith({ protocol: 'ft817', ask: false });

  it('is not misread from meter readings for a computer', async () => {
    const { hear, run, seen, glass } = await listening();
    [USB_14074, ...bytes('05 06 05 04 04')].forEach((reply) => [hear(reply), run(50)]);
    expect([[...seen], glass().icons]).toEqual([['14.074'], ['USB']]);
  });

  it('is followed between those readings, and not misled when five run together', async () => {
    const { hear, run, seen, glass } = await listening();
    const replies = [USB_14074, '\x05', bytes('05 06 05 04 04'), '\x05', CW_7030, '\x05', CW_7030];
    replies.forEach((reply) => [hear(reply), run(50)]);
    expect([[...seen], glass().icons]).toEqual([['14.074', '7.030'], ['CW']]);
  });

  it('is shown with no mode on packet, and in a mode that nobody has listed', async () => {
    const { hear, glass } = await listening();
    hear(USB_14074);
    expect([hear(bytes('14 48 00 00 FC')), glass().icons]).toEqual(['144.8', []]);
    const strange = bytes('14 55 00 00 3B');
    expect([hear(strange), hear(strange)]).toEqual(['144.8', '145.5']);
  });

  it.each([1, 2, 3, 4])('is never changed after %i stray bytes', async (count) => {
    const { set, run, text } = await bootWith(
      { protocol: 'ft817' },
      (send) => new VirtualFt817(send),
    );
    run(1000);
    set.receive('\0'.repeat(count));
    set.tune(7_030_000);
    run(1000);
    expect([set.faults, text()]).toEqual([[], '7.030']);
  });
});

describe('a Yaesu', () => {
  const listening = () => bootWith({ protocol: 'yaesu' });
  const SHORT = 'IF00101407000+000000200000;';

  it('shows dashes for a first reply that lost a digit', async () => {
    const { hear } = await listening();
    expect([SHORT, 'IF001014074000+000000200000;'].map(hear)).toEqual([DASHES, '14.074']);
  });

  it('with eight digits is not believed at a first reply that gained a ninth', async () => {
    const { line, run, seen } = await bootWith(
      { protocol: 'yaesu' },
      (send) => new VirtualYaesu(send, { model: 'ft450' }),
    );
    let statuses = 0;
    line.mangle = (reply) =>
      reply.includes('IF') && !statuses++ ? reply.replace('14074', '140074') : reply;
    run(2000);
    expect([...seen]).toEqual(['14.074']);
  });

  it('with eight digits is not believed at two replies that each gained a byte', async () => {
    const { line, run, seen } = await bootWith(
      { protocol: 'yaesu' },
      (send) => new VirtualYaesu(send, { model: 'ft450' }),
    );
    const strayAt = [20, 3];
    line.mangle = (reply) => {
      const at = reply.startsWith('IF') && strayAt.shift();
      return at ? `${reply.slice(0, at)}\x03${reply.slice(at)}` : reply;
    };
    run(4000);
    expect([...seen]).toEqual(['14.074']);
  });

  it('with eight digits is not believed at a ninth, after its first answers were lost', async () => {
    let statuses = 0;
    let lost = 0;
    const mangle = (reply) => {
      if (reply.startsWith('IF')) return statuses++ ? reply : reply.replace('IF', 'IFe');
      return lost++ < 7 ? '' : reply;
    };
    const { run, seen } = await bootWith(
      { protocol: 'yaesu' },
      (send) => new VirtualYaesu((reply) => send(mangle(reply)), { model: 'ft450' }),
    );
    run(4000);
    expect([...seen]).toEqual(['14.074']);
  });

  it.each(['FA014074000;', 'VS1FA014074000;'])(
    'that is switched on late, on VFO B, is not shown on A from %s for a computer',
    async (reply) => {
      const { set, run, hear, seen } = await bootWith({ protocol: 'yaesu' }, (send) => {
        const late = new VirtualYaesu(send);
        late.selectVfo('B');
        late.switchOff();
        return late;
      });
      run(5100);
      set.switchOn();
      hear(reply);
      run(2000);
      expect([...seen]).toEqual(['7.030']);
    },
  );

  it.each([0, 5000])(
    'that cannot hear questions is shown from one announcement after %i ms, and then at once',
    async (ms) => {
      const { run, hear, text } = await listening();
      run(ms);
      hear('FA014074000;');
      run(1000);
      expect([text(), hear('FA014075000;')]).toEqual(['14.074', '14.075']);
    },
  );

  it('that lacks VS is followed at once from its first announcement', async () => {
    const { run, hear, line } = await bootWith(
      { protocol: 'yaesu' },
      (send) => new VirtualYaesu(send, { model: 'ft991' }),
    );
    run(3000);
    line.mangle = () => '';
    run(100);
    expect(hear('FA014075000;')).toBe('14.075');
  });

  it('that has proven its length is not believed at another, even twice', async () => {
    const { hear, seen } = await listening();
    ['IF001014074000+000000200000;', SHORT].forEach((reply) => [hear(reply), hear(reply)]);
    expect([...seen]).toEqual(['14.074']);
  });

  it('with eight digits is followed from its announcements alone', async () => {
    const { hear } = await bootWith({ protocol: 'yaesu', ask: false });
    expect(['FA07074000;', 'FA07075000;', 'FA07076000;'].map(hear).at(-1)).toBe('7.076');
  });

  it.each([
    ['an FTX-1 is added', 'VS1;FB144250640;OI00000144250620+002010200003;', '144.2506'],
    ['any other is left out', 'IF001014074000+050010200000;FA014074500;', '14.074'],
  ])('the clarifier of %s, and never flickers', async (_, replies, text) => {
    const { hear, seen } = await listening();
    replies
      .repeat(3)
      .match(/[^;]*;/g)
      .forEach(hear);
    expect([...seen]).toEqual([text]);
  });

  it('that passes over VS in silence is still read', async () => {
    const { run, text } = await bootWith(
      { protocol: 'yaesu' },
      (send) => new VirtualYaesu((reply) => reply.startsWith('VS') || send(reply)),
    );
    run(4500);
    expect(text()).toBe('14.074');
  });
});

describe('a Kenwood', () => {
  it('R-5000 on VFO B is not shown on A', async () => {
    const { hear, seen } = await bootWith({});
    hear('IF00009410000     +0000000000510;FA00006000000;');
    expect([...seen]).toEqual(['9.410']);
  });

  it.each([
    ['its end', 'IF00028226200     +00000000'],
    ['its start', '4100000 ;'],
    ['all', ''],
  ])('is not shown on VFO A because its first status lost %s', async (_, status) => {
    const { hear, run } = await bootWith({});
    run(1000);
    expect(hear(`?;FA00002022000;${status}`)).toBe(DASHES);
  });

  it('is not shown on VFO A because its status was damaged', async () => {
    const { hear } = await bootWith({});
    expect(hear('030000     +00000000003100000 ;FA00014074000;')).toBe(DASHES);
  });

  it.each([
    ['lost', 'IF00028265420     +0000000003100000 ;'],
    ['gained', 'IF00028265420     +0000000000003100000 ;'],
  ])('is not shown on VFO A because its status twice %s zeros', async (_, damaged) => {
    const { hear, seen } = await bootWith({});
    [damaged, `${damaged}FA00028254100;`].forEach(hear);
    expect([...seen].filter((text) => text !== DASHES)).toEqual(['28.265']);
  });

  it('that has gone to VFO B is not shown on A because the status that says so was damaged', async () => {
    const { hear, run } = await bootWith({});
    hear('IF00007235410     +00000000004000000 ;');
    run(4000);
    expect(hear('IF000501779/00     +00000000003100000 ;FA00007235410;')).toBe(DASHES);
  });

  it('that adds its RIT to IF alone does not flicker', async () => {
    const { hear, seen } = await bootWith({});
    range(1, 3).forEach(() =>
      ['IF00014075000     +10001000002000000 ;', 'FA00014074000;'].forEach(hear),
    );
    expect([...seen]).toEqual(['14.075']);
  });

  it('is not read from two halves of replies, either side of a pulled cable', async () => {
    const { hear, run } = await bootWith({});
    hear('IF00014');
    run(250);
    expect(hear('030000     +00000000002000000 ;')).toBe(DASHES);
  });
});

describe.each([
  ['kenwood', VirtualKenwood],
  ['yaesu', VirtualYaesu],
])('a %s on VFO B', (protocol, Transceiver) => {
  it.each(range(1, 6))(
    'is not shown on A if it comes on after byte %i of a question',
    async (missed) => {
      const { port, run, seen } = await bootWith({ protocol });
      const set = new Transceiver((reply) => port.send(reply));
      set.selectVfo('B');
      run(1100);
      port.onByte = (byte) => missed-- > 0 || set.receive(byte);
      run(2000);
      expect([...seen].filter((text) => text !== DASHES)).toEqual(['7.030']);
    },
  );
});

describe.each([
  ['kenwood', 'IF00050119000     +00000000002000000 ;', (digits) => `FA000${digits};`],
  ['yaesu', 'VS0;IF001050119000+000000200000;', (digits) => `FA0${digits};`],
])('a %s that has just given its status', (protocol, status, vfoA) => {
  it('is not misread from the start of FA and the end of FB', async () => {
    const { hear, seen } = await bootWith({ protocol, baud: 4800 });
    [status, status, status + vfoA('50110600')].forEach(hear);
    expect([...seen]).toEqual(['50.119']);
  });

  it('is followed at once when it announces after a pause', async () => {
    const { hear } = await bootWith({ protocol });
    expect([status, status, vfoA('50121000')].map(hear).at(-1)).toBe('50.121');
  });

  it('is followed with no pause if it is only listened to', async () => {
    const { hear } = await bootWith({ protocol, ask: false });
    expect([status, status + vfoA('50121000')].map(hear).at(-1)).toBe('50.121');
  });
});

describe('an Icom', () => {
  const answer = (address, data) => bytes(`FE FE E0 ${address} 03 ${data} FD`);

  it.each([
    ['three bytes from an ID-5100', [answer('8C', '50 45 01')], '145.5'],
    ['six from an IC-905', [answer('AC', '00 00 10 68 03 01')], '10368.1'],
    ['six from another set, twice', Array(2).fill(answer('94', '00 00 10 68 03 01')), '10368.1'],
    ['three that are left of five', [answer('94', '40 07 14')], DASHES],
    ['a blank memory', [answer('94', '00 40 07 14 00'), answer('94', 'FF')], DASHES],
  ])('is read from %s', async (_, frames, text) => {
    expect(frames.map((await bootWith({ protocol: 'icom' })).hear).at(-1)).toBe(text);
  });

  it('is not believed at two answers that lost the same byte, after one that was whole', async () => {
    const { hear, seen } = await bootWith({ protocol: 'icom' });
    ['00 20 21 50 00', '00 20 50 00', '00 20 50 00'].forEach((data) => hear(answer('94', data)));
    expect([...seen]).toEqual(['50.212']);
  });

  it.each([
    ['ends in the echo of a question', 'FE 94', ['28.069']],
    ['follows the echo', 'FE FE 94 E0 03 FD', ['28.069', '328.0697']],
  ])('is not misread from an announcement that %s', async (_, echo, shown) => {
    const { hear, run, port, seen } = await bootWith({ protocol: 'icom', address: '94' });
    hear(bytes('FE FE 94 E0 03 FD') + answer('94', '00 90 06 28 00'));
    port.received = '';
    while (!port.received.endsWith(bytes('03 FD'))) run(10);
    hear(bytes(`${echo} FE FE 00 94 00 00 97 06 28 03 FD`));
    expect([...seen]).toEqual(shown);
  });

  it('that is only listened to does not stay on a band that it has left', async () => {
    const { hear } = await bootWith({ protocol: 'icom', ask: false });
    const frames = ['00 00 50 45 01', '00 00 50 45 01', '00 00 10 68 03 01'];
    expect(frames.map((data) => hear(answer('AC', data)))).toEqual(['145.5', '145.5', DASHES]);
  });

  it('is found although its first answer had a damaged address', async () => {
    const { set, hear, run, text } = await bootWith({ protocol: 'icom' }, (send) => {
      const icom = new VirtualIcom(send);
      icom.switchOff();
      return icom;
    });
    hear(answer('96', '00 00 03 07 00'));
    set.switchOn();
    run(4000);
    expect(text()).toBe('14.074');
  });

  it('that announces and is switched off before it answers does not stay', async () => {
    const { set, hear, run, text } = await bootWith({ protocol: 'icom' }, (send) => {
      const icom = new VirtualIcom(send);
      icom.switchOff();
      return icom;
    });
    expect(hear(bytes('FE FE 00 94 00 00 40 07 14 00 FD'))).toBe('14.074');
    run(3500);
    expect([text(), set.faults]).toEqual([DASHES, []]);
  });
});

it('says once that a set never answers, and what to check', async () => {
  const { board, run } = await bootWith({});
  run(30_000);
  expect(board.printed.match(/radio: .*/g)).toEqual([
    expect.stringMatching(/is silent.*baud.*wiring.*RTS\/CTS/),
  ]);
});

describe.each(BOTH_RUNTIMES)('on %s', (board) => {
  const config = { app: 'radio', board, chip: 'lc75813', radio: { source: 'serial' } };

  it('the tail of a line of hertz that the board started in is dropped', async () => {
    const rig = await assemble(config);
    rig.port.send('87900000\n');
    rig.run(3.2);
    rig.powerOn();
    expect(rig.text()).toBe('------');
  });

  it('the first line from a sender that was switched off and on is read', async () => {
    const { port, run, text, powerOn } = await assemble(config);
    powerOn();
    run(port.send('14074000\n1407'));
    port.switchOff();
    run(1000);
    port.switchOn();
    run(1000);
    run(port.send('7030000\n') + 50);
    expect(text()).toBe('7.030');
  });

  it('lines that overflow during a save give no wrong number', async () => {
    const rig = await assemble({
      ...config,
      radio: { source: 'serial', serial: { baud: 115200 } },
    });
    rig.powerOn();
    rig.board.storage.writeMs = 400;
    rig.enter('radio.onChange(function (hz) { console.log("heard", hz); })');
    for (const n of range(0, 11)) {
      rig.enter(`radio.band("${['MW', 'FM'][n % 2]}")`);
      rig.run(2700 + n * 0.1);
      rig.run(rig.port.send('101700000\n'.repeat(900)) + 100);
    }
    const seen = new Set(rig.board.printed.match(/heard .*/g));
    expect([rig.board.storage.writeCount, [...seen]]).toEqual([12, ['heard 101700000']]);
  });
});

describe.each(BOTH_RUNTIMES)('on %s, once a slow save has held up the ticks,', (board) => {
  it.each(range(0, 7).map((question) => 100 + 250 * question))(
    'a Yaesu on VFO B that refuses its first VS is not shown on A, after a sleep of %i ms',
    async (sleepMs) => {
      const radio = { source: 'serial', serial: { protocol: 'yaesu', baud: 9600, stopBits: 1 } };
      const rig = await assemble({ app: 'radio', board, chip: 'lc75813', radio });
      rig.powerOn();
      rig.enter('radio.onChange(function (hz) { console.log("heard", hz); })');
      rig.enter('radio.sleep(true)');
      rig.run(sleepMs);
      const set = plugIn(rig.board, rig.port, (send) => new VirtualYaesu(send));
      set.selectVfo('B');
      set.receive('V');
      rig.board.storage.writeMs = 400;
      rig.enter('radio.sleep(false)');
      rig.run(1500);
      expect(rig.board.printed.match(/heard \d+/g)).toEqual(['heard 7030000']);
    },
  );
});

it("Espruino's DMA goes on at the end of its count", async () => {
  const rig = await assemble({
    app: 'radio',
    board: 'espruino-rp2040',
    chip: 'lc75813',
    radio: { source: 'serial' },
  });
  const set = plugIn(rig.board, rig.port, (send) => new VirtualKenwood(send));
  rig.powerOn();
  rig.board.pio.mcu.dma.channels[10].transCount %= 512;
  rig.run(5000);
  set.tune(7_030_000);
  rig.run(500);
  expect(rig.text()).toBe('7.030');
});

it.each([
  ['kenwood', VirtualKenwood],
  ['yaesu', VirtualYaesu],
  ['ft817', VirtualFt817],
  ['icom', VirtualIcom],
])('an MDBT42Q reads %s, and sends it nothing but questions', async (protocol, Transceiver) => {
  const radio = { source: 'serial', serial: { protocol } };
  const rig = await assemble({ app: 'radio', board: 'mdbt42q', chip: 'lc75813', radio });
  const set = plugIn(rig.board, rig.port, (send) => new Transceiver(send));
  rig.powerOn();
  rig.run(1000);
  expect([rig.text(), set.faults]).toEqual(['14.074', []]);
  expect(rig.port.received).not.toContain('Bluetooth');
});
