/// <reference types="vite/client" />

/** vite.config.js says which file this is. */
declare module 'device-code' {
  const code: import('../toolkit/build/device-code.js').DeviceCode;
  export default code;
}
