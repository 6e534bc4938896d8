import fc from 'fast-check';
import { expect, it } from 'vitest';
import { openRecord, saveWhole } from '../../../firmware/record.js';

it('a record reads back after each save, whether it grew, shrank or changed within', () => {
  const edit = fc.record({ kept: fc.oneof(fc.constant(Infinity), fc.nat(60)), added: fc.string() });
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 30 }), (edits) => {
      const files = new Map();
      const shell = {
        log: (text) => expect.fail(text),
        readFile: (name) => files.get(name),
        writeFile: (name, text) => files.set(name, text),
      };
      const record = openRecord(shell, 'map');
      let answers = '';
      for (const { kept, added } of edits) {
        answers = answers.slice(0, kept) + added;
        saveWhole(record, { answers });
        expect(openRecord(shell, 'map').saved).toEqual({ answers });
      }
    }),
  );
});
