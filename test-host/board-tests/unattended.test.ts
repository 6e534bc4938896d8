import { describe, expect, it } from 'vitest';
import { repliesShown } from '../bench/replies.js';
import { assemble, bundleOf } from '../tests/bundle-rig.js';

// The benchmark sends 5000.
it.each(['kaluma', 'espruino'])(
  '%s shows each of 40 replies, with the unluckiest interrupts',
  async (runtime) => {
    expect(await repliesShown(runtime, 38400, 40)).toBe(40);
  },
);

describe("Espruino's watchdog", () => {
  const config = { app: 'radio', board: 'espruino-rp2040', chip: 'lc75813' };
  const BUSY_FOR_9_S = 'for (var end = getTime() + 9; getTime() < end; );';

  /** A restart drops INH. */
  async function restartsOf(more, hasComputer) {
    const rig = await assemble(
      config,
      {},
      bundleOf(config).then((code) => `${code};${more}`),
    );
    let restarts = 0;
    rig.board.hasComputer = hasComputer;
    rig.powerOn();
    rig.board.onEdge((_, gpio, level) => (restarts += Number(gpio === rig.gpios.inh && !level)));
    rig.board.run(10_000, () => restarts > 0);
    return restarts;
  }

  it('restarts a board that hangs while it is alone', async () => {
    expect(await restartsOf(`setTimeout(function () { ${BUSY_FOR_9_S} }, 700)`, false)).toBe(1);
  });

  it('leaves a board alone that does not hang', async () => {
    expect(await restartsOf('', false)).toBe(0);
  });

  it('leaves a long script alone while a computer has the port', async () => {
    expect(await restartsOf(`setTimeout(function () { ${BUSY_FOR_9_S} }, 700)`, true)).toBe(0);
  });
});
