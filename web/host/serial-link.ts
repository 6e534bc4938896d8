import { Link, sleep } from '../../toolkit/flash/link.js';

/** After one of these the port gives a new stream. Any other error means that the board has gone. */
const PASSING_ERRORS = ['BreakError', 'BufferOverrunError', 'FramingError', 'ParityError'];
/** Time for the last command to leave. A board that takes no input must not hold up the end. */
const LINGER_MS = 50;
const BUFFER_BYTES = 16 << 10;

const ignore = () => {};

/** `released` settles when the port can be opened again, by this page or by any program. */
export async function openSerialLink(
  port: SerialPort,
  { name, baudRate, timeoutMs }: { name: string; baudRate: number; timeoutMs: number },
): Promise<{ link: Link; released: Promise<void> }> {
  await port.open({ baudRate, bufferSize: BUFFER_BYTES });
  // Kaluma is silent without DTR, and DTR without RTS holds an ESP32's GPIO0 low.
  await port.setSignals({ dataTerminalReady: true, requestToSend: true }).catch(ignore);
  const writer = port.writable?.getWriter();
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  let isClosing = false;

  async function close(): Promise<void> {
    if (link.isOpen) await sleep(LINGER_MS);
    isClosing = true;
    await reader?.cancel().catch(ignore);
    await released;
  }

  async function read(): Promise<void> {
    while (port.readable && !isClosing) {
      reader = port.readable.getReader();
      try {
        for (let next; !(next = await reader.read()).done;) link.receive(next.value);
        return;
      } catch (error) {
        if (!PASSING_ERRORS.includes((error as Error).name)) return;
      } finally {
        reader.releaseLock();
      }
    }
  }

  /** A port does not close while either of its streams is locked. */
  async function release(): Promise<void> {
    link.end();
    await writer?.abort().catch(ignore);
    writer?.releaseLock();
    await port.close().catch(ignore);
  }

  const write = (bytes: Uint8Array) => void writer?.write(bytes).catch(close);
  const link = new Link(name, timeoutMs, { write, close });
  const released = read().then(release);
  return { link, released };
}
