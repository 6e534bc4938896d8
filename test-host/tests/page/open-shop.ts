import { onTestFinished } from 'vitest';
import { buildApp } from '../../../cli/build/build.js';
import { openLink } from '../../../cli/flash/serial-port.js';
import { Lending } from '../../../cli/web/lender.js';
import { projectOf } from '../../../toolkit/config/project.js';
import { readDropped } from '../../../toolkit/workshop/dropped.js';
import { Workshop } from '../../../toolkit/workshop/workshop.js';

export const stroke = (index, ...parts) => ({ kind: 'cell', name: 'main', index, parts });
export const icon = (name) => ({ kind: 'icon', name, index: 0, parts: [] });
export const portAt = (name) => ({ name, open: (board, ms) => openLink(name, board, ms) });

/** The page's model with all that the command lends it, in the current folder. */
export async function openShop(step, flags = {}, program?) {
  let simulator;
  const tab = { print: (text) => simulator.print(text), picture: (it) => simulator.picture(it) };
  const { calls, end } = new Lending(program, { ms: 100, timeout: 1, ...flags }).lendTo(tab);
  const shop = new Workshop({
    ...calls,
    ...calls.greet(),
    build: async ({ board, recipe }) =>
      recipe ? { code: await buildApp(projectOf(recipe)) } : calls.buildProgram(board),
    async simulate(order, events) {
      simulator = events;
      return { ...calls, hasKeys: await calls.simulate(order) };
    },
  });
  onTestFinished(async () => {
    await shop.settle();
    shop.desk.leave();
    await Promise.all([shop.benches.connected.close(), end()]);
  });

  /** Rejects with what the page would show as a refusal. */
  async function act(job) {
    const result = await shop.act(job);
    await shop.settle();
    if (shop.refusal) throw new Error(shop.refusal);
    return result;
  }
  function drop(name, contents) {
    const bytes = Buffer.from(contents);
    const pieces = async function* (start, end) {
      const piece = bytes.subarray(start, end);
      yield [piece, piece.length];
    };
    const read = (facts, tell) => readDropped({ name, size: bytes.length, pieces }, facts, tell);
    return act(() => shop.drop({ name, read }));
  }
  const answer = (label) => act(() => shop.desk.answer((mapping) => mapping.name(label)));
  const labels = () => Object.fromEntries(shop.draft.sheet.labels);
  await act(() => shop.goTo(step));
  return { shop, draft: shop.draft, act, drop, answer, labels };
}
