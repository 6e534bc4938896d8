import { useState } from 'preact/hooks';
import { laddersCircuit } from '../../toolkit/circuit/display.js';
import { LADDER_ROLES } from '../../toolkit/config/boards.js';
import { resolvePins } from '../../toolkit/config/pins.js';
import { attempt } from '../../toolkit/user-error.js';
import { pinFields } from '../../toolkit/workshop/fields.js';
import { Card, Switch } from '../parts/controls.js';
import { Fields, More } from '../parts/field.js';
import { Wiring } from '../parts/wiring.js';
import { act, shop } from '../shop.js';

export function LadderKeys() {
  const { draft, keyLearning, bench, isConnected } = shop;
  const { board, rest } = draft;
  const [count, setCount] = useState((Array.isArray(rest.ladders) && rest.ladders.length) || 1);
  const roles = LADDER_ROLES.slice(0, count);
  const pins = attempt(() => resolvePins(board, roles, rest.pins));
  const { isLearning, lastKey } = keyLearning;
  const learnt = rest.ladders ? `Keys learnt: ${draft.radio.keys.length}.` : '';
  return (
    <Card title="Keys on a resistor ladder">
      <p>
        {draft.chip.name} scans no keys. Most such faceplates have theirs on one or two wires, which
        each key pulls down through another resistance. Step 4 gives them their jobs.
      </p>
      <More title="Wire them">
        <Switch
          label="Wires"
          value={count}
          options={[
            [1, 'One'],
            [2, 'Two'],
          ]}
          onChange={setCount}
        />
        {pins && <Wiring circuits={[laddersCircuit({ board, pins })]} />}
        <Fields isNarrow fields={pinFields(draft, roles)} />
      </More>
      <div class="line">
        {isLearning ? (
          <button class="primary" onClick={() => act(() => keyLearning.stop())}>
            That was the last key
          </button>
        ) : (
          <button
            disabled={!isConnected || !bench}
            onClick={() => bench && act(() => keyLearning.learn(bench, count))}
          >
            Learn the keys
          </button>
        )}
        {learnt && !isLearning && (
          <button onClick={() => act(() => draft.set(['ladders'], undefined))}>Forget them</button>
        )}
        <p class="hint beside" role="status">
          {isLearning &&
            (lastKey ? `That is key ${lastKey}. ` : 'Hold each key until its number comes. ')}
          {learnt || (!isConnected && 'This needs a connected board.')}
        </p>
      </div>
    </Card>
  );
}
