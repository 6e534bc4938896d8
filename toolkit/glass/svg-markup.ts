type Attributes = Record<string, string | number | undefined>;

/** A piece of a picture, drawn from its own top left corner. */
export interface Box {
  width: number;
  height: number;
  markup: string;
}

/** XML has no way to write control characters or half a surrogate pair. */
const escaped = (text: string): string =>
  text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export function element(name: string, attributes: Attributes, markup = ''): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return '';
    return ` ${key}="${typeof value === 'number' ? +value.toFixed(1) : escaped(value)}"`;
  });
  return `<${name}${written.join('')}${markup ? `>${markup}</${name}>` : '/>'}`;
}

export const text = (words: string, attributes: Attributes): string =>
  element('text', attributes, escaped(words));

/** A generous estimate, since the viewer chooses the font. */
export const textWidth = (words: string, fontSize: number): number =>
  [...words].reduce((sum, sign) => sum + (/[MW\u2e80-\u{10ffff}]/u.test(sign) ? 1 : 0.7), 0) *
  fontSize;

export const placed = (x: number, y: number, markup: string): string =>
  element('g', { transform: `translate(${Math.round(x)} ${Math.round(y)})` }, markup);

export const scaled = ({ width, height, markup }: Box, scale: number): Box => ({
  width: width * scale,
  height: height * scale,
  markup: element('g', { transform: `scale(${scale})` }, markup),
});

/** One box above another. */
export function stack(boxes: Box[], gap: number): Box {
  let y = 0;
  let markup = '';
  for (const box of boxes.filter(({ height }) => height)) {
    markup += `${placed(0, y, box.markup)}\n`;
    y += box.height + gap;
  }
  const width = Math.max(0, ...boxes.map((box) => box.width));
  return { width, height: Math.max(0, y - gap), markup };
}

/** One box beside another, standing on the same line. */
export function beside(boxes: Box[], gap: number): Box {
  const height = Math.max(0, ...boxes.map((box) => box.height));
  let x = 0;
  let markup = '';
  for (const box of boxes) {
    markup += placed(x, height - box.height, box.markup);
    x += box.width + gap;
  }
  return { width: Math.max(0, x - gap), height, markup };
}

/** Boxes in lines, like words. */
export function wrapped(boxes: Box[], width: number, gap: number): Box {
  const lines: Box[][] = [];
  let room = 0;
  for (const box of boxes) {
    if (box.width > room) {
      lines.push([]);
      room = width;
    }
    lines[lines.length - 1].push(box);
    room -= box.width + gap;
  }
  return stack(
    lines.map((line) => beside(line, gap)),
    gap,
  );
}

export function svgDocument(title: string, { width, height, markup }: Box): string {
  const size = { width: Math.ceil(width), height: Math.ceil(height) };
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    ...size,
    viewBox: `0 0 ${size.width} ${size.height}`,
    'font-family': 'Helvetica, Arial, sans-serif',
  };
  return `${element('svg', attributes, `\n${element('title', {}, escaped(title))}\n${markup}`)}\n`;
}

/** A box with a margin, on a background that `paint` draws to the size that it is given. */
export function framed(
  box: Box,
  margin: number,
  paint: (size: { width: number; height: number }) => string,
): Box {
  const size = {
    width: Math.ceil(box.width + 2 * margin),
    height: Math.ceil(box.height + 2 * margin),
  };
  return { ...size, markup: `${paint(size)}\n${placed(margin, margin, box.markup)}\n` };
}
