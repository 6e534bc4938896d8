// The far end of a cable: as much of each runtime's REPL as an upload meets, from their sources.
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { UserError } from '../../../toolkit/user-error.js';
import { cable } from './cable.js';

const PROMPT = '\x1b[0m\r\x1b7> \x1b[H\x1b[900C\x1b[6n\x1b8\x1b[2C';
/** The fakes' timers run this many times too fast. */
const HASTE = 50;
const PIO_INSTRUCTIONS = 32;
/** How many attempts to open the port fail after a reboot. */
const ABSENCES = 2;
/** Thrown by `hang()`, which stands for an endless loop. */
const HANG = Symbol();

/** By long division, as Kaluma does it. A payload with its CRC leaves nothing. */
function remainder(bytes) {
  let rest = 0;
  for (const bit of [...bytes].map((byte) => byte.toString(2).padStart(8, '0')).join('')) {
    rest = (rest << 1) | Number(bit);
    if (rest & 0x10000) rest ^= 0x11021;
  }
  return rest;
}

abstract class FakeRuntime {
  saved = 'old';
  started = '';
  protected input = '';
  protected far;
  /** In a script that only Ctrl-C ends. */
  protected isBusy = false;
  protected absences = 0;
  private timers = [];

  plugInto(far) {
    this.far = far;
    far.on('data', (bytes) => {
      this.input += bytes.toString('latin1');
      if (bytes.includes(3)) this.isBusy = false;
      while (!this.isBusy && this.step());
    });
  }

  /** Opens its port. */
  open(timeoutMs, tamper?) {
    if (this.absences && this.absences--) throw new UserError('cannot open the cable');
    const { link, far } = cable(timeoutMs, tamper);
    this.plugInto(far);
    return link;
  }

  protected say(text) {
    if (this.far.writable && !this.isBusy) this.far.write(Buffer.from(text, 'latin1'));
  }

  protected take(count) {
    const taken = this.input.slice(0, count);
    this.input = this.input.slice(count);
    return taken;
  }

  protected takeLine() {
    this.input = this.input.replace(new RegExp(`^[^\r\n]*${'\x03'}`), '');
    const end = this.input.search(/[\r\n]/);
    return end < 0 ? undefined : this.take(end + 1).slice(0, -1);
  }

  protected evaluate(script, globals) {
    const log = (...words) => this.log(words.join(' '));
    const context = {
      ...globals,
      console: { log, error: log },
      print: log,
      say: (text) => this.say(text),
      hang() {
        throw HANG;
      },
      setTimeout: (action, ms) =>
        void this.timers.push(setTimeout(() => this.isBusy || this.attempt(action), ms / HASTE)),
    };
    this.attempt(() => {
      const value = runInNewContext(script, Object.assign(context, { global: context }));
      if (typeof value === 'number') log(value);
    });
  }

  protected clearTimers() {
    this.timers.splice(0).forEach(clearTimeout);
  }

  protected load(globals) {
    this.clearTimers();
    this.started = this.saved;
    this.evaluate(`${this.saved}\n;undefined`, globals);
  }

  private attempt(action) {
    try {
      action();
    } catch (error) {
      if (error === HANG) this.isBusy = true;
      else this.sayUncaught(error);
    }
  }

  protected abstract log(text): void;
  protected abstract sayUncaught(error): void;
  protected abstract step(): boolean;
}

export class FakeKaluma extends FakeRuntime {
  reboots = 0;
  /** Instructions in PIO memory, which only a reboot clears. */
  pioUsed = 0;
  /** Where the last StateMachine's program went. */
  pioOffset?: number;
  /** Unplugged, it does not come back from a reboot. */
  staysAway = false;
  /** Stands for the second after which Kaluma asks for a packet again. */
  idleMs = 20;
  private transfer;
  /** What the library has loaded, and finds again. */
  private ledger = new Set();

  constructor(
    readonly version = '1.2.1',
    readonly name = 'pico',
  ) {
    super();
  }

  protected log(text) {
    this.say(`\x1b[2K\r\x1b[0m${text}\r\n`);
  }

  protected sayUncaught(error) {
    const [place] = /<anonymous>:\d+/.exec(error.stack);
    for (const line of [error, `  at ${place}`]) this.say(`\x1b[31m${line}\r\n\x1b[0m`);
  }

  private addPioProgram(length) {
    if (this.pioUsed + length > PIO_INSTRUCTIONS) return -1;
    return (this.pioUsed += length) - length;
  }

  private get globals() {
    const modules = {
      rp2: { ASM: Array, StateMachine: (asm) => (this.pioOffset = this.addPioProgram(asm.length)) },
      wdt: this.version.startsWith('1.0.') ? undefined : { WDT: this.watchdog() },
    };
    return {
      process: { version: this.version },
      board: { name: this.name },
      require: (name) => modules[name],
      delay: () => void (this.isBusy = true),
      claimPio: (name, length) => {
        if (!this.ledger.has(name) && this.addPioProgram(length) < 0) throw new Error('no room');
        this.ledger.add(name);
      },
    };
  }

