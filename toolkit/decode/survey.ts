import { CANDIDATES } from './candidates.js';
import { Fit } from './fit.js';
import { actsAsDataOut } from './keys.js';
import { ADDRESS_BITS, type BusChannels, type Transaction } from './receiver.js';
import { bestTunerFits, TunerFit } from './tuner-fit.js';
import { TUNERS } from './tuners.js';
import { UNDRIVEN_CHIPS } from './undriven-chips.js';
import { UndrivenFit } from './undriven-fit.js';

const LENGTHS_KEPT = 8;
/** A shift register takes nearly any length, so a shorter write to one proves nothing. */
const TELLING_BITS = 32;

/** The pulses of CE that had clocks in them. */
export interface Census {
  pulses: number;
  /** Those that a known chip would take. */
  known: number;
  /** The others that had exactly the clocks of an address before them. */
  framed: number;
  /** The capture ended in one more. */
  endsInPulse: boolean;
}

/** The whole transactions at one address. */
export interface Traffic {
  address: number;
  count: number;
  /** The first few different lengths. */
  lengths: Set<number>;
  /** One for each candidate with this address. */
  fits: Fit[];
  undriven: UndrivenFit[];
}

/** What has to be known of a whole capture before its first transaction can be explained. */
export class Survey {
  private readonly counts: Census = { pulses: 0, known: 0, framed: 0, endsInPulse: false };
  private readonly tunerFits = TUNERS.map((tuner) => new TunerFit(tuner));
  private readonly byAddress = new Map<number, Traffic>();
  private readonly dataOutVotes = new Map<number, number>();

  constructor(private readonly bus: BusChannels) {}

  readonly add = (transaction: Transaction): void => {
    const { address, cutOff, length, probes, leadClocks } = transaction;
    if (cutOff) return void (this.counts.endsInPulse = true);
    if (length) this.counts.pulses++;
    for (const fit of this.tunerFits) fit.add(transaction);
    if (address === undefined) return;
    const traffic = this.trafficAt(address);
    traffic.count++;
    if (traffic.lengths.size < LENGTHS_KEPT) traffic.lengths.add(length);
    const takers = [...traffic.fits, ...traffic.undriven].filter((fit) => fit.add(transaction));
    if (takers.length && length >= TELLING_BITS) this.counts.known++;
    else if (length && leadClocks === ADDRESS_BITS) this.counts.framed++;
    probes?.[0].forEach((_, channel) => {
      if (Object.values(this.bus).includes(channel) || !actsAsDataOut(transaction, channel)) return;
      this.dataOutVotes.set(channel, (this.dataOutVotes.get(channel) ?? 0) + 1);
    });
  };

  census(): Census {
    return { ...this.counts, known: this.counts.known + (this.tuners()[0]?.words ?? 0) };
  }

  /** The synthesisers that fit best, and equally well. */
  tuners(): TunerFit[] {
    return bestTunerFits(this.tunerFits);
  }

  /** By address, each with its best fit first. An address that only the tuner has is left out. */
  traffic(): Traffic[] {
    const [tuner] = this.tuners();
    return [...this.byAddress.values()]
      .filter(({ address, count }) => count !== tuner?.wordsAt.get(address))
      .map((each) => ({ ...each, fits: each.fits.toSorted((a, b) => a.compare(b)) }))
      .sort((a, b) => a.address - b.address);
  }

  dataOut(): number | undefined {
    return [...this.dataOutVotes].sort((a, b) => b[1] - a[1])[0]?.[0];
  }

  private trafficAt(address: number): Traffic {
    let traffic = this.byAddress.get(address);
    if (!traffic) {
      const candidates = CANDIDATES.filter(({ chip }) => chip.address === address);
      const fits = candidates.map((candidate) => new Fit(candidate));
      const undriven = UNDRIVEN_CHIPS.filter((chip) => chip.address === address).map(
        (chip) => new UndrivenFit(chip),
      );
      traffic = { address, count: 0, lengths: new Set(), fits, undriven };
      this.byAddress.set(address, traffic);
    }
    return traffic;
  }
}
