// What goes wrong with Web Serial, and what the user can do about it.

export const NO_BOARD_LISTED = `no port was chosen. If your board was not in the list:
• It needs power, and a cable that carries data. Many only charge.
• It needs its runtime. A new Pico has no port until Kaluma is on it.
• Plug it in without holding BOOTSEL.`;

const BY_SYSTEM: [system: RegExp, advice: string][] = [
  [/Windows/, 'A board with a USB adapter chip, such as an ESP32, may need its maker’s driver.'],
  [/Mac OS/, 'If macOS asks whether to allow the accessory, allow it, and plug it in again.'],
  [/CrOS/, 'In the settings of ChromeOS, see that the board is not shared with Linux.'],
  [
    /Linux/,
    'Join the group dialout (uucp on Arch): run “sudo usermod -aG dialout $USER”, then log out and ' +
      'in. A browser from a Snap or a Flatpak must also be allowed to use USB devices.',
  ],
];

export function whyPortStaysShut(reason: string): string {
  const advice = BY_SYSTEM.find(([system]) => system.test(navigator.userAgent))?.[1] ?? '';
  return (
    `the port will not open (${reason.replace(/\.$/, '')}).\n` +
    `Close any other tab or program that uses it, such as an IDE or a terminal. ${advice}`
  );
}

export const whyNoWebSerial = (): string =>
  isSecureContext
    ? 'This browser cannot reach a board: it has no Web Serial. Chrome, Edge and Opera have that on ' +
      'a computer, and Firefox from version 151. Everything else here works, the download too.'
    : 'A browser hides Web Serial from a page at an http: address, so this one cannot reach a ' +
      'board. Save the page, and open it from your disk. Everything else here works.';
