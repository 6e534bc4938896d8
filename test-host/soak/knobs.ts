import { turnKnob } from '../../simulator/virtual/knob.js';
import { VirtualTea5767 } from '../../simulator/virtual/tea5767.js';
import { VirtualTuner } from '../../simulator/virtual/tuner.js';
import { History } from './history.js';
import type { Stage, World } from './world.js';

const [LOWEST_HZ, HIGHEST_HZ, STEP_HZ] = [87.5e6, 108e6, 1e5];
const STATIONS = [90e6, 96.4e6, 104.9e6].map((hz) => ({ hz, rssi: 40, level: 12, stereo: true }));
/** A station is saved about 3 s after its last click. */
const SAVED_AFTER_MS = 4000;
/** Clicks wait that long to be read, and one that is read asleep only wakes the radio. */
const LONGEST_SAVE_MS = 450;
const LONGEST_SEEK_MS = 3000;
/** A module that has failed is started again. If a save cuts that start short, it takes a second one. */
const RECOVERY_MS = 4500;

type Module = VirtualTuner | VirtualTea5767;

/** The radio tunes itself, so its true frequency is where the clicks lead. A module must get there too. */
function withKnob(name: string, source: string, make?: (now: () => number) => Module): World {
  return {
    name,
    radio: { source },
    setUp({ board, gpios: { knobA, knobB }, history, between, pick, wait, shownHz }: Stage) {
      const nowMs = () => board.nanos / 1e6;
      const module = (board.i2c = make?.(nowMs));
      /** Every station since the last that is sure to have been saved. */
      let unsaved = new History(nowMs);
      let movedMs = 0;
      let hz = LOWEST_HZ;

      function arriveAt(to: number): void {
        history.is((hz = to));
        movedMs = nowMs();
      }

      function noteSaved(): void {
        if (nowMs() - movedMs < SAVED_AFTER_MS) return;
        unsaved = new History(nowMs);
        unsaved.is(hz);
      }

      function moveTo(to: number, [from, through]: number[], ms: number): void {
        noteSaved();
        history.is(from, through);
        unsaved.is(from, through);
        wait(ms);
        arriveAt(to);
      }

      function turn(): void {
        const to = LOWEST_HZ + STEP_HZ * Math.round(between(0, (HIGHEST_HZ - LOWEST_HZ) / STEP_HZ));
        const clicks = Math.max(-40, Math.min(40, (to - hz) / STEP_HZ));
        const how = { clicks, clicksASecond: between(10, 120), bounces: pick([0, 1, 3]) };
        const end = hz + clicks * STEP_HZ;
        moveTo(end, [hz, end], turnKnob(board, knobA, knobB, how) + LONGEST_SAVE_MS);
      }

      function mendModule(): void {
        if (module) module.fault = undefined;
        wait(module ? RECOVERY_MS : 0);
      }

      unsaved.is(hz);
      history.is(hz);
      return {
        events: {
          tuning: turn,
          'a preset stored': () => void board.type(`radio.store(${pick([1, 2, 3])})`),
          ...(module && {
            'a loose wire': () => void (module.fault = pick(['absent', 'all-ones'] as const)),
            "the module's brown-out": () => module.powerCycle(),
            'a seek'() {
              mendModule();
              board.type('radio.seek(true)');
              const next = STATIONS.find((station) => station.hz > hz) ?? STATIONS[0];
              moveTo(next.hz, [LOWEST_HZ, HIGHEST_HZ], LONGEST_SEEK_MS);
            },
          }),
        },
        calmDown() {
          mendModule();
          return module ? STEP_HZ * Math.round(module.hz / STEP_HZ) : hz;
        },
        beforePowerCut() {
          noteSaved();
          module?.powerCycle();
          // The knob is left anywhere.
          for (const pin of [knobA, knobB]) board.drive(pin, pick([0, 0, 1] as const));
        },
        afterPowerCut() {
          history.is(LOWEST_HZ, HIGHEST_HZ);
          wait(300);
          mendModule();
          const restored = shownHz() ?? hz;
          // Only a station that may have been saved counts, so the next look fails on any other.
          if (!unsaved.had(restored, 0, Infinity)) return history.forget();
          hz = restored;
          wait(100);
          // The first click may be only part of one, and so may or may not count.
          history.is(LOWEST_HZ, HIGHEST_HZ);
          for (const pin of [knobB, knobA]) board.drive(pin, 1);
          wait(100);
          const settled = shownHz() ?? hz;
          unsaved.is(settled);
          arriveAt(settled);
        },
      };
    },
  };
}

export const KNOBS: World[] = [
  withKnob('Dial', 'dial'),
  withKnob('RDA5807M', 'rda5807m', (now) =>
    Object.assign(new VirtualTuner(now, STATIONS), { crystalMs: 400 }),
  ),
  withKnob('TEA5767', 'tea5767', (now) => new VirtualTea5767(now, STATIONS)),
];
