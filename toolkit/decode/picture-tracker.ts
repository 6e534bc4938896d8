import { dequal } from 'dequal';
import type { Block } from './block.js';
import type { Candidate } from './candidates.js';
import { pictureOf, type Picture } from './picture.js';
import type { Transaction } from './receiver.js';
import { readSettings, type Setting } from './settings.js';
import type { Fault } from './timing.js';

/** The datasheets want all blocks of a picture within this time. */
const PICTURE_NS = 30e6;

export interface PictureListener {
  picture(candidate: Candidate, ns: number, picture: Picture): void;
  fault(candidate: Candidate, fault: Fault, ns: number): void;
}

const isSame = (a: Block, b?: Block) =>
  a.first === b?.first &&
  a.ones.length === b.ones.length &&
  a.ones.every((d, i) => d === b.ones[i]) &&
  dequal(a.control, b.control);

/**
 * Groups one chip's blocks into pictures, and reports those that differ from the last.
 *
 * Nothing on the bus marks the end of a picture, and a radio may send only the blocks that changed.
 * So one ends with the chip's last block, when the block numbers start over, or with a long pause.
 */
export class PictureTracker {
  private readonly blocks: (Block | undefined)[] = [];
  /** Absent once a control bit has changed. */
  private settings?: Setting[];
  private changed = false;
  private open?: { startNs: number; endNs: number; index: number; blocks: number };

  constructor(
    readonly candidate: Candidate,
    private readonly sampleNs: number,
    private readonly listener: PictureListener,
  ) {}

  /** Ends the picture that is under way if what comes at `ns` cannot be part of it. */
  expect(ns: number, block?: Block): void {
    const { open } = this;
    if (open && (ns - open.endNs > PICTURE_NS || (block && block.index <= open.index)))
      this.close();
  }

  add({ startNs, endNs }: Transaction, block: Block): void {
    const { index } = block;
    const blocks = (this.open?.blocks ?? 0) + 1;
    this.open = { startNs: this.open?.startNs ?? startNs, endNs, index, blocks };
    this.changed ||= !isSame(block, this.blocks[index]);
    if (block.control !== this.blocks[index]?.control) this.settings = undefined;
    this.blocks[index] = block;
    if (index === block.layout.ends.length - 1) this.close();
  }

  close(): void {
    const { open, candidate } = this;
    if (!open) return;
    const tookNs = open.endNs - open.startNs;
    if (open.blocks > 1 && tookNs - this.sampleNs > PICTURE_NS) {
      const message = `the picture took ${(tookNs / 1e6).toFixed(1)} ms; the limit is ${PICTURE_NS / 1e6} ms`;
      this.listener.fault(candidate, { kind: 'picture too slow', message }, open.startNs);
    }
    if (this.changed) {
      const sent = this.blocks.filter((block) => block !== undefined);
      const controls = sent.map(({ control }) => control);
      this.settings ??= readSettings(candidate.chip, Object.assign({}, ...controls));
      this.listener.picture(candidate, open.endNs, pictureOf(candidate, sent, this.settings));
    }
    this.changed = false;
    this.open = undefined;
  }
}
