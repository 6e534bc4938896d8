// Five bytes each way, with no register numbers. The bits are as in Linux's tea5767.c and in
// WiseLord's ampcontrol, which agree.
import type { OpenI2c } from '../../../boards/parts.js';
import { fail } from '../../../lib/check.js';
import { inBand, nearestChannel } from '../bands.js';
import type { OpenSource, TunerSettings } from '../source.js';

const ADDRESS = 0x60;
// Written, in bytes 1, 3, 4 and 5.
const MUTE = 0x80;
const SEARCH = 0x40;
const SEARCH_UP = 0x80;
const STOP_AT_MID_LEVEL = 0x40;
const HIGH_SIDE = 0x10;
const JAPAN_BAND = 0x20;
const WATCH_CRYSTAL = 0x10;
const DE_EMPHASIS_75_US = 0x40;
// Read, in bytes 1 and 3.
const READY = 0x80;
const BAND_LIMIT = 0x40;
const STEREO = 0x80;

/** The oscillator runs this far above the station, in steps of a quarter of the crystal's rate. */
const IF_HZ = 225e3;
const PLL_STEP_HZ = 8192;
/** The finest last digit that those steps get right. */
export const FINEST_HZ = 1e4;
/** The chip searches on this grid, and within 76 to 91 MHz or within 87.5 to 108. */
const SEARCH_STEP_HZ = 1e5;
const EUROPE_FROM_HZ = 87.5e6;
const FULL_LEVEL = 15;

const POLL_MS = 60;
/** Once it is on its station. Drawing each status would take a third of an Espruino's time. */
const SETTLED_POLL_MS = 200;
const RETRY_MS = 1000;
const SEEK_TIMEOUT_MS = 20000;

const dividerFor = (hz: number) => Math.round((hz + IF_HZ) / PLL_STEP_HZ);

export const open: OpenSource<TunerSettings, OpenI2c> = (context, settings, openI2c) => {
  const i2c = openI2c(context.pins.sda, context.pins.scl);
  let nowMs = 0;
  let pollAt = 0;
  let toldAt = 0;
  let station = 0;
  let muted = false;
  /** Whether the chip has been given the station. */
  let isSet = false;
  let fault: string | undefined;
  /** While it seeks: the way, how often it has gone round the band's edge, and when to give up. */
  let seek: { direction: number; wraps: number; deadline: number } | undefined;

  function write(hz: number): void {
    const divider = dividerFor(hz);
    // It has nothing to tell yet, and the glass should not wait for a read.
    pollAt = (toldAt = nowMs) + POLL_MS;
    // A search is muted, so that the stations it passes are not heard.
    i2c.write(ADDRESS, [
      (seek ? MUTE | SEARCH : muted ? MUTE : 0) | (divider >> 8),
      divider & 0xff,
      (seek ? STOP_AT_MID_LEVEL | (seek.direction > 0 ? SEARCH_UP : 0) : 0) | HIGH_SIDE,
      (hz < EUROPE_FROM_HZ ? JAPAN_BAND : 0) | WATCH_CRYSTAL,
      settings.deEmphasisUs === 75 ? DE_EMPHASIS_75_US : 0,
    ]);
  }

  /** Any failure is shown, and the chip is then set up afresh. */
  function attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      isSet = false;
      seek = undefined;
      pollAt = nowMs + RETRY_MS;
      fault = `the tuner is not working: ${(error as Error).message}`;
      context.report({ fault });
    }
  }

  function writeStation(): void {
    seek = undefined;
    write(station);
    isSet = true;
    context.report({ fault });
  }

  /** From the station itself, the search would stop at once. */
  function searchBeyond(hz: number, search: NonNullable<typeof seek>): void {
    const band = context.bandInUse();
    const next = hz + search.direction * SEARCH_STEP_HZ;
    if (inBand(band, next)) write(next);
    else if (search.wraps++) writeStation();
    else write(search.direction > 0 ? band.from : band.to);
  }

  function followSeek(flags: number, divider: number, search: NonNullable<typeof seek>): void {
    const band = context.bandInUse();
    // The divider is up to 4 kHz off the channel, and a search may stop further off still.
    const exact = divider * PLL_STEP_HZ - IF_HZ;
    const channel = nearestChannel(band, exact);
    const isChannel = inBand(band, channel) && Math.abs(channel - exact) <= SEARCH_STEP_HZ / 2;
    if (nowMs > search.deadline) {
      writeStation();
    } else if (!(flags & READY)) {
      if (inBand(band, channel)) context.report({ hz: channel });
    } else if (isChannel && !(flags & BAND_LIMIT)) {
      context.found(channel);
    } else {
      searchBeyond(Math.round(exact / SEARCH_STEP_HZ) * SEARCH_STEP_HZ, search);
    }
  }

  // After a plain tune, READY is set only on a station, so it is not waited for.
  function readStatus(): void {
    const bytes = i2c.read(ADDRESS, 5);
    const divider = ((bytes[0] & 0x3f) << 8) | bytes[1];
    if (bytes[4] === 0xff) fail('it reads as all ones');
    if (seek) return followSeek(bytes[0], divider, seek);
    if (divider !== dividerFor(station)) fail('it has lost its settings');
    fault = undefined;
    pollAt = nowMs + SETTLED_POLL_MS;
    context.report({ isStereo: !!(bytes[2] & STEREO), strength: (bytes[3] >> 4) / FULL_LEVEL });
  }

  const rewrite = () => {
    if (isSet) attempt(writeStation);
  };

  return {
    poll(now) {
      nowMs = now;
      if (now < pollAt) return;
      pollAt = now + POLL_MS;
      const rests =
        settings.quietAfterMs && !seek && !fault && now > toldAt + settings.quietAfterMs;
      if (rests || context.isAsleep()) return;
      attempt(isSet ? readStatus : writeStation);
    },
    gridHz: FINEST_HZ,
    tune(hz) {
      station = hz;
      rewrite();
    },
    seek(up) {
      if (!isSet) return;
      const search = (seek = {
        direction: up ? 1 : -1,
        wraps: 0,
        deadline: nowMs + SEEK_TIMEOUT_MS,
      });
      attempt(() => searchBeyond(station, search));
    },
    setAudio(_, isMuted) {
      muted = isMuted;
      rewrite();
    },
  };
};
