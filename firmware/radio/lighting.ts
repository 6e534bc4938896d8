import { animate } from '../../lib/display/animation.js';
import { setInh } from '../../lib/display/connect.js';
import { allowsPwm } from '../../lib/display/ports.js';
import type { RadioState } from './state.js';

/** Drives the backlight's port, if there is one. Where it cannot dim, any light is full light. */
export function applyBacklight(state: RadioState, level: number): void {
  const port = state.config.backlightPort;
  if (!port) return;
  const { chip, glass, display } = state.connection;
  const dims = chip.pwmChannels && chip.pwmChannels[port - 1] && allowsPwm(glass.picture, port);
  display.port(port, state.asleep ? 0 : dims ? level : Math.ceil(level));
}

/** Darkens the glass and its light, or brings them back, as far as the chip can. */
export function applySleep(state: RadioState): void {
  const { chip, display, glass } = state.connection;
  const asleep = (state.isDark = !!state.asleep);
  if (asleep) {
    // The light goes off first and on last, so that it never passes through another level.
    applyBacklight(state, 0);
    // A station's name may be scrolling. It is drawn anew on waking.
    state.drawn.content = state.drawn.stationName = '';
    [0, state.config.nameRow || 0].forEach((row) => {
      const scroll = glass.scrolls[row];
      if (scroll) animate(glass, scroll, 0);
    });
  }
  // The chip may have lost power meanwhile.
  glass.picture.forced = glass.picture.frame.allBlocks;
  display.configure(chip.options.sleep ? { sleep: asleep } : { blank: asleep });
  if (state.config.staysDark) setInh(state.connection, asleep ? 0 : 1);
  if (!asleep) applyBacklight(state, state.remembered.backlight);
}

/** As they were saved. A contrast from another chip is passed over. */
export function restoreLighting(state: RadioState): void {
  const { chip, display } = state.connection;
  const { backlight, contrast } = state.remembered;
  applyBacklight(state, backlight);
  const offered = chip.options.contrast && chip.options.contrast.values;
  if (offered && offered.includes(contrast as number)) display.configure({ contrast });
  if (state.asleep) applySleep(state);
}
