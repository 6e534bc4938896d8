import { useState } from 'preact/hooks';
import { SCANNED_KEYS } from '../../toolkit/config/radio-controls.js';
import { warningsFor } from '../../toolkit/config/warnings.js';
import { attempt } from '../../toolkit/user-error.js';
import { buttonFields, keyField, type Field } from '../../toolkit/workshop/fields.js';
import { Card } from '../parts/controls.js';
import { FieldControl } from '../parts/field.js';
import { Glass } from '../parts/glass.js';
import { Knob } from '../parts/knob.js';
import { Notice } from '../parts/notice.js';
import { Repl } from '../parts/repl.js';
import { act, host, shop } from '../shop.js';
import { RadioSettings } from './radio-settings.js';

const PUSH_MS = { press: 100, hold: 1000, longHold: 3200 };

/** The title of the action that a button or a key has. */
const doing = ({ control, value, usual }: Field) =>
  control.type === 'menu' ? control.choices.find(([each]) => each === (value ?? usual))?.[1] : '';

function Hands() {
  const { draft } = shop;
  const project = attempt(() => draft.project);
  const label = draft.radio.spec.pins.includes('knobA')
    ? 'Tuning knob'
    : "The virtual set's tuning";
  const fields = buttonFields(draft);
  return (
    <fieldset class="hands" disabled={!shop.bench}>
      {draft.radio.source === 'program' ? (
        <span>
          Give it a frequency at the REPL below: <kbd>radio.report(7074000)</kbd>
        </span>
      ) : (
        <>
          <Knob label={label} />
          <span>{label}</span>
        </>
      )}
      <div class="line">
        {project?.pins.push !== undefined &&
          (['press', 'hold', 'longHold'] as const).map((how) => {
            const field = { ...fields[how], value: project.radio?.config.button[how] };
            return (
              <button
                class="push"
                onClick={() => act(() => shop.simulated.simulation.push(PUSH_MS[how]))}
              >
                <small>{field.title}</small> {doing(field)}
              </button>
            );
          })}
      </div>
    </fieldset>
  );
}

interface KeysProps {
  keys: number[];
  isRadio: boolean;
  onPress(key: number): void;
}

function Keys({ keys, isRadio, onPress }: KeysProps) {
  const press = (key: number) => {
    onPress(key);
    void act(() => shop.simulated.type(`.key ${key}`));
  };
  return (
    <div class="keys" role="group" aria-label="The faceplate's keys">
      {keys.map((key) => {
        const field = isRadio ? keyField(shop.draft, key) : undefined;
        return (
          <button
            aria-label={`Key ${key}`}
            title={field?.value ? doing(field) : undefined}
            class={field?.value ? 'bound' : ''}
            onClick={() => press(key)}
          >
            {key}
          </button>
        );
      })}
    </div>
  );
}

/** What the wiring alone does not call for, and the first step has not told of. */
function radioWarnings(): string[] {
  const { project, consoleProject } = shop.draft;
  const aboutWiring = warningsFor(consoleProject);
  return warningsFor(project).filter((warning) => !aboutWiring.includes(warning));
}

export function TryIt() {
  const { draft, bench, awaited } = shop;
  const { simulated } = shop.benches;
  const program = host.wishes?.program;
  const isRadio = !program && draft.isRadio;
  const keys = program ? SCANNED_KEYS : draft.radio.keys;
  const hasKeys = program ? simulated?.simulation.hasKeys : keys.length > 0;
  const [lastKey = keys[0], setLastKey] = useState<number>();
  const warnings = (isRadio && attempt(radioWarnings)) || [];
  return (
    <div class="stack">
      {draft.sheet.isEmpty && !program && (
        <Notice>Nothing is mapped yet, so this is built for a generic glass.</Notice>
      )}
      {warnings.map((warning) => (
        <Notice kind="warning" message={warning} />
      ))}
      <section class="radio" aria-label="The simulated radio">
        <div class="window">
          {simulated?.glass && <Glass {...simulated.glass} />}
          {awaited && (
            <p>
              <b>Which {awaited.title.toLowerCase()} does your set have?</b> Choose it below.{' '}
              {awaited.help}
            </p>
          )}
        </div>
        {isRadio && <Hands />}
        {hasKeys && <Keys keys={keys} isRadio={isRadio} onPress={setLastKey} />}
      </section>
      <div class="columns wide-first">
        {program ? (
          <Card title={program}>Your own program takes the radio's place.</Card>
        ) : (
          <RadioSettings />
        )}
        <div class="stack">
          <Card title="The simulator">
            {isRadio && hasKeys && <FieldControl field={keyField(draft, lastKey)} />}
            <div class="line">
              <button disabled={!bench} onClick={() => act(() => shop.simulated.type('.reset'))}>
                Switch off and on
              </button>
            </div>
          </Card>
          <Repl bench={bench} hint={isRadio ? 'radio.help()' : '.help'} />
        </div>
      </div>
    </div>
  );
}
