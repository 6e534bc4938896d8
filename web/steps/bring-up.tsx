import { attempt } from '../../toolkit/user-error.js';
import { optionFields, projectFields, type Field } from '../../toolkit/workshop/fields.js';
import { ConsoleGate } from '../parts/console-gate.js';
import { Card, Switch } from '../parts/controls.js';
import { FieldControl, Fields, More } from '../parts/field.js';
import { Faceplate } from '../parts/glass.js';
import { Says } from '../parts/notice.js';
import { Repl } from '../parts/repl.js';
import { act, shop } from '../shop.js';
import { LadderKeys } from './ladder-keys.js';

/** Bias or duty, which are tried by turns while one looks at the glass. */
function Fraction({ field }: { field: Field }) {
  const { title, help, control, value = field.usual } = field;
  const choices = control.type === 'menu' ? control.choices : [];
  if (choices.length < 2) {
    return (
      <p class="hint">
        {shop.draft.chip.name} has 1/{value} {title.toLowerCase()} only.
      </p>
    );
  }
  return (
    <div class="line">
      <Switch
        label={title}
        value={value}
        options={choices}
        onChange={(each) => act(() => field.set(each))}
      />
      <p class="hint beside">{help}</p>
    </div>
  );
}

function Said() {
  const { bringUp } = shop;
  const { test, verdict, lamp } = bringUp;
  const checks = lamp === 'checklist' ? (attempt(() => bringUp.checks) ?? []) : [];
  return (
    <div class="said" role="status">
      {verdict && <p>{verdict}</p>}
      {checks.length > 0 && (
        <p>All on is sent twice a second now, so a mended wire shows at once.</p>
      )}
      {checks.map((check) => (
        <label class="check" key={check}>
          <input type="checkbox" />
          <Says message={check} />
        </label>
      ))}
      {test && <p class="ask">{test.question}</p>}
      {test && (
        <fieldset class="line" disabled={!shop.isSettled}>
          <button onClick={() => act(() => bringUp.answer(true))}>Yes</button>
          <button onClick={() => act(() => bringUp.answer(false))}>No</button>
        </fieldset>
      )}
    </div>
  );
}

export function BringUp() {
  const { draft, bench } = shop;
  const { bias, duty, ...others } = optionFields(draft);
  return (
    <div class="columns bench">
      <Faceplate />
      <div class="stack work">
        <ConsoleGate />
        <Card title="Light it">
          <p>With all on, every segment should be dark and even.</p>
          <fieldset class="line" disabled={!bench}>
            <button onClick={() => act(() => shop.light('allOn'))}>All on</button>
            <button onClick={() => act(() => shop.light('allOff'))}>All off</button>
            {draft.chip.keyAddress && (
              <button onClick={() => act(() => shop.watchKeys())}>Print each key's number</button>
            )}
          </fieldset>
          {[bias, duty].map((field) => field && <Fraction field={field} />)}
          <More title={`All options of ${draft.chip.name}`}>
            <Fields fields={Object.values(others)} />
          </More>
        </Card>
        <Card title="Blank, or lit only in part?">
          <fieldset class="line" disabled={!bench}>
            <button onClick={() => act(() => shop.light('checklist'))}>
              Go through the checklist
            </button>
            <button onClick={() => act(() => shop.bringUp.checkVariant())}>
              Check the chip's variant
            </button>
          </fieldset>
          <Said />
          <FieldControl field={projectFields(draft).clockHz} />
        </Card>
        {!draft.chip.keyAddress && <LadderKeys />}
      </div>
      <div class="stack side">
        <Repl bench={bench} hint="help()" />
      </div>
    </div>
  );
}
