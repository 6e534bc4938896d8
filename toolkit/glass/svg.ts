export { drawFontSheet } from './svg-font-sheet.js';
export { drawLabelledSvg } from './svg-labelled.js';
export { drawGlassesSvg, drawLitSvg } from './svg-lit.js';
