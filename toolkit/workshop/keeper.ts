import { messageOf } from '../user-error.js';
import type { Host } from './host.js';
import { formatWork, parseWork, type Work } from './work.js';

/** Has the host keep the work after each change. Kept work that cannot be read is left alone. */
export class Keeper {
  /** Why the work is not being kept. */
  trouble = '';
  isBlocked = false;
  private kept?: string;

  constructor(
    private readonly host: Host,
    private readonly changed: () => void,
  ) {}

  read(text: string | undefined): Work | undefined {
    try {
      return text === undefined ? undefined : parseWork(text);
    } catch (error) {
      this.isBlocked = true;
      this.trouble = `Your earlier work cannot be read (${messageOf(error)}). It is left as it is, and new work is not kept.`;
      return undefined;
    }
  }

  /** This need not be kept: it is, or it would come about again by itself. */
  takeAsKept(work: Work): void {
    this.kept = formatWork(work);
  }

  keep(work: Work): void {
    const text = formatWork(work);
    if (this.isBlocked || text === this.kept) return;
    this.kept = text;
    const tell = (trouble: string) => {
      if (trouble === this.trouble) return;
      this.trouble = trouble;
      this.changed();
    };
    this.host.keepWork(text).then(
      () => tell(''),
      (error) => tell(`Your work cannot be kept (${messageOf(error)}). Save it before you leave.`),
    );
  }

  overwrite(): void {
    this.isBlocked = false;
    this.kept = undefined;
  }
}
