import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { openDiskFile } from '../../../cli/files/disk-file.js';
import { openCapture } from '../../../toolkit/capture/open-capture.js';
import { formatVcd } from '../../../toolkit/capture/write-vcd.js';
import { UserError } from '../../../toolkit/user-error.js';
import { FORMATS, sessionEntries, TEXT_FORMATS } from '../../bench/capture-formats.js';
import { captureFolder } from './capture-folder.js';
import { dsViewSession, saleaeEntries, saleaeSession } from './session-files.js';

const save = captureFolder();
const SEEDED = { seed: 75853, numRuns: 25 };

/** Each change as 'nanoseconds:levels'. */
async function read(contents, sampleHz?) {
  const { play, format, channels } = await openCapture(await openDiskFile(save(contents)), {
    sampleHz,
  });
  const changes: string[] = [];
  const listener = (ns, levels) => {
    const state = `:${levels.join('')}`;
    if (!changes.at(-1)?.endsWith(state)) changes.push(Math.round(ns) + state);
  };
  for await (const fraction of play(listener)) expect(fraction).toBeLessThanOrEqual(1);
  return { format, channels, changes };
}

const recordings = fc
  .record({
    width: fc.integer({ min: 3, max: 20 }),
    sampleHz: fc.constantFrom(2e5, 1e6, 2.5e6, 24e6, 5e8),
    steps: fc.array(fc.tuple(fc.integer({ min: 1, max: 60 }), fc.integer({ min: 1, max: 7 }))),
    word: fc.nat(),
  })
  .map(({ width, sampleHz, steps, word }) => {
    const channels = Array.from({ length: width }, (_, i) => `D${i}`);
    let sample = 0;
    const changes = [[0, 0], ...steps].map(([gap, flips]) => {
      word ^= flips << (gap % (width - 2));
      return [(sample += gap), channels.map((_, i) => (word >> i) & 1)];
    });
    return { channels, sampleHz, changes };
  });

const changesOf = ({ changes, sampleHz }) =>
  changes.map(([sample, levels]) => `${Math.round((sample * 1e9) / sampleHz)}:${levels.join('')}`);

const utf16 = (text) => Buffer.from(text, 'utf16le');
const RESAVED = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'CR alone': (text) => text.replaceAll('\n', '\r'),
  'no last line end': (text) => text.trimEnd(),
  'blank rows': (text) => text.replaceAll('\n', '\n\n'),
  'a title': (text) => `Radio, at power-on\n${text}`,
  'upper case': (text) => text.toUpperCase(),
  gzip: (text) => gzipSync(text),
  'gzip of UTF-16': (text) => gzipSync(utf16(`\ufeff${text}`)),
};
const decimalCommas = (text) => text.replace(/(\d)\.(\d)/g, '$1,$2');
const FROM_A_SPREADSHEET = {
  'semicolons and decimal commas': (text) => decimalCommas(text.replaceAll(',', ';')),
  tabs: (text) => text.replaceAll(',', '\t'),
  'quotes and decimal commas': (text) => decimalCommas(text.replace(/[^,\n]+/g, '"$&"')),
  'spaces after commas': (text) => text.replaceAll(',', ', '),
  'a code fence': (text) => `\`\`\`csv\n${text}\`\`\`\n`,
  'empty cells': (text) => text.replaceAll('\n', ',,\n,,,,\n'),
};

describe.each([
  ...Object.entries(FORMATS),
  ['DSView session', dsViewSession],
  ['Saleae session', saleaeSession],
  ['Saleae session', (recording) => saleaeSession(recording, { version: 1, trimmed: true })],
])('%s', (format, write) => {
  it('gives back any recording', () =>
    fc.assert(
      fc.asyncProperty(recordings, async (recording) => {
        expect(await read(write(recording))).toEqual({
          format,
          channels: recording.channels,
          changes: changesOf(recording),
        });
      }),
      SEEDED,
    ));

  it('is either read or refused in words, whatever damage it has', () =>
    fc.assert(
      fc.asyncProperty(recordings, fc.nat(), fc.uint8Array(), async (recording, place, noise) => {
        const bytes = Buffer.from(write(recording));
        Buffer.from(noise).copy(bytes, place % bytes.length);
        const outcome = await read(bytes).catch((error) => error);
        expect(outcome instanceof UserError || 'changes' in outcome, String(outcome)).toBe(true);
      }),
      SEEDED,
    ));
});

