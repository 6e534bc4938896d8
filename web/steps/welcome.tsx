import example from '../../docs/glass.svg?raw';
import { Glass } from '../parts/glass.js';

export const Welcome = () => (
  <section class="welcome" aria-label="What this is">
    <div class="stack">
      <p>
        This page gets the LCD of a car radio or a tuner working on a Raspberry Pi Pico, and makes
        it show the frequency of your receiver or transceiver. It runs on your computer alone, and
        keeps your work as you go.
      </p>
      <p>
        <b>You need</b> a faceplate with one of the chips in the list below, a Pico, a USB cable,
        and the few parts in the drawing. To look around first you need nothing: every step also
        works on a simulated board.
      </p>
    </div>
    <Glass svg={example} title="A Toyota faceplate that shows FM 87.9" />
  </section>
);
