export const FLASH_ADDRESS = 0x1000_0000;
export const FLASH_BYTES = 2 << 20;
export const SECTOR_BYTES = 4096;
export const PAGE_BYTES = 256;
const BLOCK_BYTES = 64 << 10;

/** In ms, from the W25Q16JV's datasheet. */
const TIMES = {
  typical: { page: 0.4, sector: 45, block: 150 },
  longest: { page: 3, sector: 400, block: 2000 },
};

/** A Pico's NOR flash: an erase sets a sector's bits, and programming can only clear them. */
export class FlashChip {
  bytes: Uint8Array = new Uint8Array(FLASH_BYTES).fill(0xff);
  /** Sector erases and page programs so far. */
  operations = 0;
  /** The count of `operations` at which the power goes. */
  cutAt = Infinity;
  speed: keyof typeof TIMES = 'typical';

  /** Keeps the contents in `memory` from now on. */
  moveTo(memory: Uint8Array): void {
    memory.set(this.bytes);
    this.bytes = memory.subarray(0, FLASH_BYTES);
  }

  /** The ROM erases a whole block at once where it can. */
  eraseMs(offset: number, count: number): number {
    const whole = Math.floor((offset + count) / BLOCK_BYTES) - Math.ceil(offset / BLOCK_BYTES);
    const blocks = Math.max(0, whole);
    const { block, sector } = TIMES[this.speed];
    return blocks * block + ((count - blocks * BLOCK_BYTES) / SECTOR_BYTES) * sector;
  }

  programMs(count: number): number {
    return Math.ceil(count / PAGE_BYTES) * TIMES[this.speed].page;
  }

  /** Returns false if the power went. */
  erase(offset: number, count: number): boolean {
    return this.operate(count, SECTOR_BYTES, (i) => (this.bytes[offset + i] = 0xff));
  }

  /** Returns false if the power went. */
  program(offset: number, data: Uint8Array): boolean {
    return this.operate(data.length, PAGE_BYTES, (i) => (this.bytes[offset + i] &= data[i]));
  }

  private operate(count: number, unit: number, changeByte: (index: number) => void): boolean {
    for (let start = 0; start < count; start += unit) {
      const cut = ++this.operations === this.cutAt;
      for (let i = 0; i < (cut ? unit / 2 : unit); i++) changeByte(start + i);
      if (cut) return false;
    }
    return true;
  }
}