describe.each(Object.keys(TEXT_FORMATS))('%s as people save it', (format) => {
  const ways = format === 'VCD' ? RESAVED : { ...RESAVED, ...FROM_A_SPREADSHEET };
  it.each(Object.keys(ways))('reads the same with %s', (way) =>
    fc.assert(
      fc.asyncProperty(recordings, async (recording) => {
        const { channels, changes } = await read(ways[way](TEXT_FORMATS[format](recording)));
        expect([channels, changes]).toEqual([recording.channels, changesOf(recording)]);
      }),
      { ...SEEDED, numRuns: 3 },
    ),
  );
});

describe('CSV', () => {
  const at = (rate) => `; Channels (3/3): 0, 1, 2\n; Samplerate: ${rate}\n`;
  it.each([
    ['Time[s], a, b, c\n-1e-6, 0, 0, 1\n0, 1, 0, 1', -1000, 0],
    ['Time,a,b,c\nms,V,V,V\n1,0,0,1\n2,1,0,1', 1e6, 2e6],
    ['Notes,Time,a,b,c,More\n"on, at last",0,0,0,1\n,1,1,0,1,off', 0, 1e9],
    ['a,b,c,Time (ms)\n0,0,1,1\n1,0,1,2.5', 1e6, 2.5e6],
    [`${at('1 MHz')}0,1,2\n0,0,1\n0,0,1\n1,0,1`, 0, 2000],
    [`${at('1 MHz')}META samplerate: 1000000\n0,0,1\n1,0,1`, 0, 1000],
    [`${at('200 kHz')}Time,0,1,2\n5,0,0,1\n50,1,0,1`, 5000, 50_000],
    [`${at('1 MHz,,,a note')}0,0,1\n1,0,1`, 0, 1000],
    [`${at('200 kHz')}5,0,0,1\n50,1,0,1`, 5000, 50_000],
    [`${at('24 MHz')}nanoseconds,logic,logic,logic,V DC\n41,0,0,1,0\n984,1,0,1,3.3`, 42, 1000],
    ['; Sample rate: 25 MHz\nTime(s), 0, 1, 2\n0,0,0,1\n4e-08,1,0,1', 0, 40],
    ['Sample, a, b, c\n; Samplerate: 1 MHz\n3, 0, 0, 1\n5, 1, 0, 1', 3000, 5000],
    ['nr,time,a,b,c\n0,0,0,0,1\n1,2e-05,1,0,1', 0, 20_000],
    ['Zeit;Kanal A;Kanal B;Kanal C\n0,000;0;0;1\n0,001;1;0;1', 0, 1e6],
    ['0.000,0,0,1\n0.002,1,0,1', 0, 2e6],
    ['time_us,a,b,c\n0,0,0,1\n7,1,0,1', 0, 7000],
    [Buffer.from('Time (µs),a,b,c\n0,0,0,1\n7,1,0,1', 'latin1'), 0, 7000],
    ['Times;a;b;c\n0 ns;0;0;1\n4.647 800 ms;1;0;1', 0, 4_647_800],
    ['Time [s],a,b,c\n1652396351.000000100,0,0,1\n1652396352.000000125,1,0,1', 100, 1e9 + 125],
  ])('finds the times in %j', async (text, first, second) => {
    expect((await read(text)).changes).toEqual([`${first}:001`, `${second}:101`]);
  });

  it.each([
    ['2024-05-01T12:00:00.000000100+02:00', '2024-05-01T12:00:01.000000141+02:00', 1e9 + 41],
    ['2024-12-31T23:59:59.999999Z', '2025-01-01T00:00:00.000001Z', 2000],
    ['"01.05.2024 09:59:59,5"', '"01.05.2024 10:00:00,25"', 75e7],
    ['5/1/2024 11:59:59.9 AM', '5/1/2024 12:00:00 PM', 1e8],
    ['0:00:00.000001', '0:00:00.000003', 2000],
  ])('counts from the date %s, to the nanosecond', async (first, second, ns) => {
    const { changes } = await read(`Time [s],a,b,c\n${first},0,0,1\n${second},1,0,1`);
    expect(changes).toEqual(['0:001', `${ns}:101`]);
  });

  it.each([
    ['Data[Hex]', '4', 'A00B'],
    ['Data[Hex]', '0x0004', '0xa00b'],
    ['Data[Dec]', '4', '40971'],
    ['Data[Bin]', '100', '1010 0000 0000 1011'],
    ['D7-D0,D15-D8', '4,0', '11,160'],
  ])('spreads %s over the channels', async (label, first, second) => {
    const { channels, changes } = await read(`Time[s], ${label}\n0, ${first}\n1e-6, ${second}`);
    expect([channels[0], channels[15]]).toEqual(['D0', 'D15']);
    expect(changes).toEqual(['0:0010000000000000', '1000:1101000000000101']);
  });

  it('spreads a column named Data only if it is the only one', async () => {
    const { channels, changes } = await read(
      '#Sample rate: 1e+06Hz\n\nTime (s),Data\n0,4\n1e-06,2147483659',
    );
    expect([channels[0], channels[31]]).toEqual(['D0', 'D31']);
    expect(changes).toEqual([`0:001${'0'.repeat(29)}`, `1000:1101${'0'.repeat(27)}1`]);
    expect((await read('Time,Clock,Data,CE\n0,0,1,0')).channels).toEqual(['Clock', 'Data', 'CE']);
  });

  it('holds the level of a channel while it is X', async () => {
    const { channels, changes } = await read('Time,a,b,c\n0,X,1,x\n1,1,X,X\n2,0,0,X\n3,X,X,X');
    expect(channels).toEqual(['a', 'b', 'c']);
    expect(changes).toEqual(['0:010', '1000000000:110', '2000000000:000']);
  });

  it('takes the sample rate from the user', async () => {
    expect((await read('0,0,1\n1,0,1', 2e6)).changes).toEqual(['0:001', '500:101']);
  });

  it('counts lines rightly when a CRLF straddles two pieces of the file', async () => {
    const text = `${'-'.repeat(65535)}\r\nTime,a,b,c\r\n0,0,0,1\r\n1,0,0,7\r\n`;
    await expect(read(text)).rejects.toThrow('line 4:');
  });
});

