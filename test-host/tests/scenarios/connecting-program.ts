import { dataDeclarations } from '../../../toolkit/build/data.js';
import { findGlass } from '../../../toolkit/panel/panels.js';
import { bundle } from '../../bundle.js';
import { assemble } from '../bundle-rig.js';

const CHIPS = ['lc75813', 'lc75839', 'lc75844', 'lc75847', 'lc75850', 'lc75854', 'lc75879'];
const panels = Object.fromEntries(CHIPS.map((chip) => [chip, findGlass({ chip }).panel]));

/** One program a runtime, which connects as the REPL tells it to. That saves a build a test. */
const connectingProgram = (runtime, ...buses) =>
  bundle(`
    import { connect, watchKeys, ${buses} } from 'ccb-lcd/${runtime}';
    import { ${CHIPS} } from 'ccb-lcd/chips';
    ${dataDeclarations({ panels })}
    global.start = function (chip, bus, setup) {
      setup.chip = { ${CHIPS} }[chip];
      setup.panel = panels[chip];
      setup.bus = { ${buses} }[bus + 'Bus'];
      global.lcd = connect(setup);
    };
    global.keys = function () {
      watchKeys(lcd, function (key, down) { console.log('key', key, down ? 'down' : 'up'); });
    };`);

const PROGRAMS = {
  pico: connectingProgram('kaluma', 'pioBus'),
  'espruino-rp2040': connectingProgram('espruino', 'spiBus', 'pioBus'),
};

export async function connectWith({ board, bus = 'gpio', chip, ...setup }) {
  const rig = await assemble(
    { app: 'console', board, chip, pins: setup.pins },
    {},
    PROGRAMS[board],
  );
  rig.board.powerOn();
  rig.enter(`start("${chip}", "${bus}", ${JSON.stringify({ ...setup, pins: rig.gpios })})`);
  return rig;
}
