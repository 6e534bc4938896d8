import { bandFields, setBandUsed } from '../../toolkit/workshop/fields.js';
import { act, shop } from '../shop.js';
import { Form } from './controls.js';
import { Fields } from './field.js';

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
      <Form
        onSubmit={({ name }, form) =>
          act(() => (setBandUsed(draft, name.trim(), true), form.reset()))
        }
      >
        <label class="field grow">
          A band of your own
          <input name="name" required placeholder="CB" />
        </label>
        <button>Add the band</button>
      </Form>
    </>
  );
}
