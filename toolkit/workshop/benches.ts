import { dequal } from 'dequal';
import { tunerGlass } from '../../lib/panel/tuner-glass.js';
import { findChip } from '../config/chips.js';
import { UserError } from '../user-error.js';
import { ConnectedBoard } from './connected-board.js';
import type { Draft } from './draft.js';
import type { Host, Order, Port, SimOrder } from './host.js';
import { SimulatedBench } from './simulated-bench.js';

const USUAL_TIMEOUT_MS = 15_000;

interface Events {
  changed(): void;
  busy(text: string): void;
  pluggedOrUnplugged(): void;
}

/** The board on the cable and the simulated one, and what each of them runs. */
export class Benches {
  readonly connected: ConnectedBoard;
  simulated?: SimulatedBench;
  isFlashing = false;

  constructor(
    private readonly draft: Draft,
    private readonly host: Host,
    private readonly events: Events,
  ) {
    this.connected = new ConnectedBoard(host.wishes?.timeoutMs ?? USUAL_TIMEOUT_MS, events);
  }

  get consoleOrder(): Order {
    return { board: this.draft.board.id, recipe: this.draft.consoleRecipe };
  }

  /** Whether the connected board was last flashed with this. */
  holds(order: Order): boolean {
    return dequal(this.connected.flashed?.order, order);
  }

  /** The console, on the panel that was loaded or else on the generic glass. */
  practise(): Promise<SimulatedBench> {
    const { sheet, chip } = this.draft;
    const faceplate = sheet.faceplate ?? tunerGlass(chip);
    return this.simulate({ ...this.consoleOrder, faceplate });
  }

  /** What the command was told to hide is there for as long as its chip is the chosen one. */
  async simulate(given: SimOrder): Promise<SimulatedBench> {
    const { hidden, hiddenVariant = '' } = this.host.wishes ?? {};
    const { chip } = this.draft;
    const order = {
      ...given,
      ...(hidden && findChip(hidden.chip) === chip && { faceplate: hidden }),
      ...(chip.options.variant?.values?.includes(hiddenVariant) && { variant: hiddenVariant }),
    };
    const { simulated } = this;
    if (simulated && !simulated.hasEnded && dequal(order, simulated.order)) return simulated;
    await this.stopSimulating();
    this.events.busy(`Building ${this.host.wishes?.program ?? `the ${order.recipe?.config.app}`}`);
    return (this.simulated = await SimulatedBench.open(this.host, order, this.events.changed));
  }

  async stopSimulating(): Promise<void> {
    const { simulated } = this;
    this.simulated = undefined;
    if (!simulated?.hasEnded) await simulated?.simulation.setPlaying(false);
  }

  async flash(order: Order, port: Port): Promise<void> {
    if (this.isFlashing) throw new UserError('the board is being flashed; wait for that to end');
    this.isFlashing = true;
    const { board } = this.draft;
    try {
      this.events.busy('Building');
      const built = await this.host.build(order);
      this.events.busy('Looking for the board');
      await this.connected.flash(port, board, order, built, this.events.busy);
    } finally {
      this.isFlashing = false;
    }
  }
}
