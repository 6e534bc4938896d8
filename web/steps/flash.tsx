import type { View } from '../../cli/web/protocol.js';
import { Card } from '../parts/controls.js';
import { Notice } from '../parts/notice.js';
import { FlashForm } from '../parts/port.js';
import { Repl } from '../parts/repl.js';
import { SaveForm } from '../parts/save-form.js';
import { Wiring } from '../parts/wiring.js';
import { download } from '../server.js';

export function Flash({ link, flash, choice, panel, wiring, log }: View) {
  const lacksPanel = !panel.isEmpty && !choice.panel;
  const isFlashed = link.runs === 'program';
  return (
    <div class="columns">
      <div class="stack">
        <Card title="Over USB">
          <p>This replaces the program on the board. The mapper's answers stay on it.</p>
          <FlashForm link={link} action="flash" label="Flash the board" />
          <div role="status">
            {isFlashed && !link.startDoubt && (
              <p class="good">
                Saved on {link.identity}, and checked. It has started, and starts at each power-on.
              </p>
            )}
            {isFlashed && link.startDoubt && (
              <Notice kind="warning">
                Saved on {link.identity}, and checked. {link.startDoubt}
              </Notice>
            )}
            {isFlashed && link.state === 'lost' && <Notice>The board is unplugged.</Notice>}
          </div>
        </Card>
        <Card title="Or as a file">
          <p>
            {flash.file.endsWith('.uf2')
              ? 'Hold BOOTSEL, plug in a board that has Kaluma, and drag the file onto its drive.'
              : "Send it to the board's flash with Espruino's Web IDE."}
          </p>
          <div class="line">
            <button onClick={() => download(flash.file)}>Download {flash.file}</button>
          </div>
        </Card>
        <Repl log={log} hint="A line for the board" />
      </div>
      <div class="stack">
        <Card title="Keep it">
          <p>These go in the folder where you started ccb-lcd web.</p>
          {!panel.isEmpty && <SaveForm kind="panel" name={flash.panelFile} isSaved={!lacksPanel} />}
          <SaveForm
            kind="config"
            name={flash.configFile}
            isSaved={!!flash.command}
            disabled={lacksPanel}
          />
          {lacksPanel && <p class="hint">The config names the panel file, so save that first.</p>}
          {flash.command && (
            <p>
              The same build, from the command line: <code>{flash.command}</code>
            </p>
          )}
        </Card>
        {!choice.program && !!wiring?.others.length && (
          <Card title="The radio's own wires">
            <Wiring from={choice.board} to="Radio" wires={wiring.others} />
          </Card>
        )}
      </div>
    </div>
  );
}
