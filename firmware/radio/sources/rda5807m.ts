import type { OpenI2c } from '../../../boards/parts.js';
import { fail } from '../../../lib/check.js';
import { inBand, nearestChannel } from '../bands.js';
import type { OpenSource, TunerSettings } from '../source.js';
import * as reg from './rda5807m-registers.js';
import { BEYOND_REPAIR, rdsName } from './rds-name.js';

/** Under half the time between two RDS groups. */
const POLL_MS = 40;
/** Drawing each status would take a third of an Espruino's time. */
const REPORT_MS = 200;
const RETRY_MS = 500;
/** The longest that pu2clr's driver allows the crystal, once the chip is enabled. */
const CRYSTAL_MS = 500;
const TUNE_TIMEOUT_MS = 1500;
const SEEK_TIMEOUT_MS = 20000;
/** A name goes once no sound RDS group has come for this long. */
const FADED_MS = 5000;
const FULL_SIGNAL_RSSI = 60;
/** Half of the 30 kHz channels of OIRT, which the chip can only come near. */
const OFF_CHANNEL_HZ = 15e3;

export const open: OpenSource<TunerSettings, OpenI2c> = (context, settings, openI2c) => {
  const i2c = openI2c(context.pins.sda, context.pins.scl);
  let state: 'down' | 'starting' | 'tuning' | 'seeking' | 'listening' = 'down';
  let nowMs = 0;
  let pollAt = 0;
  let reportAt = 0;
  let toldAt = 0;
  let deadline = 0;
  let station = 0;
  let grid: reg.Grid;
  let seekBits = 0;
  /** Asked for while the crystal was starting. */
  let seekIsWaiting = false;
  let volume = 0;
  let control = reg.RUNNING;
  let collectName = rdsName();
  let name: string | undefined;
  let fadedAt = 0;
  /** Stays on the glass through each retry, until the tuner has tuned again. */
  let fault: string | undefined;

  const write = (register: number, value: number) =>
    i2c.write(reg.INDEXED_ADDRESS, [register, value >> 8, value & 0xff]);
  const channel = () => Math.round((station - grid.floor) / grid.spacing);

  /** Any failure puts the tuner down, to be started afresh. */
  function attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      state = 'down';
      seekIsWaiting = false;
      pollAt = nowMs + RETRY_MS;
      fault = `the tuner is not working: ${(error as Error).message}`;
      context.report({ fault });
    }
  }

  function move(next: typeof state, timeoutMs: number): void {
    state = next;
    deadline = (toldAt = nowMs) + timeoutMs;
    // It has nothing to tell yet, and the glass should not wait for a read.
    pollAt = reportAt = nowMs + POLL_MS;
    collectName = rdsName();
    name = undefined;
    context.report({ fault });
  }

  function startTune(): void {
    if (state === 'seeking') write(reg.CONTROL, control);
    grid = reg.gridFor(context.bandInUse(), station);
    write(reg.TUNING, (channel() << 6) | reg.TUNE | grid.code);
    move('tuning', TUNE_TIMEOUT_MS);
  }

  // `control` never holds the seek bit: the chip clears that, and a stale copy would seek again.
  function writeAudio(): void {
    write(reg.CONTROL, control);
    write(reg.LEVELS, reg.LEVELS_BUT_VOLUME | volume);
  }

  function followSeek(status: number): void {
    const band = context.bandInUse();
    const hz = grid.floor + (status & reg.CHANNEL) * grid.spacing;
    const nearest = nearestChannel(band, hz);
    if (!(status & reg.DONE)) {
      if (inBand(band, nearest)) context.report({ hz: nearest });
    } else if (status & reg.SEEK_FAILED) {
      startTune();
    } else if (inBand(band, nearest) && Math.abs(nearest - hz) <= OFF_CHANNEL_HZ) {
      context.found(nearest);
    } else {
      write(reg.CONTROL, control | seekBits);
    }
  }

  function readStatus(): void {
    const bytes = i2c.read(reg.SEQUENTIAL_ADDRESS, 12);
    const word = (index: number) => (bytes[2 * index] << 8) | bytes[2 * index + 1];
    const status = word(0);
    const signal = word(1);
    if (status === 0xffff) fail('it reads as all ones');
    if (state === 'seeking') return nowMs > deadline ? startTune() : followSeek(status);

    const onStation = (status & reg.CHANNEL) === channel() && signal & reg.READY;
    if (state === 'tuning' && !(status & reg.DONE && onStation)) {
      if (nowMs > deadline) fail('it does not finish tuning');
      return;
    }
    if (!onStation) fail('it has lost its settings');
    state = 'listening';
    fault = undefined;
    if (status & reg.RDS_READY) {
      name = collectName(word(3), word(5), signal & 3);
      if ((signal & 3) !== BEYOND_REPAIR) fadedAt = nowMs + FADED_MS;
    }
    if (nowMs < reportAt) return;
    reportAt = nowMs + REPORT_MS;
    if (name && nowMs > fadedAt) {
      collectName = rdsName();
      name = undefined;
    }
    const strength = Math.min(1, (signal >> reg.RSSI_SHIFT) / FULL_SIGNAL_RSSI);
    context.report({ isStereo: !!(status & reg.STEREO), strength, stationName: name });
  }

  function restart(): void {
    writeAudio();
    write(reg.OPTIONS, settings.deEmphasisUs === 50 ? reg.DE_EMPHASIS_50_US : 0);
    state = 'starting';
    pollAt = nowMs + CRYSTAL_MS;
  }

  function startSeek(): void {
    seekIsWaiting = false;
    write(reg.CONTROL, control | seekBits);
    move('seeking', SEEK_TIMEOUT_MS);
  }

  const whenUp = (action: () => void) => {
    if (state !== 'down') attempt(action);
  };

  return {
    poll(now) {
      nowMs = now;
      if (now < pollAt) return;
      pollAt = now + POLL_MS;
      const rests =
        settings.quietAfterMs && state === 'listening' && now > toldAt + settings.quietAfterMs;
      if (rests || context.isAsleep()) return;
      attempt(state === 'down' ? restart : state === 'starting' ? startTune : readStatus);
      if (seekIsWaiting && state === 'listening') attempt(startSeek);
    },
    // Between a band's channels, FM is shown to two places.
    gridHz: 2 * reg.FINEST_HZ,
    tune(hz) {
      station = hz;
      seekIsWaiting = false;
      if (state !== 'starting') whenUp(startTune);
    },
    seek(up) {
      seekBits = reg.SEEK | (up ? reg.SEEK_UP : 0);
      seekIsWaiting = state === 'starting';
      if (!seekIsWaiting) whenUp(startSeek);
    },
    hasVolume: true,
    setAudio(level, muted) {
      toldAt = nowMs;
      volume = level;
      control = reg.RUNNING | (muted ? 0 : reg.UNMUTE);
      whenUp(() => {
        writeAudio();
        // That write has ended any seek, wherever it was.
        if (state === 'seeking') startTune();
      });
    },
  };
};
