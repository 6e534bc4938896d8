import { MODE_DIGITS, TextTransceiver } from './text-transceiver.js';
import { digitsOf, type Send } from './transceiver.js';

export type KenwoodDialect = 'kenwood' | 'ts440' | 'r5000' | 'elecraft' | 'qrp-labs';

/** The characters of IF before the mode (13-28) and after the VFO (31-36), as Hamlib has them. */
const IF_FILLING: Record<KenwoodDialect, [before: string, after: string]> = {
  kenwood: ['     +0000000000', '00000 '],
  ts440: ['     +000000 000', '00    '],
  r5000: ['     +0000000000', '0'],
  elecraft: ['     -000000 000', '00001 '],
  'qrp-labs': ['     +0.000000000', '00000 '],
};

/** Kenwood's protocol. IF gives the VFO in use; a QMX has been seen to make it one longer. */
export class VirtualKenwood extends TextTransceiver {
  constructor(
    send: Send,
    private readonly options: { dialect?: KenwoodDialect } = {},
  ) {
    super(send);
  }

  protected answer(command: string): string | undefined {
    const mode = MODE_DIGITS[this.mode];
    const vfo = this.vfo === 'A' ? 0 : 1;
    switch (command) {
      case 'FA':
        return `FA${digitsOf(this.vfos.A.hz, 11)}`;
      case 'FB':
        return `FB${digitsOf(this.vfos.B.hz, 11)}`;
      case 'FR':
        return `FR${vfo}`;
      case 'MD':
        return `MD${mode}`;
      case 'IF': {
        const [before, after] = IF_FILLING[this.options.dialect ?? 'kenwood'];
        return `IF${digitsOf(this.hz, 11)}${before}${mode}${vfo}${after}`;
      }
      default:
        return undefined;
    }
  }
}
