import { describe, expect, it } from 'vitest';
import { VirtualFt817 } from '../../../simulator/virtual/transceivers/ft817.js';
import { VirtualIcom } from '../../../simulator/virtual/transceivers/icom.js';
import { VirtualKenwood } from '../../../simulator/virtual/transceivers/kenwood.js';
import type {
  Send,
  VirtualTransceiver,
} from '../../../simulator/virtual/transceivers/transceiver.js';
import { VirtualYaesu } from '../../../simulator/virtual/transceivers/yaesu.js';

const bytes = (hex: string) => Buffer.from(hex.replaceAll(' ', ''), 'hex').toString('latin1');

/** `ask` sends a byte at a time, and returns all that the set has sent since the last call. */
function bench<Rig extends VirtualTransceiver>(make: (send: Send) => Rig) {
  const sent: string[] = [];
  const rig = make((text) => sent.push(text));
  const ask = (text = '') => {
    for (const byte of text) rig.receive(byte);
    return sent.splice(0).join('');
  };
  return { rig, ask };
}

describe('the virtual Kenwood', () => {
  it.each([
    ['kenwood', 10_138_698, 'USB', 'IF00010138698     +00000000002000000 ;'],
    ['elecraft', 7_230_000, 'LSB', 'IF00007230000     -000000 0001000001 ;'],
    ['ts440', 7_230_000, 'AM', 'IF00007230000     +000000 0005000    ;'],
    ['r5000', 9_410_000, 'AM', 'IF00009410000     +0000000000500;'],
    ['qrp-labs', 7_074_000, 'USB', 'IF00007074000     +0.0000000002000000 ;'],
  ] as const)('lays out IF for %s', (dialect, hz, mode, reply) => {
    const { rig, ask } = bench((send) => new VirtualKenwood(send, { dialect }));
    rig.tune(hz);
    rig.setMode(mode);
    expect(ask('IF;')).toBe(reply);
  });

  it('follows VFO B in IF, but not in FA', () => {
    const { rig, ask } = bench((send) => new VirtualKenwood(send));
    rig.selectVfo('B');
    expect(ask('FA;FB;FR;MD;')).toBe('FA00014074000;FB00007030000;FR1;MD3;');
    expect(ask('IF;')).toMatch(/^IF00007030000.{16}31/);
  });

  it('queries the unknown, records what would change it, and is silent when off', () => {
    const { rig, ask } = bench((send) => new VirtualKenwood(send));
    rig.lacks.add('IF');
    expect(ask('XX;IF;TX;FR1;MD0;')).toBe('?;?;');
    expect(rig.faults).toHaveLength(3);
    rig.switchOff();
    expect(ask('FA;')).toBe('');
  });
});

describe('the virtual Yaesu', () => {
  it.each([
    ['ft450', 7_041_000, 'USB', 'IF00107041000+000000200000;'],
    ['ft991', 14_200_000, 'CW-R', 'IF059014200000+000000700000;'],
    ['ftx1', 430_054_020, 'CW', 'IF00000430054020+000000300000;'],
  ] as const)('lays out IF as an %s', (model, hz, mode, reply) => {
    const { rig, ask } = bench((send) => new VirtualYaesu(send, { model }));
    rig.tune(hz);
    rig.setMode(mode);
    expect(ask('IF;')).toBe(reply);
  });

  it.each([
    ['ftdx101', 'VS1;IF059014074000+000000200000;OI059007030000+000000300000;MD02;'],
    ['ft991', '?;IF059007030000+000000300000;OI059014074000+000000200000;MD03;'],
  ] as const)('changes VFO as an %s', (model, replies) => {
    const { rig, ask } = bench((send) => new VirtualYaesu(send, { model }));
    rig.selectVfo('B');
    expect([ask('VS;IF;OI;MD0;'), rig.hz, rig.faults]).toEqual([replies, 7_030_000, []]);
  });
});

describe('the virtual FT-817', () => {
  const QUESTION = bytes('00 00 00 00 03');

  it('gives tens of hertz and the mode', () => {
    const { rig, ask } = bench((send) => new VirtualFt817(send));
    rig.tune(432_100_000);
    expect(ask(QUESTION)).toBe(bytes('43 21 00 00 01'));
    rig.setMode('CW');
    rig.narrow = true;
    expect([ask(QUESTION), rig.faults]).toEqual([bytes('43 21 00 00 82'), []]);
  });

  it('records a mis-framed command, and finds its place after a pause', () => {
    let ms = 0;
    const { rig, ask } = bench((send) => new VirtualFt817(send, { now: () => ms }));
    expect(ask(`;${QUESTION}`)).toBe('');
    ms = 300;
    expect(ask(QUESTION)).toBe(bytes('01 40 74 00 01'));
    expect(rig.faults).toEqual(['3B 00 00 00 00 is mis-framed, or would change the set']);
  });
});

describe('the virtual Icom', () => {
  it('echoes, then answers in four bytes as an IC-735', () => {
    const { rig, ask } = bench(
      (send) => new VirtualIcom(send, { address: 4, frequencyBytes: 4, transceive: false }),
    );
    const question = bytes('FE FE 04 E0 03 FD');
    rig.tune(14_090_000);
    expect(ask(question)).toBe(question + bytes('FE FE E0 04 03 00 00 09 14 FD'));
    rig.switchOff();
    expect(ask(question)).toBe(question);
  });

  it('announces changes', () => {
    const { rig, ask } = bench((send) => new VirtualIcom(send));
    rig.tune(145_580_000);
    rig.setMode('FM');
    expect(ask()).toBe(bytes('FE FE 00 94 00 00 00 58 45 01 FD  FE FE 00 94 01 05 01 FD'));
  });

  it.each([
    [true, 'FE FE E0 94 04 01 01 FD'],
    [false, ''],
  ])('answers address 00 (%s), and never that of another set', (answersBroadcast, reply) => {
    const { ask } = bench((send) => new VirtualIcom(send, { echo: false, answersBroadcast }));
    expect(ask(bytes('FE FE 58 E0 04 FD  FE FE 00 E0 04 FD'))).toBe(bytes(reply));
  });

  it('records commands that would tune it, also when broadcast', () => {
    const { rig, ask } = bench((send) => new VirtualIcom(send));
    ask(bytes('FE FE 94 E0 07 01 FD  FE FE 00 E0 00 00 00 09 14 00 FD  FE FE 94 E0 15 02 FD'));
    expect(rig.faults).toHaveLength(2);
  });

  it('carries chatter, collisions and an empty memory', () => {
    const { rig, ask } = bench((send) => new VirtualIcom(send, { echo: false }));
    rig.chatter(0x58, 7_000_000);
    expect(ask()).toContain(bytes('FE FE E0 58 03 00 00 00 07 00 FD'));
    rig.collide();
    expect(ask()).toBe(bytes('FE FE 00 94 00 00 40 FC FC FC FD'));
    rig.blankMemory = true;
    expect(ask(bytes('FE FE 94 E0 03 FD'))).toBe(bytes('FE FE E0 94 03 FF FD'));
  });
});
