import { dequal } from 'dequal';
import { DEFAULT_CONFIG_FILE } from '../config/config-file.js';
import { formatPanel } from '../panel/format.js';
import { parsePanel } from '../panel/panels.js';
import { kalumaUf2 } from '../uf2/kaluma-uf2.js';
import type { FirmwareFile } from '../uf2/read-firmware.js';
import { UserError } from '../user-error.js';
import type { Draft } from './draft.js';
import type { FileKind, Host, Order, Saved } from './host.js';

const ENDINGS = { panel: '.panel.json', config: '.json' };

/** No folders, no hidden files, and nothing that a shell or some disk would take amiss. */
const PLAIN_NAME = /^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u;

export function checkFileName(kind: FileKind, name: string): void {
  if (PLAIN_NAME.test(name) && name.endsWith(ENDINGS[kind])) return;
  throw new UserError(
    `give a name of letters, digits and dashes that ends in ${ENDINGS[kind]}, with no folder`,
  );
}

const baseName = (path: string) => path.replace(/.*[/\\]/, '');

/** The files that the user takes away: the panel, the config and the build. */
export class Outputs {
  /** What was last downloaded. */
  downloaded?: Order;
  private savedConfig: { name: string; text?: string };

  constructor(
    private readonly draft: Draft,
    private readonly host: Host,
  ) {
    this.savedConfig = { name: baseName(host.wishes?.configFile ?? DEFAULT_CONFIG_FILE) };
  }

  /** The radio, or the user's own program. */
  get order(): Order {
    const board = this.draft.board.id;
    return this.host.wishes?.program ? { board } : { board, recipe: this.draft.recipe };
  }

  get buildName(): string {
    const program = this.host.wishes?.program;
    const name = program ? baseName(program).replace(/\.\w+$/, '.built') : this.draft.config.app;
    return `${name}.${this.draft.board.runtime === 'kaluma' ? 'uf2' : 'js'}`;
  }

  /** The config names the panel file, so that must be saved first. */
  get lacksPanel(): boolean {
    return !this.draft.sheet.isEmpty && !this.draft.sheet.stored;
  }

  nameOf(kind: FileKind): string {
    if (kind === 'config') return this.savedConfig.name;
    const reference = this.draft.sheet.now.stored?.reference;
    return reference?.endsWith(ENDINGS.panel) ? baseName(reference) : `my${ENDINGS.panel}`;
  }

  isSaved(kind: FileKind): boolean {
    const { draft, savedConfig } = this;
    return kind === 'panel' ? !!draft.sheet.stored : savedConfig.text === draft.configText;
  }

  async save(kind: FileKind, name: string, mayReplace: boolean): Promise<Saved> {
    checkFileName(kind, name);
    const { sheet } = this.draft;
    const { labels } = sheet;
    const text = kind === 'panel' ? formatPanel(sheet.file) : this.checkedConfig();
    const saved = await this.host.save(kind, name, text, mayReplace);
    if (saved.needsConsent) return saved;
    if (kind === 'config') this.savedConfig = { name, text };
    else sheet.change({ stored: { reference: name, file: parsePanel(text, name), labels } });
    return saved;
  }

  async download(kaluma?: FirmwareFile): Promise<string | Uint8Array> {
    const { order } = this;
    const { board } = this.draft;
    const { code } = await this.host.build(order);
    const file = board.runtime === 'kaluma' ? kalumaUf2(code, board, kaluma) : code;
    this.downloaded = order;
    return file;
  }

  get isDownloaded(): boolean {
    return dequal(this.downloaded, this.order);
  }

  private checkedConfig(): string {
    if (this.lacksPanel) throw new UserError('save the panel file first');
    void (this.host.wishes?.program ? this.draft.consoleProject : this.draft.project);
    return this.draft.configText;
  }
}
