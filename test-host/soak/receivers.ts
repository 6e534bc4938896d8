import { VirtualPllSet } from '../../simulator/virtual/pll/pll-set.js';
import type { World } from './world.js';

/** The pin of each band's switch contact, and what the oscillator gives the counter's. */
const BANDS = [
  { name: 'FM', pin: 19, from: 87.5e6, to: 108e6, pinHz: (hz: number) => (hz + 10.7e6) / 64 },
  { name: 'MW', pin: 20, from: 531e3, to: 1602e3, pinHz: (hz: number) => hz + 455e3 },
  { name: 'LW', pin: 21, from: 153e3, to: 279e3, pinHz: (hz: number) => hz + 455e3 },
];
const DIAL_STEP_MS = 1;

/** One tuning capacitor serves all its bands. */
export const ANALOGUE_SET: World = {
  name: 'Counter',
  radio: {
    source: 'counter',
    bands: BANDS.map(({ name, pin }) => ({ name, pin })),
    counter: { prescaler: { FM: 64 } },
  },
  // The last digit has some slack, so that it does not flicker.
  digitsOff: 1.5,
  setUp({ board, gpios, history, between, pick, wait }) {
    let band = BANDS[1];
    let dial = 0.4;
    let isOn = true;
    let oscillates = true;
    let pickUpHz = 0;
    const hzAt = (place: number) => band.from + place * (band.to - band.from);
    const note = () => history.is(isOn ? hzAt(dial) : undefined);
    const closeContact = (pin?: number) =>
      BANDS.forEach((each) => board.drive(each.pin, each.pin === pin ? 0 : 1));
    board.oscillate(gpios.counter, () => (isOn && oscillates ? band.pinHz(hzAt(dial)) : pickUpHz));
    closeContact(band.pin);
    note();

    function turnTo(place: number, ms: number): void {
      const step = (place - dial) / Math.ceil(ms / DIAL_STEP_MS);
      if (isOn) history.is(hzAt(dial), hzAt(place));
      for (let left = ms; left > 0; left -= DIAL_STEP_MS, wait(DIAL_STEP_MS)) dial += step;
      note();
    }

    function dropOut(ms: number): void {
      oscillates = false;
      wait(ms);
      oscillates = true;
    }

    return {
      events: {
        tuning: () => turnTo(between(0, 1), between(300, 4000)),
        drift: () => turnTo(Math.min(1, Math.max(0, dial + between(-0.002, 0.002))), 3000),
        'the mains switch'() {
          isOn = !isOn;
          note();
        },
        'a dirty contact': () => dropOut(between(1, 150)),
        'pick-up': () => void (pickUpHz = pick([0, 50, between(2e3, 60e3)])),
        'the band switch'() {
          closeContact();
          dropOut(between(5, 300));
          band = pick(BANDS);
          note();
          for (let bounces = between(0, 3); bounces > 1; bounces--, wait(2)) dropOut(2);
          closeContact(band.pin);
        },
      },
      calmDown() {
        isOn = true;
        note();
        return hzAt(dial);
      },
    };
  },
};

/** A set that is off sends nothing, so its last word counts as its frequency. */
export const DIGITAL_SET: World = {
  name: 'PLL',
  radio: { source: 'pll', pll: { chip: 'lc72131', settleMs: 30 } },
  setUp({ board, gpios, history, between, pick, wait }) {
    const pins = { cl: gpios.pllCl, di: gpios.pllDi, ce: gpios.pllCe };
    const set = new VirtualPllSet(board, { chip: 'lc72131', pins, uneven: true });
    const channel = (from: number, step: number, count: number) =>
      from + step * Math.floor(between(0, count));
    const anyStation = () => pick([channel(87.5e6, 1e5, 150), channel(531e3, 9e3, 70)]);
    const send = (endNs: number) => wait((endNs - board.nanos) / 1e6);
    let hz = anyStation();
    history.is(hz);

    function tune(to: number): void {
      history.is((hz = to));
      send(set.tune(hz));
    }

    return {
      events: {
        tuning: () => tune(anyStation()),
        'a seek'() {
          const [stepHz, gapMs] = [hz > 30e6 ? 1e5 : 9e3, between(1, 150)];
          tune(hz > 30e6 ? 88e6 : 540e3);
          for (let steps = between(2, 100); steps > 0; steps--, wait(gapMs)) tune(hz + stepHz);
        },
        'looks at another frequency'() {
          for (let looks = 3; looks--; wait(1000)) {
            set.tune(anyStation());
            set.pause(10);
            send(set.tune(hz));
          }
        },
        'other traffic': () => send(pick([0, 1]) ? set.displayBlock() : set.eeprom()),
        'a word cut short': () => send(set.cutShort(anyStation(), Math.floor(between(1, 24)))),
        'a save': () => void board.type(`radio.band('${pick(['FM', 'MW', 'SW'])}')`),
      },
      calmDown() {
        tune(hz);
        return hz;
      },
    };
  },
};
