import type { PanelFile } from '../../lib/panel/panel.js';
import { CAPTURE_SETTINGS } from '../decode/capture-settings.js';
import { checkGlass, SHIPPED_PANELS } from '../panel/panels.js';
import { importPinTable } from '../pin-table/import.js';
import { TABLE_SETTINGS } from '../pin-table/settings.js';
import { whole } from '../settings/kinds.js';
import { checkSection } from '../settings/setting.js';
import type { JsonObject } from '../text/json.js';
import { kalumaUf2 } from '../uf2/kaluma-uf2.js';
import type { FirmwareFile } from '../uf2/read-firmware.js';
import { blaming, messageOf, UserError } from '../user-error.js';
import type { Draft } from './draft.js';
import type { Dropped, OnProgress } from './dropped.js';
import { fieldsOf, type Field } from './fields.js';

export interface DroppedFile {
  name: string;
  read(facts: JsonObject, onProgress: OnProgress, stop: AbortSignal): Promise<Dropped>;
}

/** A pin table or a capture, and what came of it. It stays, since other facts may mend that. */
export interface Imported {
  file: DroppedFile;
  contents: Extract<Dropped, { kind: 'table' | 'capture' | 'unknown' }>;
  facts: JsonObject;
  notes: string[];
  warnings: string[];
  /** Which of a capture's pictures is shown. */
  picture: number;
}

const TABLE_FACTS = {
  ...TABLE_SETTINGS,
  firstPin: { ...TABLE_SETTINGS.firstPin, takes: whole(1, 999), usual: 1 },
  duty: {
    title: 'Duty',
    help: 'Only to drive a glass that has fewer COMs than this.',
    takes: whole(3, 4),
    usualInWords: 'As the table has COMs',
  },
};

/** The files that are dropped on the page, and what they do to the draft. */
export class Imports {
  last?: Imported;
  /** It is merged into the download. */
  kaluma?: FirmwareFile;
  reading?: { progress: string; stop(): void };
  /** By their names, for a config that names one. */
  private readonly panels = new Map<string, PanelFile>();

  constructor(
    private readonly draft: Draft,
    private readonly changed: () => void,
  ) {}

  /** Gives the kind of the file, unless reading it was stopped. */
  async drop(file: DroppedFile, given?: JsonObject): Promise<Dropped['kind'] | undefined> {
    const { name } = file;
    const facts = given ?? (this.last?.file.name === name ? this.last.facts : {});
    const contents = await this.read(file, facts);
    if (!contents) return undefined;
    if (contents.kind === 'firmware') {
      const kaluma = { name, bytes: contents.bytes };
      kalumaUf2('', this.draft.board, kaluma);
      this.kaluma = kaluma;
    } else if (contents.kind === 'panel') {
      const glass = checkGlass(name, contents.file, contents.file.chip ?? this.draft.chip.name);
      blaming(name, () => this.draft.load(glass));
      this.panels.set(name, contents.file);
      this.last = undefined;
    } else if (contents.kind === 'config') {
      blaming(name, () => this.takeConfig(contents.config));
    } else {
      this.take({ file, contents, facts, notes: [], warnings: [], picture: 0 });
    }
    return contents.kind;
  }

  /** What can be said of the last file. `reread` is given the long work that a change may need. */
  fields(reread: (job: () => unknown) => void): Field[] {
    const { last } = this;
    if (!last) return [];
    return last.contents.kind === 'table'
      ? fieldsOf(TABLE_FACTS, last.facts, (facts) => this.take({ ...last, facts }))
      : fieldsOf(CAPTURE_SETTINGS, last.facts, (facts) =>
          reread(() => this.drop(last.file, facts)),
        );
  }

  private async read(file: DroppedFile, facts: JsonObject): Promise<Dropped | undefined> {
    this.reading?.stop();
    const stopper = new AbortController();
    const reading = { progress: `Reading ${file.name}`, stop: () => stopper.abort() };
    const onProgress = (text: string) => ((reading.progress = text), this.changed());
    this.reading = reading;
    this.changed();
    try {
      return await file.read(facts, onProgress, stopper.signal);
    } catch (error) {
      if (stopper.signal.aborted) return undefined;
      throw error;
    } finally {
      if (this.reading === reading) this.reading = undefined;
    }
  }

  private takeConfig(config: JsonObject): void {
    const { panel } = config;
    if (typeof panel !== 'string' || Object.hasOwn(SHIPPED_PANELS, panel))
      return this.draft.begin({ config });
    const stored = this.draft.sheets.map(({ now }) => now.stored);
    const panelFile =
      this.panels.get(panel.replace(/.*[/\\]/, '')) ??
      stored.find((each) => each?.reference === panel)?.file;
    if (!panelFile) throw new UserError(`it names the panel ${panel}; drop that in first`);
    this.draft.begin({ config, panelFile });
  }

  private take(imported: Imported): void {
    const { contents, file, facts } = imported;
    const { draft } = this;
    this.last = imported;
    if (contents.kind === 'unknown') {
      imported.warnings = [`${file.name} was not imported.`, ...contents.reasons];
    } else if (contents.kind === 'capture') {
      draft.chooseChip(contents.chip, contents.options);
      imported.picture = contents.pictures.length - 1;
      imported.notes = [
        `Read as ${contents.chip} in 1/${draft.sheet.duty} duty, which is now chosen, with its settings.`,
        ...(contents.isCutShort ? ['Only its start is shown here.'] : []),
      ];
    } else {
      try {
        const given = { ...checkSection(TABLE_FACTS, facts), chip: draft.chip };
        const { glass, notes, warnings } = importPinTable(contents.text, file.name, given);
        draft.load(glass);
        imported.notes = notes;
        imported.warnings = contents.warning ? [contents.warning, ...warnings] : warnings;
      } catch (error) {
        imported.notes = [];
        imported.warnings = [`Not imported: ${messageOf(error)}`];
      }
    }
  }
}
