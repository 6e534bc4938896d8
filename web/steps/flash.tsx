import { DEFAULT_CONFIG_FILE } from '../../toolkit/config/config-file.js';
import { circuitsOf } from '../../toolkit/circuit/project-circuits.js';
import { attempt } from '../../toolkit/user-error.js';
import { download } from '../host/alone.js';
import { Unplugged } from '../parts/console-gate.js';
import { Card } from '../parts/controls.js';
import { DropZone } from '../parts/drop.js';
import { Notice } from '../parts/notice.js';
import { PortControls } from '../parts/port.js';
import { Repl } from '../parts/repl.js';
import { RuntimeAdvice, Site } from '../parts/runtime-advice.js';
import { SaveForm } from '../parts/save-form.js';
import { Wiring } from '../parts/wiring.js';
import { act, host, shop } from '../shop.js';

/** What the build would lack, and the step that mends it. */
function Shortfall() {
  const { awaited } = shop;
  const { sheet } = shop.draft;
  const lack = awaited
    ? `The radio cannot be built until you choose its ${awaited.title.toLowerCase()}.`
    : sheet.isEmpty
      ? 'Nothing is mapped yet, so this is built for a generic glass. On yours it will light the wrong segments.'
      : !sheet.isComplete && 'The map is not finished, so some of the glass will stay dark.';
  if (!lack || host.wishes?.program) return null;
  return (
    <Notice kind="warning">
      <span class="grow">{lack}</span>
      <button onClick={() => act(() => shop.goTo(awaited ? 'try' : 'map'))}>
        {awaited ? 'Set up the radio' : 'Map the glass'}
      </button>
    </Notice>
  );
}

function OverUsb({ disabled }: { disabled: boolean }) {
  const { order } = shop.outputs;
  const { flashed, identity, isUnplugged } = shop.benches.connected;
  const saved = shop.benches.holds(order) && `Saved on ${identity}, and checked.`;
  return (
    <Card title="Over USB">
      <p>This replaces the program on the board, and leaves its saved settings.</p>
      {isUnplugged ? (
        <Unplugged />
      ) : (
        <PortControls
          label="Flash the board"
          orConnect="Only open its REPL"
          {...{ order, disabled }}
        />
      )}
      <div role="status">
        {saved && !flashed?.doubt && (
          <p class="good">{saved} It has started, and starts at each power-on.</p>
        )}
        {saved && flashed?.doubt && (
          <Notice kind="warning">
            {saved} {flashed.doubt}
          </Notice>
        )}
      </div>
      {!identity && host.ports.kind !== 'none' && <RuntimeAdvice />}
    </Card>
  );
}

function AsFile({ disabled }: { disabled: boolean }) {
  const { outputs, imports, draft } = shop;
  const { kaluma } = imports;
  const isUf2 = draft.board.runtime === 'kaluma';
  const get = async () => download(outputs.buildName, await outputs.download(kaluma));
  return (
    <Card title="Or as a file">
      <p>
        {isUf2
          ? 'Hold the BOOTSEL button as you plug the Pico in, and drag this file onto the drive that appears.'
          : "Send it to the board's flash with Espruino's Web IDE."}
      </p>
      {isUf2 && !kaluma && (
        <>
          <p class="hint">
            For a new Pico, the file can bring Kaluma with it. Get Kaluma's own file from{' '}
            <Site at="kalumajs.org" />.
          </p>
          <DropZone>Drop in Kaluma's UF2</DropZone>
        </>
      )}
      {isUf2 && kaluma && (
        <Notice>
          <span class="grow">
            It includes Kaluma, from {kaluma.name}, so it is all that a new Pico needs.
          </span>
          <button onClick={() => act(() => (imports.kaluma = undefined))}>Leave that out</button>
        </Notice>
      )}
      <div class="line">
        <button disabled={disabled} onClick={() => act(get)}>
          Download {outputs.buildName}
        </button>
      </div>
    </Card>
  );
}

function Keep({ disabled }: { disabled: boolean }) {
  const { outputs, draft } = shop;
  const config = outputs.nameOf('config');
  const command = [
    'npx ccb-lcd flash',
    host.wishes?.program,
    config !== DEFAULT_CONFIG_FILE && `--config ${config}`,
  ];
  return (
    <Card title="Keep it">
      <p>
        {host.wishes
          ? 'These go in the folder where you started ccb-lcd web.'
          : 'This browser remembers your work. Save these too: dropped on this page, they bring it back on any computer.'}
      </p>
      {draft.sheet.labels.size > 0 && <SaveForm kind="panel" />}
      <SaveForm kind="config" disabled={disabled || outputs.lacksPanel} />
      {outputs.lacksPanel && (
        <p class="hint">The config names the panel file, so save that first.</p>
      )}
      {host.wishes && outputs.isSaved('config') && (
        <p>
          The same build, from the command line: <code>{command.filter(Boolean).join(' ')}</code>
        </p>
      )}
    </Card>
  );
}

export function Flash() {
  const { draft, bench } = shop;
  const disabled = !!shop.problem || !!shop.awaited;
  const circuits = !host.wishes?.program && attempt(() => circuitsOf(draft.project));
  return (
    <>
      <Shortfall />
      <div class="columns narrow-first">
        <div class="stack">
          <OverUsb disabled={disabled} />
          <Repl bench={bench} hint={circuits && draft.isRadio ? 'radio.help()' : '1 + 1'} />
          <AsFile disabled={disabled} />
          <Keep disabled={disabled} />
        </div>
        <div class="stack">
          {circuits && (
            <Card title="All the wiring">
              <Wiring circuits={circuits} />
            </Card>
          )}
        </div>
      </div>
    </>
  );
}
