import { EmulatedBoard } from '../../simulator/emulator/emulated-board.js';
import { FLASH_BYTES } from '../../simulator/emulator/flash-chip.js';
import type { RuntimeImage } from '../../simulator/emulator/install.js';
import type { Runtime } from '../../simulator/test-board.js';
import { blaming, UserError } from '../../toolkit/user-error.js';
import { readBytes } from '../files/text-file.js';

/** The paths of the files that an emulated board runs. Each belongs to its own project. */
export interface Images {
  /** Kaluma or Espruino, as a .uf2 or a raw .bin. */
  runtime: string;
  bootRom: string;
}

const BOOT_ROM_BYTES = 16 << 10;

const SOURCES = {
  KALUMA_IMAGE: 'Kaluma 1.2.1 for the Raspberry Pi Pico, as .uf2 or .bin, from kalumajs.org',
  ESPRUINO_IMAGE:
    'Espruino for the board RP2040_PICO, as .uf2 or .bin, from github.com/espruino/Espruino ' +
    '(release 2v29 lacks that board; the master branch has it)',
  RP2040_BOOTROM:
    "the RP2040's boot ROM, as a raw .bin of 16 KiB, from github.com/raspberrypi/pico-bootrom-rp2040",
};

export function imagesFromEnvironment(runtime: Runtime, environment = process.env): Images {
  const names = [
    runtime === 'kaluma' ? 'KALUMA_IMAGE' : 'ESPRUINO_IMAGE',
    'RP2040_BOOTROM',
  ] as const;
  const [image, bootRom] = names.map((name) => environment[name]);
  if (image && bootRom) return { runtime: image, bootRom };
  const missing = names.filter((name) => !environment[name]);
  throw new UserError(
    [
      'the emulator needs files that ccb-lcd does not ship. Put their paths in the environment:',
      ...missing.map((name) => `  ${name}: ${SOURCES[name]}`),
    ].join('\n'),
  );
}

function readBootRom(path: string): Uint32Array {
  const bytes = readBytes(path, FLASH_BYTES);
  if (bytes.length !== BOOT_ROM_BYTES) {
    throw new UserError(`${path} has ${bytes.length} bytes; supply ${SOURCES.RP2040_BOOTROM}`);
  }
  return new Uint32Array(Uint8Array.from(bytes).buffer);
}

function readRuntime(path: string): RuntimeImage {
  // A UF2 is twice the size of what it holds.
  if (/\.uf2$/i.test(path)) return { format: 'uf2', bytes: readBytes(path, 2 * FLASH_BYTES) };
  return { format: 'bin', bytes: readBytes(path, FLASH_BYTES) };
}

interface EmulatorOptions {
  runtime: Runtime;
  /** Saved in flash, to run at each power-on. */
  program?: string;
  /** Dragged onto a blank board, in place of the runtime's image. */
  flashUf2?: Uint8Array;
}

/** An emulated Pico, switched off, with the images that the environment names. */
export function openEmulator({ runtime, program, flashUf2 }: EmulatorOptions): EmulatedBoard {
  const paths = imagesFromEnvironment(runtime);
  const bootRom = readBootRom(paths.bootRom);
  const image: RuntimeImage = flashUf2
    ? { format: 'uf2', bytes: flashUf2 }
    : readRuntime(paths.runtime);
  return blaming(paths.runtime, () => new EmulatedBoard({ runtime, program, image, bootRom }));
}
