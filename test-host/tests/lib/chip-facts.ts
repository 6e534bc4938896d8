// From the datasheets' pin tables and frame figures; where there is no figure, from drivers or by
// inference. Nothing here is read from the library.
import { range } from './setup.js';

export const ADDRESS_ON_THE_WIRE = {
  lc75813: '00000010',
  lc75823: '10000010',
  lc75824: '10000010',
  lc75826: '10000010',
  lc75834: '01100010',
  lc75836: '01100010',
  lc75839: '10001010',
  lc75844: '00100010',
  lc75847: '10100001',
  lc75850: '10000010',
  lc75853: '01000010',
  lc75854: '01000010',
  lc75874: '10100010',
  lc75879: '10100010',
  lc75883: '01000010',
};

export const CHIP_NAMES = Object.keys(ADDRESS_ON_THE_WIRE);

const QUARTER = [1, 2, 3, 4];
const THIRD = [1, 2, 3];
const REVERSED = [3, 2, 1];
const LC75839_QUARTER = [...range(1, 50), 52, 53];
const LC75879_QUARTER = [...range(1, 66), 68, 69];

/** Chip, options, pins and COMs in the order of their D-numbers, block length, block ends. */
const TABLE = [
  ['lc75813', {}, range(1, 86), QUARTER, 104, [88, 176, 260, 344]],
  ['lc75813', {}, range(1, 87), THIRD, 104, [87, 174, 261]],
  ['lc75823', {}, range(1, 52), REVERSED, 160, [156]],
  ['lc75824', {}, range(1, 51), QUARTER, 64, [52, 104, 156, 204]],
  ['lc75826', {}, range(1, 52), QUARTER, 72, [52, 104, 152, 208]],
  ['lc75834', {}, range(1, 34), QUARTER, 48, [36, 72, 108, 136]],
  ['lc75836', {}, range(1, 35), QUARTER, 48, [36, 72, 108, 140]],
  ['lc75839', { variant: 'a' }, LC75839_QUARTER, QUARTER, 72, [52, 104, 152, 208]],
  ['lc75839', { variant: 'b' }, LC75839_QUARTER, QUARTER, 72, [52, 104, 152, 208]],
  ['lc75839', { variant: 'a' }, range(1, 53), THIRD, 72, [51, 111, 159]],
  ['lc75839', { variant: 'b' }, range(1, 53), THIRD, 72, [51, 108, 159]],
  ['lc75839', { variant: 'even' }, range(1, 53), THIRD, 72, [54, 108, 159]],
  ['lc75844', { variant: 'a' }, range(1, 22), QUARTER, 56, [44, 88]],
  ['lc75844', { variant: 'b' }, range(1, 22), QUARTER, 56, [44, 88]],
  ['lc75847', {}, range(1, 105), QUARTER, 128, [108, 212, 316, 420]],
  ['lc75847', {}, range(1, 106), THIRD, 128, [108, 213, 318]],
  ['lc75850', {}, range(1, 52), REVERSED, 160, [156]],
  ['lc75853', { keys: 20 }, range(1, 42), THIRD, 56, [42, 84, 126]],
  ['lc75854', { keys: 20 }, range(1, 41), QUARTER, 56, [44, 84, 124, 164]],
  ['lc75874', {}, range(1, 66), QUARTER, 80, [68, 136, 200, 264]],
  ['lc75879', {}, LC75879_QUARTER, QUARTER, 80, [68, 136, 200, 272]],
  ['lc75879', {}, range(1, 69), THIRD, 80, [69, 141, 207]],
  ['lc75883', {}, range(1, 57), THIRD, 72, [57, 114, 171]],
];

/** Every chip in every duty and variant, with all its pins as segments. */
export const LAYOUTS = TABLE.map(([name, extra, pins, coms, blockBits, ends]) => {
  const options = { duty: coms.length, ...extra };
  return {
    title: [name, ...Object.entries(options).map((entry) => entry.join(' '))].join(', '),
    name,
    options,
    blockBits,
    ends,
    /** The pin and COM of D1, D2 and so on. */
    places: pins.flatMap((pin) => coms.map((com) => `S${pin}/COM${com}`)),
  };
});

export const layoutsOf = (...names) => LAYOUTS.filter(({ name }) => names.includes(name));