describe('VCD', () => {
  it("reads a simulator's dump: sections over lines, vectors, x and z", async () => {
    const { channels, changes } = await read(
      '$timescale\n10ns\n$end $scope module top $end $var reg 1 # clk $end $var wire 8 b bus $end\n' +
        '$var wire 1 $ do $end $var wire 1 # alias $end $var reg 1 id ce $end $upscope $end $enddefinitions $end\n' +
        '$dumpvars x# z$ b1010 b $end #3 b1 # $comment #9 $end #5 x# 0$ 1id',
    );
    expect([channels, changes]).toEqual([
      ['clk', 'do', 'ce'],
      ['0:010', '30:110', '50:101'],
    ]);
  });

  it('reads a vector where one holds all the channels', async () => {
    const { channels, changes } = await read(
      '$timescale 1 ns $end $var wire 3 ! D [2:0] $end $enddefinitions $end #0 b1 ! #5 b11x !',
    );
    expect([channels, changes]).toEqual([
      ['D0', 'D1', 'D2'],
      ['0:100', '5:111'],
    ]);
  });

  it('is written on the coarsest timescale that keeps the edges apart', () => {
    const timescale = (...times) =>
      formatVcd(
        ['CL'],
        times.map((ns, i) => [ns, 0, ~i & 1]),
      ).split('\n')[0];
    expect(timescale(4000, 8000, 3e9)).toBe('$timescale 1 us $end');
    expect(timescale(4000, 4160)).toBe('$timescale 100 ns $end');
    expect(timescale(4000, 4008)).toBe('$timescale 1 ns $end');
  });

  it('is written with every edge in its order, whatever the names', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.string(), { minLength: 3, maxLength: 3 }),
        fc.array(fc.tuple(fc.integer({ min: 1, max: 1e7 }), fc.nat(2))),
        async (names, steps) => {
          const levels = [0, 0, 0];
          const states = ['000'];
          let ns = 0;
          const edges = steps.map(([gap, channel]) => {
            levels[channel] ^= 1;
            states.push(levels.join(''));
            return [(ns += gap), channel, levels[channel]];
          });
          const { changes } = await read(formatVcd(names, edges.reverse()));
          expect(changes.map((change) => change.slice(-3))).toEqual(states);
        },
      ),
      SEEDED,
    ));
});

