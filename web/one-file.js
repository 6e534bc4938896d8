// Puts the page's script, styles and licences into its HTML, under a policy that allows nothing else.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const packageFolders = new Set();

/** Learns which packages have code in the page, or in its worker. */
export const noteLicences = () => ({
  name: 'note-licences',
  renderChunk(_, { modules }) {
    for (const [id, { renderedLength }] of Object.entries(modules)) {
      const folder = /^[^\0].*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0];
      if (folder && renderedLength) packageFolders.add(folder);
    }
  },
});

function licenceIn(folder) {
  const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  return `== ${name} ==\n\n${file ? readFileSync(join(folder, file), 'utf8') : license}`;
}

const hashOf = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** The simulator and the bundler need `eval`. Neither the page nor a worker can make a request. */
const policyFor = (script, style) =>
  `default-src 'none'; connect-src 'none'; script-src ${hashOf(script)} 'unsafe-eval'; ` +
  `worker-src blob:; style-src ${hashOf(style)}; img-src data:; base-uri 'none'; form-action 'none'`;

export const oneFile = (fileName) => ({
  name: 'one-file',
  enforce: 'post',
  generateBundle(_, bundle) {
    const [html, js, css] = ['.html', '.js', '.css'].map((ending) => {
      const name = Object.keys(bundle).find((each) => each.endsWith(ending));
      const { code, source } = bundle[name];
      Reflect.deleteProperty(bundle, name);
      return String(code ?? source);
    });
    const left = Object.keys(bundle);
    if (left.length) this.error(`the page would need other files: ${left.join(', ')}`);

    // In a script element, HTML takes these for its own.
    const script = js.replace(/<(?=!--|\/?script)/gi, '\\x3c');
    const licences = [
      fileURLToPath(new URL('..', import.meta.url)),
      ...[...packageFolders].sort(),
    ].map(licenceIn);
    const source = html
      .replace(/ *<(script|link rel="stylesheet").*\n/g, '')
      .replace('POLICY', policyFor(script, css))
      .replace('</head>', () => `<style>${css}</style>\n</head>`)
      .replace('</body>', () => `<script type="module">${script}</script>\n</body>`)
      .concat(`<!--\n${licences.join('\n\n').replaceAll('--', '- -')}\n-->\n`);
    this.emitFile({ type: 'asset', fileName, source });
  },
});
