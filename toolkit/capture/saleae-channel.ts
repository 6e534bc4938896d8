import { asLatin1 } from '../../simulator/latin1.js';
import { viewOf } from '../text/bytes.js';
import { UserError } from '../user-error.js';

export const SALEAE_EXPORT = 'in Logic, choose File > Export Data (Export Raw Data), as CSV';

const MAGIC = '<SALEAE>';
const DIGITAL = 100;
/** Version 3 is said to be laid out as 2 is, but no such file has been seen. */
const VERSIONS = [1, 2];
/** In version 1, an entry of the index that follows each chunk: sample, byte offset and level. */
const INDEX_ENTRY = { bytes: 20, levelAt: 16 };

/** Saleae does not promise to keep the format, so all that can be checked is. */
function expect(holds: boolean): void {
  if (!holds) throw new UserError(`its samples are not in a form that is known; ${SALEAE_EXPORT}`);
}

/**
 * One `digital-N.bin` of a .sal file: a header, then chunks of run lengths. It stands on one run
 * at a time.
 */
export class SaleaeChannel {
  readonly sampleHz: number;
  level = 0;
  /** The first sample of this run, and of the next. Both are Infinity after the last. */
  start = 0;
  end = 0;
  private readonly view: DataView;
  private readonly version: number;
  private chunksLeft: number;
  private at = 0;
  private chunk = { end: 0, runsEndAt: 0, nextAt: 0 };

  constructor(private readonly bytes: Uint8Array) {
    const view = (this.view = viewOf(bytes));
    expect(bytes.length > 50 && asLatin1(bytes.subarray(0, 8)) === MAGIC);
    this.version = view.getUint32(8, true);
    expect(VERSIONS.includes(this.version) && view.getUint32(12, true) === DIGITAL);
    this.sampleHz = view.getFloat64(17, true);
    expect(this.sampleHz > 0);
    // After the time of day come the two ends of a trimmed range, each only behind a byte of 1.
    this.at = 41;
    for (let end = 0; end < 2; end++) this.at += bytes[this.at] ? 9 : 1;
    this.chunksLeft = this.count();
    this.chunk = { end: 0, runsEndAt: this.at, nextAt: this.at };
    this.nextRun();
  }

  get fractionDone(): number {
    return this.at / this.bytes.length;
  }

  nextRun(): void {
    this.start = this.end;
    if (this.at < this.chunk.runsEndAt) this.level ^= 1;
    else if (!this.nextChunk()) return void (this.start = this.end = Infinity);
    this.end = this.start + this.runLength();
  }

  private nextChunk(): boolean {
    expect(this.end === this.chunk.end);
    this.at = this.chunk.nextAt;
    if (!this.chunksLeft--) {
      expect(this.at === this.bytes.length);
      return false;
    }
    const [start, end] = [this.count(), this.count()];
    expect(start >= this.end);
    // Version 1 has the length and the rate here, and the level in its index.
    const levelAt = this.at;
    this.at += this.version === 1 ? 24 : 2;
    const runBytes = this.count();
    const runsEndAt = this.at + runBytes;
    this.chunk = { end, runsEndAt, nextAt: runsEndAt };
    if (this.version === 1) this.chunk.nextAt += 8 + this.countAt(runsEndAt) * INDEX_ENTRY.bytes;
    expect(runBytes > 0 && this.chunk.nextAt <= this.bytes.length);
    this.level = this.bytes[this.version === 1 ? runsEndAt + 8 + INDEX_ENTRY.levelAt : levelAt] & 1;
    this.start = start;
    return true;
  }

  /** One less than the length, high bits first: six in the first byte, and seven in each other. */
  private runLength(): number {
    let byte = this.bytes[this.at++];
    let value = byte & 0x3f;
    for (let more = byte & 0x40; more; more = byte & 0x80) {
      byte = this.bytes[this.at++];
      value = value * 128 + (byte & 0x7f);
    }
    return value + 1;
  }

  private count(): number {
    return this.countAt((this.at += 8) - 8);
  }

  private countAt(at: number): number {
    expect(at + 8 <= this.bytes.length);
    return Number(this.view.getBigUint64(at, true));
  }
}
