import { drawingOf } from '../../toolkit/sim/player.js';
import type { Recording } from '../../toolkit/workshop/dropped.js';
import type { Imported } from '../../toolkit/workshop/imports.js';
import { Card } from '../parts/controls.js';
import { DropZone } from '../parts/drop.js';
import { Fields, More } from '../parts/field.js';
import { Glass } from '../parts/glass.js';
import { Says } from '../parts/notice.js';
import { act, shop } from '../shop.js';

function Capture({ imported, recording }: { imported: Imported; recording: Recording }) {
  const { pictures, report, chip } = recording;
  const { picture } = imported;
  const { glass } = shop.draft.sheet;
  return (
    <>
      {glass?.chip.name === chip && (
        <Glass {...drawingOf([{ panel: glass.panel, lit: pictures[picture] }])} />
      )}
      <label class="field">
        Picture {picture + 1} of {pictures.length}, marked in the mapper
        <input
          type="range"
          disabled={pictures.length < 2}
          max={pictures.length - 1}
          value={picture}
          onInput={({ currentTarget: { value } }) => act(() => (imported.picture = Number(value)))}
        />
      </label>
      <details>
        <summary>The decoder's report</summary>
        <pre class="report" tabIndex={0}>
          <Says message={report} />
        </pre>
      </details>
    </>
  );
}

function LastImport({ imported }: { imported: Imported }) {
  const { file, contents, notes } = imported;
  const facts = <Fields fields={shop.imports.fields(act)} />;
  return (
    <Card title={`From ${file.name}`}>
      {notes.map((note) => (
        <p class="hint">
          <Says message={note} />
        </p>
      ))}
      {contents.kind === 'capture' && <Capture imported={imported} recording={contents} />}
      {contents.kind === 'table' ? facts : <More title="Read it another way">{facts}</More>}
      <div class="line">
        {contents.kind === 'table' && (
          <button onClick={() => act(() => shop.drop(file))}>
            Read it again for {shop.draft.chip.name}
          </button>
        )}
        <button onClick={() => act(() => (shop.imports.last = undefined))}>Close</button>
      </div>
    </Card>
  );
}

export function Import() {
  const { last } = shop.imports;
  return (
    <>
      <DropZone>Drop in a pin table, a capture or a panel file</DropZone>
      {last && <LastImport key={last.file.name} imported={last} />}
    </>
  );
}
