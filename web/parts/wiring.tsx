import { useMemo } from 'preact/hooks';
import type { Circuit } from '../../toolkit/circuit/circuit.js';
import { drawWiring } from '../../toolkit/circuit/svg.js';
import { wiringLines } from '../../toolkit/circuit/words.js';
import { download } from '../host/alone.js';
import { shop } from '../shop.js';
import { More } from './field.js';

export function Wiring({ circuits }: { circuits: Circuit[] }) {
  const { board } = shop.draft;
  const words = wiringLines(board, 'the faceplate', circuits).join('\n');
  const drawing = useMemo(() => drawWiring(board, circuits), [words]);
  return (
    <>
      <div class="wiring" tabIndex={0}>
        <img
          src={`data:image/svg+xml,${encodeURIComponent(drawing)}`}
          alt="The wiring, which follows in words"
        />
      </div>
      <div class="line">
        <button onClick={() => download('wiring.svg', drawing)}>Save the drawing</button>
      </div>
      <More title="The same in words">
        <pre class="report" tabIndex={0}>
          {words}
        </pre>
      </More>
    </>
  );
}
