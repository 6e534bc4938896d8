import { addBand, bandFields, setBandUsed } from '../../toolkit/workshop/fields.js';
import { act, shop } from '../shop.js';
import { Form } from './controls.js';
import { Fields } from './field.js';

const LIMITS = [
  ['from', 'Lowest channel', 26_965_000],
  ['to', 'Top', 27_405_000],
  ['step', 'One click', 10_000],
] as const;

function add(texts: Record<string, string>, form: HTMLFormElement): void {
  const limits = LIMITS.map(([key]) => [key, Number(texts[key].replace(/\s/g, '')) || texts[key]]);
  const band = { name: texts.name.trim(), ...Object.fromEntries(limits) };
  void act(() => (addBand(shop.draft, band), form.reset()));
}

export function Bands() {
  const { draft } = shop;
  const { bandEntries, regionalBands } = draft.radio;
  const used = bandEntries.map(({ name }) => name);
  const names = [...new Set([...regionalBands.map(({ name }) => name), ...used])];
  return (
    <>
      {names.map((name) => (
        <div class="band" key={name} role="group" aria-label={`Band ${name}`}>
          <label class="check">
            <input
              type="checkbox"
              checked={used.includes(name)}
              disabled={used.join() === name}
              onChange={({ currentTarget: { checked } }) =>
                act(() => setBandUsed(draft, name, checked))
              }
            />
            <b>{name}</b>
          </label>
          {used.includes(name) && (
            <Fields
              isNarrow
              fields={bandFields(draft, name).map((field) => ({ ...field, help: '' }))}
            />
          )}
        </div>
      ))}
      {draft.radio.canTune && (
        <small>For a choice of steps, give several with commas: 10, 100, 1000.</small>
      )}
      <Form onSubmit={add}>
        <label class="field grow">
          A band of your own
          <input name="name" required placeholder="CB" />
        </label>
        {LIMITS.map(([key, title, hz]) => (
          <label class="field grow">
            {title}, in Hz
            <input name={key} required inputMode="numeric" placeholder={`${hz}`} />
          </label>
        ))}
        <button>Add the band</button>
      </Form>
    </>
  );
}
