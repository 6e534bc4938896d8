// What the modules that work an RP2040's registers share. Names are the datasheet's.

/** The port leaves the SDK's default, for the processor and the peripherals. */
export const SYSTEM_HZ = 125e6;

/** Aliases of a register, through which a write sets or clears bits. */
export const SET_BITS = 0x2000;
export const CLEAR_BITS = 0x3000;

export const GPIO0_CTRL = 0x40014004;

export const DMA_BASE = 0x50000000;
export const DMA_CHANNEL_STRIDE = 0x40;
/** Espruino uses no DMA. The last channels are the least likely to be a user's. */
export const BUS_DMA_CHANNEL = 11;
export const SERIAL_DMA_CHANNEL = 10;
