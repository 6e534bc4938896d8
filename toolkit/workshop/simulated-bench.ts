import type { Drawing } from '../sim/player.js';
import { Log, type Bench } from './bench.js';
import type { Host, SimOrder, Simulation } from './host.js';

/** The page's end of a simulated board, which runs on another thread. */
export class SimulatedBench implements Bench {
  readonly log: Log;
  glass?: Drawing;
  hasEnded = false;
  simulation!: Simulation;

  private constructor(
    readonly order: SimOrder,
    changed: () => void,
  ) {
    this.log = new Log(changed);
  }

  static async open(host: Host, order: SimOrder, changed: () => void): Promise<SimulatedBench> {
    const bench = new SimulatedBench(order, changed);
    bench.simulation = await host.simulate(order, {
      print: bench.log.print,
      picture: (glass) => ((bench.glass = glass), changed()),
      ended: () => (bench.hasEnded = true),
    });
    return bench;
  }

  ask(line: string): Promise<string> {
    return this.simulation.ask(line);
  }

  type(line: string): Promise<void> {
    return this.simulation.type(line);
  }
}
