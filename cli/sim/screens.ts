import type { SimScreen } from '../../toolkit/sim/session.js';

/** Prints each picture below the last. */
export const scrollingScreen: SimScreen = {
  picture: (text) => console.log(text),
  print: (text) => console.log(text),
  close() {},
};

const ESC = '\x1b';

/** Keeps the picture at the top of the terminal, while text scrolls beneath it. */
export function pinnedScreen(
  out: NodeJS.WriteStream,
  caption: () => string,
  aboveText: (print: () => void) => void,
): SimScreen {
  let latest = '';
  let height = 0;
  /** Printed again each time that the picture needs more room. */
  let recent: string[] = [];

  function picture(text: string): void {
    latest = text;
    const lines = [...text.split('\n'), caption()];
    if (lines.length > height) {
      height = lines.length;
      const layout = `${ESC}[2J${ESC}[${height + 1};${out.rows}r${ESC}[${height + 1};1H`;
      aboveText(() => out.write(layout + recent.join('')));
    }
    while (lines.length < height) lines.push('');
    const clipped = lines.map((line) => `${line.slice(0, out.columns)}${ESC}[K`);
    out.write(`${ESC}7${ESC}[H${clipped.join('\r\n')}${ESC}8`);
  }

  const redraw = () => {
    height = 0;
    if (latest) picture(latest);
  };
  out.on('resize', redraw);
  return {
    picture,
    print(text) {
      recent = [...recent.slice(-out.rows), `${text}\n`];
      aboveText(() => out.write(`${text}\n`));
    },
    close() {
      out.off('resize', redraw);
      out.write(`\r${ESC}[K${ESC}7${ESC}[r${ESC}8`);
    },
  };
}
