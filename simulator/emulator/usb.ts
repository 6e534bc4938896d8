import { USBCDC, type RP2040 } from 'rp2040js';

export type Send = (bytes: Uint8Array) => void;

const PACKET_BYTES = 64;
/** Slow enough for Espruino, which drops input when its buffer is full. */
const PACKET_NS = 1e6;

/** A computer on the USB serial port. What it sends waits until the port is up. */
export function connectUsb(mcu: RP2040, receive: Send): Send {
  const port = new USBCDC(mcu.usbCtrl);
  const queue: number[] = [];
  let connected = false;
  let sending = false;
  port.onDeviceConnected = () => (connected = true);
  port.onSerialData = receive;
  const alarm = mcu.clock.createAlarm(() => {
    sending = queue.length > 0;
    if (sending) alarm.schedule(PACKET_NS);
    if (!connected || !port.txFIFO.empty) return;
    for (const byte of queue.splice(0, PACKET_BYTES)) port.sendSerialByte(byte);
  });
  return (bytes) => {
    for (const byte of bytes) queue.push(byte);
    if (!sending) alarm.schedule(0);
  };
}