describe('a file that cannot be read', () => {
  const CSV = 'Time [s],a,b,c\n0,0,0,1\n';
  const VCD = '$timescale 1 us $end $var wire 1 ! a $end $enddefinitions $end\n';
  const changes = [
    [0, [0, 1, 0]],
    [9, [1, 1, 0]],
  ];
  const recording = { channels: ['a', 'b', 'c'], sampleHz: 1e6, changes };
  const entries = sessionEntries(recording, 1);
  const withLongerRun = saleaeEntries(recording);
  withLongerRun['digital-0.bin'][withLongerRun['digital-0.bin'].length - 1]++;
  const without = (name) =>
    zipSync(Object.fromEntries(Object.entries(entries).filter(([key]) => key !== name)));
  const withMetadata = (from, to) =>
    zipSync({
      ...entries,
      metadata: strToU8(Buffer.from(entries.metadata).toString().replace(from, to)),
    });

  /** A zip whose directory says that each part unpacks to `bytes`. */
  function claiming(bytes) {
    const zip = Buffer.from(zipSync(entries));
    for (const { index } of zip.toString('latin1').matchAll(/PK\cA\cB.{42}logic/gs)) {
      zip.writeUInt32LE(bytes, index + 24);
    }
    return zip;
  }

  it.each([
    ['nothing in it', '', 'no rows of samples'],
    ['endless prose', 'words\n'.repeat(5000), 'under 1000 lines of heading, which is the limit'],
    ['an endless line', 'x'.repeat(200_000), 'line 1: it is over 65536 characters'],
    ['binary contents', Buffer.from('RIFF\0\0\0'), 'export the capture as CSV or VCD'],
    ["Saleae's binary export", Buffer.from('<SALEAE>\0\0\0'), 'File > Export Data'],
    ['a later .sal', saleaeSession(recording, { version: 3 }), 'File > Export Data'],
    ['a .sal whose runs do not add up', zipSync(withLongerRun), 'not in a form that is known'],
    ["a .dsl of DSView's oscilloscope", zipSync({ header: strToU8('') }), 'export it as CSV'],
    ['half a gzip', gzipSync(CSV.repeat(9)).subarray(0, 20), 'is damaged'],
    ['a gzipped session', gzipSync(zipSync(entries)), 'run gunzip on it'],
    ['a table of bytes', 'Time [s],MOSI,MISO\n0.1,0x41,0x00', "analyser's table"],
    ['a word that is too wide', 'Time[s], Data[Hex]\n0, 1FFFF', 'not a word of 16 channels'],
    [
      'times of their own',
      'Time,a,Time,b\n0,0,0,1\n1,1,2,0',
      'line 3: the channels have different',
    ],
    [
      'too many channels',
      `${CSV.slice(0, 8)}${',a'.repeat(129)}\n0${',0'.repeat(129)}`,
      'over 128',
    ],
    ['voltages with no times', '1,2,3\nVolt,Volt,Volt\n0.1,0.1,4.9', 'give ⟦sampleRate⟧'],
    ['no times', 'logic,logic,logic\n0,0,1', 'give ⟦sampleRate⟧'],
    ['decimal commas between commas', 'Time,a,b,c\n4,12,0,0,1', /line 2: .*with semicolons/],
    ['a short row', `${CSV}1,0,1`, 'line 3: channel "c" is ""'],
    ['a long row', `${CSV}1,5,0,1,1`, 'line 3: this row has 5 cells, but the first has 4'],
    ['a bad first row', 'Time,D0,D1,D2\nn/a,0,0,1\n1,0,1,1', 'line 2: "n/a" is not a time'],
    ['a gap in the first row', 'Time,D0,D1,D2\n0,,0,1\n1,0,1,1', 'line 2: channel "D0" is ""'],
    ['a voltage', `${CSV}1,0,3.3,1`, 'line 3: channel "b" is "3.3", not 0 or 1'],
    ['an empty level', `${CSV}1,0,,1`, 'line 3: channel "b" is ""'],
    ['a bad time', `${CSV}\x1b[2J,0,1,1`, 'line 3: "?[2J" is not a time'],
    ['rows out of order', `${CSV}2,0,1,1\n1,0,0,1`, 'line 4: time runs backwards'],
    ['VCD times out of order', `${VCD}#5\n#4`, 'line 3: time runs backwards'],
    ['an undeclared signal', `${VCD}1?`, 'line 2: no $var declares the signal "?"'],
    ['no timescale', '$var wire 1 ! a $end $enddefinitions $end', 'no $timescale'],
    [
      'an endless section',
      `$comment\n${'a\n'.repeat(20_000)}`,
      'line 10002: $comment has over 10000 words',
    ],
    ['another kind of zip', without('metadata'), 'not a .sr, .dsl or .sal session'],
    ['a missing part', without('logic-1-4'), 'its part logic-1-4 is missing'],
    ['no sample rate', withMetadata('samplerate', 'x'), 'give ⟦sampleRate⟧'],
    ['a huge sample', withMetadata('unitsize=1', 'unitsize=1e9'), 'over 128 channels'],
    ['half a zip', zipSync(entries).subarray(0, 300), 'is damaged'],
    ['a zip that expands without end', claiming(4e9), 'unpacks to over 32 GB'],
    ['a zip that understates its size', claiming(0), 'is damaged'],
  ])('is refused for %s', async (_, contents, message) => {
    await expect(read(contents)).rejects.toThrow(message);
  });

  it('is refused if it is absent, or a folder', async () => {
    await expect(openDiskFile(`${save('')}.absent`)).rejects.toThrow('no such file');
    await expect(openDiskFile(dirname(save('')))).rejects.toThrow('this is a folder');
  });
});
