import { gapsIn, type Labels } from '../../toolkit/mapper/labels.js';
import { SHIPPED_PANELS } from '../../toolkit/panel/panels.js';
import { describeBits, describeParts } from '../../toolkit/panel/summary.js';
import { Drawing } from '../mapper/drawing.js';
import { Import } from '../mapper/import.js';
import { useMapper } from '../mapper/mapper.js';
import { QuestionBar } from '../mapper/question-bar.js';
import { Strip } from '../mapper/strip.js';
import { ConsoleGate } from '../parts/console-gate.js';
import { Card } from '../parts/controls.js';
import { Faceplate } from '../parts/glass.js';
import { Notice } from '../parts/notice.js';
import { SaveForm } from '../parts/save-form.js';
import { act, shop } from '../shop.js';

const SHORTCUTS = [
  ['← →', 'The cell, step or icon before or after'],
  ['↑ ↓', 'Round the strokes of a cell'],
  ['Enter', 'This one is lit; with Shift, it is tied to more'],
  ['Any letter', "Starts an icon's name"],
  ['Delete', 'Nothing is lit'],
  ['Y, N', 'Answer a question of yes or no'],
  ['Ctrl+Z, Esc', 'Undo; leave a correction'],
];

const answersIn = ({ labels: { size } }: { labels: Labels }) =>
  `${size} answer${size === 1 ? '' : 's'}`;

function PanelCard() {
  const { sheet } = shop.draft;
  const { glass, fault, labels, aside } = sheet;
  const gaps = sheet.isComplete ? gapsIn(labels) : [];
  return (
    <Card title="The panel">
      {sheet.isEmpty && (
        <p class="hint">
          The map of a glass is called its panel. This one has no stroke or icon yet.
        </p>
      )}
      {fault && <Notice kind="warning" message={fault} />}
      {glass && (
        <ul class="summary">
          {[...describeParts(glass), describeBits(glass)[0]].map((line) => (
            <li>{line}</li>
          ))}
        </ul>
      )}
      {gaps.length > 0 && (
        <Notice kind="warning">With no stroke, these are left out: {gaps.join(', ')}.</Notice>
      )}
      <SaveForm kind="panel" />
      <div class="line">
        {labels.size > 0 && <button onClick={() => act(() => sheet.replace())}>Start over</button>}
        {[...labels.values()].includes(null) && (
          <button onClick={() => act(() => shop.desk.mapping.askAboutUnlit())}>
            Ask about the unlit ones
          </button>
        )}
        {aside.map((contents) => (
          <button onClick={() => act(() => sheet.replace(contents))}>
            Bring back {answersIn(contents)}
          </button>
        ))}
      </div>
    </Card>
  );
}

/** Maps that are not the one in sight: on the board, or for another chip or duty. */
function OtherMaps() {
  const { draft, desk } = shop;
  const others = draft.sheets.filter(
    (sheet) =>
      sheet !== draft.sheet &&
      sheet.labels.size &&
      !Object.hasOwn(SHIPPED_PANELS, sheet.stored?.reference ?? ''),
  );
  return (
    <>
      {desk.offered?.sheet === draft.sheet && (
        <Notice>
          <span class="grow">The board holds another map, of {answersIn(desk.offered)}.</span>
          <button onClick={() => act(() => desk.takeOffered())}>Open the board's map</button>
        </Notice>
      )}
      {others.map((sheet) => (
        <Notice>
          <span class="grow">
            Your {sheet.labels.size} answers for {sheet.chip.name} in 1/{sheet.duty} duty are kept.
          </span>
          <button onClick={() => act(() => draft.use(sheet))}>Go back to {sheet.chip.name}</button>
        </Notice>
      ))}
    </>
  );
}

export function MapStep() {
  const mapper = useMapper();
  return (
    <div class="columns bench">
      <Faceplate />
      <div class="stack work">
        <ConsoleGate />
        {shop.imports.last?.warnings.map((warning) => (
          <Notice kind="warning" message={warning} />
        ))}
        <OtherMaps />
        <section class="card mapper" aria-label="The mapper">
          <QuestionBar mapper={mapper} />
          <Drawing mapper={mapper} />
          <Strip mapper={mapper} />
          <details>
            <summary>With the keyboard</summary>
            <dl class="shortcuts">
              {SHORTCUTS.map(([keys, does]) => (
                <>
                  <dt>{keys}</dt>
                  <dd>{does}</dd>
                </>
              ))}
            </dl>
          </details>
        </section>
      </div>
      <div class="stack side">
        <Import />
        <PanelCard />
      </div>
    </div>
  );
}
