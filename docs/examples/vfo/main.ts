// A VFO, for Kaluma: the dial drives an AD9850 synthesiser module. A press of the knob changes the step.
import { startRadio } from 'ccb-lcd/radio';

const W_CLK = 16;
const FQ_UD = 17;
const DATA = 18;
const CRYSTAL_HZ = 125e6;
/** For a direct-conversion set. A superhet needs its IF here. */
const IF_HZ = 0;

function pulse(pin: number): void {
  digitalWrite(pin, HIGH);
  digitalWrite(pin, LOW);
}

/** The chip takes 40 bits, the lowest first: 32 of frequency, and then 8 zeros. */
function tuneSynthesiser(hz = 0): void {
  const word = Math.round(((hz + IF_HZ) * 2 ** 32) / CRYSTAL_HZ);
  for (let bit = 0; bit < 40; bit++) {
    digitalWrite(DATA, bit < 32 ? (word >>> bit) & 1 : 0);
    pulse(W_CLK);
  }
  pulse(FQ_UD);
}

// These two pulses put the module into its serial mode.
pinMode([W_CLK, FQ_UD, DATA], OUTPUT);
pulse(W_CLK);
pulse(FQ_UD);

const radio = startRadio();
tuneSynthesiser(radio.frequency());
radio.onChange(tuneSynthesiser);
