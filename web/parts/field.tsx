import type { ComponentChildren } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import type { Choice } from '../../toolkit/settings/kinds.js';
import type { Field } from '../../toolkit/workshop/fields.js';
import { act } from '../shop.js';

interface Props {
  field: Field;
  id: string;
}

const describedBy = ({ field, id }: Props) => (field.help ? `${id}-help` : undefined);

function Menu(props: Props & { choices: Choice[] }) {
  const { field, id } = props;
  const { value = field.usual, usual, usualInWords, isRequired } = field;
  const choices: [Field['value'], string][] = [...props.choices];
  if (usual === undefined)
    choices.unshift([undefined, isRequired ? 'Choose one' : `${usualInWords}`]);
  if (!choices.some(([each]) => each === value)) choices.push([value, `${value}`]);
  return (
    <select
      id={id}
      aria-describedby={describedBy(props)}
      value={String(value)}
      onChange={({ currentTarget }) => {
        const [chosen] = choices[currentTarget.selectedIndex];
        void act(() => field.set(chosen));
      }}
    >
      {choices.map(([each, title]) => (
        <option value={String(each)}>{title}</option>
      ))}
    </select>
  );
}

/** What is typed counts when the user leaves it. What is refused gives way to what was there. */
function Entry(props: Props) {
  const { field, id } = props;
  const { control, usual, usualInWords } = field;
  const input = useRef<HTMLInputElement>(null);
  const restore = () => void (input.current && (input.current.value = `${field.value ?? ''}`));
  useLayoutEffect(restore, [field.value]);

  async function enter(text: string): Promise<void> {
    const number =
      control.type === 'number' ? Number(text.replace(/\s/g, '').replace('−', '-')) : NaN;
    const value = text === '' ? undefined : Number.isNaN(number) ? text : number;
    if (!(await act(() => (field.set(value), true)))) restore();
  }
  return (
    <span class="entry">
      <input
        ref={input}
        id={id}
        aria-describedby={describedBy(props)}
        placeholder={`${usual ?? usualInWords ?? (control.type === 'text' ? control.example : '')}`}
        spellcheck={false}
        autocomplete="off"
        onChange={({ currentTarget }) => enter(currentTarget.value.trim())}
      />
      {control.type === 'number' && control.unit && <small>{control.unit}</small>}
    </span>
  );
}

/** The help is written for the manual too, where code stands in backquotes. */
const Help = ({ field: { help }, id }: Props) => (
  <small id={`${id}-help`}>
    {help.split('`').map((part, i) => (i % 2 ? <kbd>{part}</kbd> : part))}
  </small>
);

export function FieldControl({ field }: { field: Field }) {
  const props = { field, id: useId() };
  const { control, title, help } = field;
  return (
    <div class="field">
      {control.type === 'tick' ? (
        <label class="check">
          <input
            type="checkbox"
            aria-describedby={describedBy(props)}
            checked={!!(field.value ?? field.usual)}
            onChange={({ currentTarget: { checked } }) => act(() => field.set(checked))}
          />
          {title}
        </label>
      ) : (
        <label for={props.id}>{title}</label>
      )}
      {control.type === 'menu' && <Menu {...props} choices={control.choices} />}
      {(control.type === 'number' || control.type === 'text') && <Entry {...props} />}
      {help && <Help {...props} />}
    </div>
  );
}

export const Fields = ({ fields, isNarrow }: { fields: Field[]; isNarrow?: boolean }) => (
  <div class={isNarrow ? 'fields narrow' : 'fields'}>
    {fields.map((field) => (
      <FieldControl key={field.title} field={field} />
    ))}
  </div>
);

/** Settings that few users need. */
export const More = ({ title, children }: { title: string; children: ComponentChildren }) => (
  <details class="more">
    <summary>{title}</summary>
    <div class="stack">{children}</div>
  </details>
);
