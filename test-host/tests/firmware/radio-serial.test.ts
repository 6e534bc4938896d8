import { describe, expect, it } from 'vitest';
import { VirtualFt817 } from '../../../simulator/virtual/transceivers/ft817.js';
import { VirtualIcom } from '../../../simulator/virtual/transceivers/icom.js';
import { VirtualKenwood } from '../../../simulator/virtual/transceivers/kenwood.js';
import { VirtualYaesu } from '../../../simulator/virtual/transceivers/yaesu.js';
import { bootWith, DASHES } from '../serial-rig.js';

const SETS = [
  ...['kenwood', 'ts440', 'elecraft', 'qrp-labs'].map((dialect) => [
    dialect,
    'kenwood',
    (send) => new VirtualKenwood(send, { dialect }),
  ]),
  ...['ft450', 'ft991', 'ftdx101', 'ftx1'].map((model) => [
    model,
    'yaesu',
    (send) => new VirtualYaesu(send, { model }),
  ]),
  ['ft817', 'ft817', (send, rig) => new VirtualFt817(send, { now: () => rig.board.nanos / 1e6 })],
  ['ic7300', 'icom', (send) => new VirtualIcom(send)],
  [
    'ic735, which neither announces nor answers everyone',
    'icom',
    (send) =>
      new VirtualIcom(send, {
        address: 4,
        frequencyBytes: 4,
        transceive: false,
        answersBroadcast: false,
      }),
  ],
];

describe.each(SETS)('%s', (_, protocol, make) => {
  it('is followed in frequency, mode and VFO, until it is switched off, and is never changed', async () => {
    const { set, run, text, glass } = await bootWith({ protocol }, make);
    const shown = (ms) => (run(ms), [text(), ...glass().icons].join(' '));
    expect(shown(10_000)).toBe('14.074 USB');
    set.tune(29_600_000);
    set.setMode('FM');
    expect(shown(1300)).toBe('29.600 FM');
    set.selectVfo('B');
    expect(shown(1300)).toBe('7.030 CW');
    set.setMode('RTTY');
    expect(shown(1300)).toBe('7.030');
    set.switchOff();
    expect(shown(3600)).toBe(DASHES);
    expect(set.faults).toEqual([]);
  });

  it('shows no wrong number when a byte is lost or added anywhere, or a reply breaks off', async () => {
    const { set, run, line, seen } = await bootWith({ protocol }, make);
    run(10_000);
    seen.clear();
    const harms = [
      (bytes, at) => bytes.slice(0, at) + bytes.slice(at + 1),
      (bytes, at) => bytes.slice(0, at),
      (bytes, at) => bytes.slice(at),
      ...['\0', '1', '\xff'].map(
        (noise) => (bytes, at) => bytes.slice(0, at) + noise + bytes.slice(at),
      ),
    ];
    for (const harm of harms) {
      for (let at = 0; at < 20; at++) {
        line.mangle = (bytes) => harm(bytes, at);
        run(245);
        line.mangle = (bytes) => bytes;
        run(800);
      }
    }
    expect([[...seen], set.faults]).toEqual([['14.074'], []]);
  });
});

describe('the default protocol', () => {
  it.each([
    ['145525000\n', '145.525'],
    ['50313000\r', '50.313'],
    ['438512500\r\n', '438.5125'],
    ['FA014074000;', '14.074'],
    ['FA07074000;', '7.074'],
    ['\xff\0FA00007074000;', '7.074'],
    ['FA0001407400;FA0001407400;', '1407'],
  ])('reads %j as %s', async (bytes, text) => {
    expect((await bootWith({})).hear(bytes)).toBe(text);
  });

  it('joins a line that comes in pieces', async () => {
    const { hear } = await bootWith({});
    expect(['FA000', '0707', '4000;8790', '0000\r', '\n'].map(hear)).toEqual([
      DASHES,
      DASHES,
      '7.074',
      '87.9',
      '87.9',
    ]);
  });

  it.each([
    ['the tail of a reply', '4074000;'],
    ['a short reply', 'FA0001407400;'],
    ['another VFO', 'FB00014074000;'],
    ['noise within digits', '879\xff0000\n'],
    ['megahertz', '87.9\n'],
    ['an overlong line that ends well', `${'x'.repeat(5000)}87900000\n`],
    ['an overlong line that starts well', 'FA00014074000123;'],
    ['too many digits', `${'9'.repeat(13)}\n`],
  ])('drops %s, and takes the next line', async (_, bytes) => {
    const { hear } = await bootWith({});
    expect([hear(bytes), hear('531000\n')]).toEqual([DASHES, '531']);
  });

  it('falls back on FA for a set that lacks IF', async () => {
    const { set, run, text } = await bootWith({}, (send) => new VirtualKenwood(send));
    set.switchOff();
    const lacking = await bootWith({}, (send) => {
      const old = new VirtualKenwood(send);
      old.lacks.add('IF');
      return old;
    });
    [run, lacking.run].forEach((wait) => wait(4000));
    expect([text(), lacking.text()]).toEqual([DASHES, '14.074']);
  });

  it('says once what came, if that never makes sense', async () => {
    const { board, hear, run } = await bootWith({});
    for (let i = 0; i < 10; i++) {
      hear('\x80\xf8\0x');
      run(1000);
    }
    expect(board.printed.match(/radio: .*/g)).toEqual([
      expect.stringMatching(/no frequency, only 80 f8 00 78 .*check baud/),
    ]);
  });
});

it('keeps to the resolution that is set, in groups', async () => {
  const { hear } = await bootWith({ resolutionHz: 10, ask: false });
  expect(['14074000\n', '14074014\n', '145500000\n'].map(hear)).toEqual([
    '14.074.00',
    '14.074.01',
    '145.500.00',
  ]);
});

describe('on a CI-V line', () => {
  it('another station and a collision change nothing', async () => {
    const { set, run, seen } = await bootWith(
      { protocol: 'icom' },
      (send) => new VirtualIcom(send),
    );
    run(1000);
    set.chatter(0x58, 50_313_000);
    set.collide();
    run(500);
    set.switchOff();
    run(4000);
    set.chatter(0x58, 50_313_000);
    run(500);
    expect([...seen]).toEqual(['14.074', DASHES]);
  });

  it('only the address in the config is shown', async () => {
    const { hear } = await bootWith({ protocol: 'icom', address: '58h' });
    const from = (address) => `\xfe\xfe\0${address}\0\0\0\x09\x14\0\xfd`;
    expect([hear(from('\x94')), hear(from('\x58'))]).toEqual([DASHES, '14.090']);
  });
});
