import type { View } from '../../cli/web/protocol.js';
import { Card, Select, Switch } from '../parts/controls.js';
import { Notice, sentence } from '../parts/notice.js';
import { ConsoleGate } from '../parts/port.js';
import { Wiring } from '../parts/wiring.js';
import { act } from '../server.js';

function GlassChoice({ catalog, choice, panel }: View) {
  const shipped = catalog.panels.map(({ id, title }): [string, string] => [id, title]);
  const isOwn = !panel.isEmpty && !shipped.some(([id]) => id === choice.panel);
  const own = choice.panel || 'As mapped so far';
  const options: typeof shipped = [['', 'Unknown: I will map it'], ...shipped];
  if (isOwn) options.push([own, own]);
  return (
    <Select
      label="Glass"
      value={isOwn ? own : choice.panel}
      options={options}
      onChange={(id) => act('choosePanel', id)}
    />
  );
}

export function Choose(view: View) {
  const { catalog, choice, wiring, link } = view;
  return (
    <div class="columns narrow-first">
      <div class="stack">
        <Card title="Parts">
          <Select
            label="Chip"
            value={choice.chip}
            options={catalog.chips.map(({ name, title }) => [name, title])}
            onChange={(name) => act('chooseChip', name)}
          />
          <p class="hint">Its name is on the flat package behind the glass.</p>
          <GlassChoice {...view} />
          <Select
            label="Board"
            value={choice.board}
            options={catalog.boards.map(({ id, title }) => [id, title])}
            onChange={(id) => act('chooseBoard', id)}
          />
          <Switch
            label="The board is"
            value={choice.isConnected}
            options={[
              [false, 'Simulated'],
              [true, 'Connected'],
            ]}
            onChange={(isConnected) => act('chooseConnected', isConnected)}
          />
          {choice.isConnected &&
            link.runs === 'console' &&
            link.state === 'open' &&
            (link.startDoubt ? (
              <Notice kind="warning">The console is saved. {link.startDoubt}</Notice>
            ) : (
              <p class="good">The console runs on {link.identity}.</p>
            ))}
        </Card>
        <ConsoleGate {...view} />
      </div>
      {wiring && (
        <Card title="Wiring">
          <Wiring
            from={choice.board}
            to={choice.chip}
            wires={wiring.display}
            isBuffered={!!wiring.levelAdvice}
          />
          <Notice kind={wiring.levelAdvice ? 'warning' : 'note'}>
            {wiring.levelAdvice ?? `The board's 3.3 V is enough for the inputs of ${choice.chip}.`}
          </Notice>
          {wiring.warnings.map((warning) => (
            <Notice kind="warning">{sentence(warning)}</Notice>
          ))}
          <details>
            <summary>What a bare chip needs around it</summary>
            <ul>
              {wiring.circuit.map((fact) => (
                <li>{fact}</li>
              ))}
            </ul>
          </details>
        </Card>
      )}
    </div>
  );
}
