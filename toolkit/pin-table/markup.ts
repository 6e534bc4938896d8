// What surrounds a table's words: comment signs, boxes, and the marks of Markdown, HTML and LaTeX.

const BOX_SIDES = /[│┃║┆┊¦]/g;
const COMMENT_SIGNS = /(?<!\S)(\/\*+!?|\(\*|<!--)|(\*\/|\*\)|-->)(?!\S)|\/\/+!?|^REM\b/gm;
/** A comment after a row's entries, unless it is the row's label. */
const REMARK = /(?<=[\w,}]) +\/\/(?! *(SEG|PIN|COM|BP))[ \w].*/gim;
const COMMENT_LEADER = /^(?:[*#;%!>']+|--+|::) ?(?=[\w"'*`])/;
const LATEX_LINE_END = /(?<=\s)\\\\( *\\hline)? *$/gm;
const LINK = /\[([^[\]\n]+)\]\([^()\s]*\)/g;
const MARKS_AROUND = /^(\*{1,3}|_{1,2}|`+|~~|'|")(?=.*[^*_`])(.+)\1$/;
const MARKS_WITHIN = /(\*\*|`)([^*`]+)\1/g;

/** A row of an HTML table as one of bars, on as many lines. */
const fromHtml = (row: string) =>
  row.replace(/\s+/g, ' ').replace(/<t[dh]\b[^>]*>/gi, '|') + row.replace(/[^\n]/g, '');

/** Without comment signs, or the invisible and full-width characters that come from a PDF. */
export const plainText = (text: string): string =>
  text
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Cf}/gu, '')
    .replace(/<tr\b[^]{0,20000}?<\/tr>/gi, fromHtml)
    .replace(/<br ?\/?>|&nbsp;/gi, ' ')
    .replace(/<\/?(t[rdh]|b|i|em|strong|code|su[bp]|span|p)\b[^<>\n]*>/gi, '')
    .replace(LINK, '$1')
    .replace(LATEX_LINE_END, '')
    .replace(BOX_SIDES, '|')
    .replace(REMARK, '')
    .replace(COMMENT_SIGNS, (sign) => ' '.repeat(sign.length));

function unmarked(text: string): string {
  const inner = MARKS_AROUND.exec(text.replace(MARKS_WITHIN, '$2'))?.[2];
  if (inner !== undefined) return unmarked(inner.trim());
  return text.replace(MARKS_WITHIN, '$2').replace(/\\(?=[-_*#.+])/g, '');
}

/** Without emphasis, code marks, escapes or quotes. A line's first cell may start with a comment sign. */
export function plainCell(field: string, isFirst: boolean): string {
  const text = unmarked(field.replace(/\s+/g, ' ').trim());
  return isFirst ? unmarked(text.replace(COMMENT_LEADER, '')) : text;
}
