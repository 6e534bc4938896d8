import { fail, refuse } from '../check.js';

/** A font has ASCII from the space on, a blank, and a code for each extra character with a glyph. */
export const FIRST_IN_FONT = 32;
const UNKNOWN = '\x7f';
const FIRST_EXTRA = 128;

/** Some builds of Espruino hold text as bytes of UTF-8. */
const STRINGS_ARE_BYTES = '\u20ac'.charCodeAt(0) < 256;

const isPrintable = (character: string) =>
  character.length === 1 && character >= ' ' && character <= '~';

/** Of a character's first two bytes, where strings are bytes. */
const codePoint = (character: string): number =>
  STRINGS_ARE_BYTES && character.length > 1 && character.charCodeAt(0) >> 5 === 6
    ? ((character.charCodeAt(0) & 31) << 6) | (character.charCodeAt(1) & 63)
    : character.charCodeAt(0);

/** Splits text into characters, each with all its code units and accents. */
function characters(text: string): string[] {
  const found: string[] = [];
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    // A continuation byte or a low surrogate; or a combining accent, from U+0300.
    const continues = STRINGS_ARE_BYTES
      ? (code >> 6 === 2 && i && text.charCodeAt(i - 1) > 127) ||
        (code === 0xcc && text.charCodeAt(i + 1) >> 6 === 2)
      : code >> 10 === 0x37 || code >> 6 === 0xc;
    if (continues && i) found[found.length - 1] += text[i];
    else found.push(text[i]);
  }
  // On Espruino a Latin-1 character is two bytes if it was typed, and one if it was escaped.
  return found.map((one) =>
    codePoint(one) >> 7 === 1 ? String.fromCharCode(codePoint(one)) : one,
  );
}

/** The letter under an accent, or the Latin twin of a Greek or Cyrillic letter's capital. */
function plainLetter(character: string): string {
  const code = codePoint(character);
  if (code < 0xc0) return isPrintable(character[0]) ? character[0] : UNKNOWN;
  // Romanian's S and T with a comma lie further on.
  if (code >> 2 === 0x218 >> 2) return 'SsTt'[code & 3];
  const greek = 'A EHI O Y IAB  EZH IK MN O P  TY X  IYAEHIYAB  EZH IK MN O P  TY X  IYOY';
  const cyrillic =
    'E   SIIJ     Y A B  E    K MHO PCTY X          A B  E    K MHO PCTY X          EE   SIIJ';
  const latin =
    'AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsaaaaaaaceeeeiiiidnooooo ouuuuypy' +
    'AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL' +
    'lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs';
  // Espruino throws for a negative index in brackets.
  const twin = greek.charAt(code - 0x386) || cyrillic.charAt(code - 0x401);
  return latin.charAt(code - 0xc0) || (twin > ' ' ? twin : UNKNOWN);
}

/** One character's code in the fonts, given the extra characters that those have. */
export function codeOf(character: string, extras: string[]): number {
  const one = characters(character)[0];
  const extra = extras.indexOf(one);
  return extra < 0 ? plainLetter(one).charCodeAt(0) : FIRST_EXTRA + extra;
}

/** Text with one code of the fonts for each character. */
export const toFontCodes = (text: string, extras: string[]): string =>
  /[^ -~]/.test(text)
    ? characters(text)
        .map((one) => (isPrintable(one) ? one : String.fromCharCode(codeOf(one, extras))))
        .join('')
    : text;

/** The extra characters once this one has a glyph. */
export function withCharacter(extras: string[], character: unknown): string[] {
  const found = typeof character === 'string' ? characters(character) : [];
  if (found.length !== 1) refuse("a glyph's name", character, 'one character');
  if (isPrintable(found[0]) || extras.includes(found[0])) return extras;
  if (STRINGS_ARE_BYTES && FIRST_EXTRA + extras.length > 255) {
    fail('no room for another glyph beyond ASCII; redefine one');
  }
  return extras.concat(found);
}
