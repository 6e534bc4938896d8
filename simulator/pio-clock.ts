import { FIFO, type RP2040, type StateMachine } from 'rp2040js';

type Clock = RP2040['clock'];

/** May do a machine's next cycles in some quicker way, and then returns how many. */
type Shortcut = (machine: StateMachine) => number | undefined;

/** The depths of the TX and RX FIFOs, by the two join bits of SHIFTCTRL. */
const FIFO_DEPTHS = [
  [4, 4],
  [8, 0],
  [0, 8],
  [0, 0],
];

/** rp2040js never joins the FIFOs. A change of their joining also empties them. */
function joinFifos(machine: StateMachine): void {
  const [tx, rx] = FIFO_DEPTHS[machine.shiftCtrl >>> 30];
  if (machine.txFIFO.size === tx && machine.rxFIFO.size === rx) return;
  Object.assign(machine, { txFIFO: new FIFO(tx), rxFIFO: new FIFO(rx) });
}

function clockMachine(
  machine: StateMachine,
  clock: Clock,
  cycleNs: number,
  shortcut?: Shortcut,
): void {
  const { pio } = machine;
  const checkWait = machine.checkWait.bind(machine);
  const writeRegister = machine.writeUint32.bind(machine);
  let enabled = machine.enabled;
  let due = false;
  let inStep = false;

  const stepIn = (cycles: number) => {
    due = true;
    const divider = (machine.clockDivInt || 0x10000) + machine.clockDivFrac / 0x100;
    alarm.schedule(cycles * divider * cycleNs);
  };
  const alarm = clock.createAlarm(() => {
    due = false;
    if (!enabled) return;
    const skipped = shortcut?.(machine);
    if (skipped) return stepIn(skipped);
    const before = machine.cycles;
    const flags = pio.irq;
    inStep = true;
    if (machine.waiting) checkWait();
    else machine.step();
    inStep = false;
    pio.checkChangedPins();
    // rp2040js wakes nobody when a wait clears a flag.
    if (pio.irq !== flags)
      for (const other of pio.machines) if (other !== machine) other.checkWait();
    // A stalled machine sleeps until something that it may be waiting for happens.
    if (!machine.waiting) stepIn(Math.max(1, machine.cycles - before));
  });
  const wake = () => {
    if (enabled && !due) stepIn(1);
  };

  machine.checkWait = () => (inStep ? checkWait() : wake());
  machine.writeUint32 = (offset, value) => {
    const stalledAt = machine.waiting ? machine.pc : undefined;
    writeRegister(offset, value);
    joinFifos(machine);
    // rp2040js goes on waiting after a forced jump, where a real machine leaves the instruction.
    if (stalledAt !== undefined && machine.pc !== stalledAt) {
      machine.waiting = false;
      wake();
    }
    pio.checkChangedPins();
  };
  Object.defineProperty(machine, 'enabled', {
    get: () => enabled,
    set(value: boolean) {
      enabled = value;
      wake();
    },
  });
}

/** rp2040js steps PIO from a host timer and ignores dividers. This puts it on the board's clock. */
export function clockPio(mcu: RP2040, systemHz = 125e6, shortcut?: Shortcut): void {
  for (const pio of mcu.pio) {
    pio.run = () => {};
    for (const machine of pio.machines) clockMachine(machine, mcu.clock, 1e9 / systemHz, shortcut);
  }
}
