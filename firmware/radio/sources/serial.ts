import { LOST, type OpenSerial } from '../../../boards/parts.js';
import { HIGHEST_HZ } from '../config.js';
import type { OpenSource } from '../source.js';
import type { OpenProtocol, SerialSettings } from './protocols/protocol.js';
import { onTheAir } from './transverter.js';

const LOWEST_HZ = 1e4;
const ASK_MS = 250;
const REPLY_MS = 120;
/** A transceiver that has not answered for this long is off. */
const SILENCE_MS = 3000;
/** How much the REPL shows of bytes that mean nothing, and how long it gives them to start to. */
const SAMPLE_BYTES = 16;
const PATIENCE_MS = 2000;
/** The line is quiet after this long with no byte, which is more than a port holds bytes back. */
const QUIET_BITS = 36;
const QUIET_MICROS = 3000;
/** Longer than any pause within a reply. */
const PAUSE_MS = 150;

function describe(bytes: string): string {
  const hex = bytes.split('').map((byte) => (256 + byte.charCodeAt(0)).toString(16).slice(1));
  return /[^ -~]/.test(bytes) ? hex.join(' ') : JSON.stringify(bytes);
}

export const open: OpenSource<SerialSettings, OpenSerial, OpenProtocol> = (
  context,
  settings,
  openSerial,
  openProtocol,
) => {
  let nowMs = 0;
  let askAt = 0;
  let askedMicros = -Infinity;
  let silentAt = Infinity;
  let hz: number | undefined;
  let modeCode: string | undefined;
  let modeIndex: number | undefined;
  let lastBytesAt = 0;
  /** While bytes are coming: when the last did. The board may have started in the middle of them. */
  let burstMicros = context.micros();
  let lead = LOST;
  /** The first bytes to come, until any make sense or the user has been shown them. */
  let sample: string | undefined = '';
  let complainAt = settings.asks ? SILENCE_MS : Infinity;

  let reportedBand = 0;
  function report(): void {
    const shown = settings.transverters
      ? hz && onTheAir(hz, settings.transverters, (reportedBand = context.bandIndex()))
      : hz;
    context.report({ hz: shown, modeIndex, forms: settings.forms });
  }
  const protocol = openProtocol(
    {
      frequencyIs(heard, wasAsked) {
        if (heard && (heard < LOWEST_HZ || heard >= HIGHEST_HZ)) return;
        sample = undefined;
        silentAt = wasAsked && settings.asks ? nowMs + SILENCE_MS : Infinity;
        if (heard === hz) return;
        hz = heard;
        if (!hz) modeCode = modeIndex = undefined;
        report();
      },
      modeIs(code, codesByMode) {
        if (code === modeCode) return;
        modeCode = code;
        modeIndex = codesByMode.split(' ').findIndex((codes) => codes.includes(code));
        if (hz) report();
      },
    },
    settings,
  );
  const port = openSerial({
    tx: context.pins.tx,
    rx: context.pins.rx,
    baudRate: settings.baudRate,
    stopBitCount: settings.stopBitCount,
  });

  function hear(bytes: string): void {
    burstMicros = context.micros();
    if (sample !== undefined) {
      if (!sample) complainAt = nowMs + PATIENCE_MS;
      sample = (sample + bytes).slice(0, SAMPLE_BYTES);
    }
    protocol.receive(lead + bytes, nowMs - lastBytesAt > PAUSE_MS);
    lastBytesAt = nowMs;
    lead = '';
  }

  function watchForQuiet(): void {
    // Its size alone, as Espruino's clock can be set back.
    const quietMicros = Math.abs(context.micros() - burstMicros);
    if (quietMicros < QUIET_MICROS + (QUIET_BITS * 1e6) / settings.baudRate) return;
    if (protocol.lineIsQuiet && !lead) protocol.lineIsQuiet();
    burstMicros = 0;
    lead = '';
  }

  function complain(): void {
    const trouble = sample ? `gave no frequency, only ${describe(sample)}` : 'is silent';
    context.tell(
      `the serial line ${trouble}; check baud, stopBits, protocol and the wiring, and turn off the set's RTS/CTS`,
    );
    complainAt = Infinity;
    if (sample) sample = undefined;
  }

  function ask(): void {
    // A question would collide with another station's bytes, but a busy line must not hold it for ever.
    if (burstMicros && nowMs < askAt + ASK_MS) return;
    // Ticks that a save held up come all at once, and the last question must have time for its reply.
    const micros = context.micros();
    if (Math.abs(micros - askedMicros) < REPLY_MS * 1000) return;
    askedMicros = micros;
    askAt = nowMs + ASK_MS;
    if (nowMs > silentAt) {
      silentAt = Infinity;
      hz = modeCode = modeIndex = undefined;
      report();
    }
    // Asleep, the protocol still counts the questions that get no answer.
    const question = settings.asks && protocol.question();
    if (context.isAsleep()) {
      complainAt += ASK_MS;
    } else if (question) {
      port.send(question);
      context.holdRefresh(nowMs + REPLY_MS);
    }
    if (sample !== undefined && nowMs > complainAt) complain();
  }

  return {
    poll(now) {
      nowMs = now;
      const bytes = port.take();
      if (bytes) /*#__NOINLINE__*/ hear(bytes);
      else if (burstMicros) /*#__NOINLINE__*/ watchForQuiet();
      if (settings.transverters && hz && reportedBand !== context.bandIndex()) report();
      if (now >= askAt) /*#__NOINLINE__*/ ask();
    },
  };
};
