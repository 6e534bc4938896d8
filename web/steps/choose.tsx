import { CHIPS, CLONE_MARKINGS, CLONED_CHIP } from '../../toolkit/config/chips.js';
import { circuitChecks } from '../../toolkit/circuit/bare-chip.js';
import { circuitsOf } from '../../toolkit/circuit/project-circuits.js';
import { displayRolesOf } from '../../toolkit/config/pins.js';
import type { Project } from '../../toolkit/config/project.js';
import { mapperWarning, warningsFor } from '../../toolkit/config/warnings.js';
import { SHIPPED_PANELS } from '../../toolkit/panel/panels.js';
import { attempt } from '../../toolkit/user-error.js';
import { pinFields, projectFields } from '../../toolkit/workshop/fields.js';
import { ConsoleGate } from '../parts/console-gate.js';
import { Card, Select, Switch } from '../parts/controls.js';
import { DropZone } from '../parts/drop.js';
import { FieldControl, Fields, More } from '../parts/field.js';
import { Notice } from '../parts/notice.js';
import { Wiring } from '../parts/wiring.js';
import { act, shop } from '../shop.js';
import { FindChip, FinderWiring } from './find-chip.js';
import { Welcome } from './welcome.js';

function GlassChoice() {
  const { draft, imports } = shop;
  const { stored, labels } = draft.sheet;
  const chosen = stored?.reference ?? (labels.size ? 'As mapped so far' : '');
  const options: [string, string][] = [
    ['', 'Unknown: I will map it'],
    ...Object.entries(SHIPPED_PANELS).map(([id, { name }]): [string, string] => [id, name ?? id]),
  ];
  if (!options.some(([id]) => id === chosen)) options.push([chosen, chosen]);
  const choose = (id: string) => {
    draft.choosePanel(id);
    imports.last = undefined;
  };
  return (
    <Select
      label="Glass"
      value={chosen}
      options={options}
      onChange={(id) => act(() => choose(id))}
    />
  );
}

function ConsoleNews() {
  const { benches, isConnected } = shop;
  const { flashed, identity, bench } = benches.connected;
  if (!isConnected || !bench || !benches.holds(benches.consoleOrder)) return null;
  if (flashed?.doubt) return <Notice kind="warning">The console is saved. {flashed.doubt}</Notice>;
  return <p class="good">The console runs on {identity}.</p>;
}

function DisplayWiring({ project }: { project: Project }) {
  const warnings = warningsFor(project).filter((each) => each !== mapperWarning(project.board));
  return (
    <>
      {warnings.map((warning) => (
        <Notice kind="warning" message={warning} />
      ))}
      <Wiring circuits={circuitsOf(project)} />
    </>
  );
}

function ChipChoice() {
  const { draft } = shop;
  return (
    <>
      <Select
        label="Chip"
        value={draft.chip.name}
        options={CHIPS.map(({ name, aliases = [] }) => [name, [name, ...aliases].join(', ')])}
        onChange={(name) => act(() => draft.chooseChip(name))}
      />
      <p class="hint">Read its name off the flat chip behind the LCD, or “glass”.</p>
      <More title="Mine is not listed, or has no name">
        <p>
          Other projects say that these are clones of {CLONED_CHIP.name}:{' '}
          {CLONE_MARKINGS.join(', ')}.
        </p>
        <p>The board can also look for the chip, and for the order of its three lines.</p>
        <div class="line">
          <button onClick={() => act(() => shop.setFinding(true))}>Find the chip</button>
        </div>
      </More>
    </>
  );
}

export function Choose() {
  const { draft } = shop;
  const { board, faceplateVolts, bus, clockIdle, clockHz } = projectFields(draft);
  const project = attempt(() => draft.consoleProject);
  return (
    <>
      <Welcome />
      <div class="columns narrow-first">
        <div class="stack">
          {shop.isFinding && <FindChip />}
          <Card title="Parts">
            <ChipChoice />
            <GlassChoice />
            <FieldControl field={faceplateVolts} />
            <FieldControl field={board} />
            <Switch
              label="The board is"
              value={shop.isConnected}
              options={[
                [false, 'Simulated'],
                [true, 'Connected'],
              ]}
              onChange={(isConnected) => act(() => (shop.isConnected = isConnected))}
            />
            <ConsoleNews />
          </Card>
          {!shop.isFinding && <ConsoleGate />}
          <DropZone>Drop in a config or a panel file that you saved</DropZone>
        </div>
        <Card title="Wiring">
          {shop.isFinding && !shop.finder.result ? (
            <FinderWiring />
          ) : (
            project && <DisplayWiring project={project} />
          )}
          <More title="What a bare chip needs around it">
            <ul>
              {circuitChecks(draft.chip).map((fact) => (
                <li>{fact}</li>
              ))}
            </ul>
          </More>
          <More title="Other pins, or another bus">
            <Fields isNarrow fields={pinFields(draft, displayRolesOf(draft.chip))} />
            <Fields fields={[bus, clockIdle, clockHz]} />
          </More>
        </Card>
      </div>
    </>
  );
}