  private watchdog() {
    const arm = (ms) => setTimeout(() => this.reboot(), ms);
    return function WDT(ms) {
      arm(ms);
    };
  }

  /** A port that is still open keeps its name, so the board comes back under another. */
  private reboot() {
    this.absences = this.staysAway || !this.far.destroyed ? Infinity : ABSENCES;
    this.far.destroy();
    this.reboots++;
    this.pioUsed = 0;
    this.ledger.clear();
    this.input = '';
    this.isBusy = false;
    this.load(this.globals);
  }

  protected step() {
    if (this.transfer) return this.receive();
    const line = this.takeLine();
    if (line === undefined) return false;
    this.say(`${line}\r\n`);
    const commands = {
      '.echo on': () => {},
      '.reset': () => (this.clearTimers(), this.say('\r\nsoft reset\r\n')),
      '.load': () => this.load(this.globals),
      '.flash -e': () => (this.saved = ''),
      '.flash -s': () => this.say(`${this.saved.length}\r\n`),
      '.flash -r': () => this.say(`${this.saved.replaceAll('\n', '\r\n')}\r\n`),
      '.flash -w': () => {
        this.say("Transfer a file via YMODEM... (press 'a' to abort)\r\n");
        this.transfer = { next: 0, timer: setInterval(() => this.idle(), this.idleMs).unref() };
      },
    };
    if (Object.hasOwn(commands, line)) commands[line]();
    else this.evaluate(line, this.globals);
    if (line.startsWith('void ')) this.say('\x1b[90mundefined\x1b[0m\r\n');
    if (!this.transfer) this.say(PROMPT);
    return true;
  }

  /** The start of an unfinished packet is dropped, and the rest is read as more packets. */
  private idle() {
    this.take(1);
    this.say('C');
    while (this.step());
  }

  private end(message) {
    clearInterval(this.transfer.timer);
    this.transfer = undefined;
    this.say(`\r\n${message}\r\n${PROMPT}`);
  }

  private receive() {
    const { transfer } = this;
    const length = { '\x01': 133, '\x02': 1029 }[this.input[0]] ?? 1;
    if (this.input.length < length) return false;
    transfer.timer.refresh();
    const packet = this.take(length);
    const payload = packet.slice(3, -2);
    const [number, inverse] = Buffer.from(packet.slice(1, 3), 'latin1');
    if (/^a$/i.test(packet)) this.end('Aborted');
    else if (packet === '\x04') void (this.say('\x06'), (transfer.next = 0));
    else if (number + inverse !== 255 || remainder(Buffer.from(packet.slice(3), 'latin1')))
      this.say('C');
    else if (number !== transfer.next % 256) this.say('\x15');
    else if (transfer.next++) {
      this.saved = (this.saved + payload).slice(0, transfer.size);
      this.say('\x06');
    } else if (payload[0] === '\0') void (this.say('\x06'), this.end('Done'));
    else {
      this.saved = '';
      transfer.size = Number(/\0(\d+) /.exec(payload)[1]);
      this.say('\x06C');
    }
    return true;
  }
}

export class FakeEspruino extends FakeRuntime {
  room = Infinity;

  constructor(
    readonly version = '2v29',
    readonly name = 'ESPR_RP2040_PICO',
  ) {
    super();
  }

  protected log(text) {
    this.say(`\r\x1b[J${text}\r\n`);
  }

  protected sayUncaught(error) {
    this.log(`Uncaught ${error}\r\n    at boot code (.bootcde:1:1)\r\nquoted code\r\n^`);
  }

  protected step() {
    const line = this.takeLine();
    if (line === undefined) return false;
    const echoes = line[0] !== '\x10';
    // Flow control may come anywhere.
    this.say(echoes ? `${line}\r\n` : '\x13\x11');
    this.evaluate(echoes ? line : line.slice(1), {
      process: { version: this.version, env: { BOARD: this.name } },
      atob,
      echo() {},
      reset: () => (this.clearTimers(), this.say(` ${this.version} (c) 2025 G.Williams\r\n`)),
      load: () => (this.say('=undefined\r\n'), this.load({})),
      E: { CRC32: (text) => gzipSync(Buffer.from(text, 'latin1')).subarray(-8).readUInt32LE() },
      require: () => ({
        erase: () => void (this.saved = ''),
        read: () => this.saved,
        write: (_name, text, at, size) => {
          if (size > this.room) throw new Error('Unable to find or create file');
          this.saved = this.saved.padEnd(at, '\xff') + text;
        },
      }),
    });
    if (echoes) this.say('>');
    return true;
  }
}
