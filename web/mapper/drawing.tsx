import { useState } from 'preact/hooks';
import { LONGEST_LIST, type List } from '../../toolkit/mapper/labels.js';
import { Form } from '../parts/controls.js';
import { act, shop } from '../shop.js';
import { useArrows } from './arrows.js';
import { Cell } from './cell.js';
import { keyOf, looksOf, type Mapper, type Place } from './mapper.js';
import { inWords } from './words.js';

const NOUNS = { cell: { list: 'row', item: 'cell' }, bar: { list: 'bar', item: 'step' } };

interface Props {
  mapper: Mapper;
}

/** A step of a bar, or an icon. */
function Tile({ mapper, place }: { mapper: Mapper; place: Place }) {
  const owner = mapper.owners.get(keyOf(place));
  const name = inWords({ ...place, parts: [] });
  return (
    <button
      class={`tile ${owner ? 'named' : ''} ${looksOf(mapper, owner)}`}
      aria-label={owner ? `${name}, D${owner}` : name}
      data-group
      data-target
      tabIndex={-1}
      onClick={() => mapper.choose(place, false)}
    >
      {place.kind === 'icon' ? place.name : place.index}
    </button>
  );
}

function ListOfPlaces({ mapper, list }: Props & { list: List }) {
  const { kind, name, length } = list;
  const { item, list: noun } = NOUNS[kind];
  const proposed = mapper.proposed.find((label) => label.name === name)?.index ?? 0;
  const indexes = Array.from({ length: Math.max(length, proposed) }, (_, i) => i + 1);
  const resize = (by: number) =>
    act(() => shop.draft.sheet.resize({ ...list, length: length + by }));
  return (
    <div class="list">
      <div class="line heading">
        <h3>
          {name} <small>{noun}</small>
        </h3>
        <button aria-label={`Remove a ${item} from ${name}`} onClick={() => resize(-1)}>
          −
        </button>
        <button
          aria-label={`Add a ${item} to ${name}`}
          disabled={length >= LONGEST_LIST}
          onClick={() => resize(1)}
        >
          +
        </button>
        <button
          class="wide"
          aria-label={`Add a ${item} on the left of ${name}`}
          disabled={length >= LONGEST_LIST}
          onClick={() => act(() => shop.draft.sheet.addFirst(list))}
        >
          + on the left
        </button>
      </div>
      <div class={kind === 'cell' ? 'cells' : 'tiles'}>
        {indexes.map((index) =>
          kind === 'cell' ? (
            <Cell mapper={mapper} row={name} index={index} />
          ) : (
            <Tile mapper={mapper} place={{ kind, name, index }} />
          ),
        )}
      </div>
    </div>
  );
}

function NewList() {
  const [kind, setKind] = useState<List['kind']>();
  if (!kind) {
    return (
      <div class="line">
        <button onClick={() => setKind('cell')}>Add a row</button>
        <button onClick={() => setKind('bar')}>Add a bar</button>
      </div>
    );
  }
  const { list, item } = NOUNS[kind];
  const add = ({ name, length }: Record<string, string>) => {
    setKind(undefined);
    void act(() => shop.draft.sheet.resize({ kind, name: name.trim(), length: Number(length) }));
  };
  return (
    <Form onSubmit={add}>
      <label class="field grow">
        Name of the {list}
        <NameInput placeholder={kind === 'cell' ? 'preset' : 'signal'} />
      </label>
      <label class="field">
        Number of {item}s
        <input name="length" type="number" min={1} max={LONGEST_LIST} defaultValue="1" />
      </label>
      <button class="primary">Add</button>
      <button type="button" onClick={() => setKind(undefined)}>
        Cancel
      </button>
    </Form>
  );
}

const focusOnce = (input: HTMLInputElement | null) => input?.focus();

const NameInput = ({ placeholder }: { placeholder: string }) => (
  <input name="name" required placeholder={placeholder} ref={focusOnce} />
);

/** The rows, bars and icons that the user clicks. */
export function Drawing({ mapper }: Props) {
  const arrows = useArrows();
  const icons = [...mapper.labels.values()].filter((label) => label?.kind === 'icon');
  return (
    <div class="drawing" {...arrows}>
      {shop.draft.sheet.lists.map((list) => (
        <ListOfPlaces key={list.name} mapper={mapper} list={list} />
      ))}
      {icons.length > 0 && (
        <div class="list">
          <h3>Icons</h3>
          <div class="tiles">
            {icons.map(
              (icon) =>
                icon && (
                  <Tile mapper={mapper} place={{ kind: 'icon', name: icon.name, index: 0 }} />
                ),
            )}
          </div>
        </div>
      )}
      <NewList />
    </div>
  );
}
