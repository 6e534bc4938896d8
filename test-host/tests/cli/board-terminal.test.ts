import { expect, it } from 'vitest';
import { Terminal } from '../../../simulator/terminal.js';

const KALUMA_PROMPT = '\x1b[0m\r\x1b7> \x1b[H\x1b[900C\x1b[6n\x1b8\x1b[2C';

it.each([
  ['', '', ''],
  ['6 * 7', '42\r\n', '42'],
])("finds Kaluma's echo of %j after text with no end of line", (line, printed, reply) => {
  const terminal = new Terminal('kaluma');
  terminal.keysFor(line);
  terminal.receive(Buffer.from(`...${line}\r\n${printed}${KALUMA_PROMPT}`));
  expect([terminal.prompting, terminal.takeReply()]).toEqual([true, reply]);
});
