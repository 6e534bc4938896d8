import { dirname, isAbsolute, join } from 'node:path';
import { DEFAULT_CONFIG_FILE } from '../../toolkit/config/config-file.js';
import type { Recipe } from '../../toolkit/config/project.js';
import { SHIPPED_PANELS } from '../../toolkit/panel/panels.js';
import { knownName } from '../../toolkit/text/suggest.js';
import { displayOf } from '../../toolkit/workshop/draft.js';
import type { Wishes } from '../../toolkit/workshop/host.js';
import type { PortFlags } from '../commands/port.js';
import { hiddenGlass, type SimFlags } from '../commands/sim.js';
import { APP_FLAGS } from '../commands/target.js';
import { panelsIn, readConfig } from '../files/project-files.js';

export type WebFlags = SimFlags & PortFlags;

/** The page names a panel file from the command's folder, wherever the config is. */
function withPanelFile({ config }: Recipe, folder: string): Recipe {
  const { panel } = config;
  if (typeof panel !== 'string' || Object.hasOwn(SHIPPED_PANELS, panel)) return { config };
  const panelFile = panelsIn(folder)(panel);
  const isMoved = panelFile && folder !== '.' && !isAbsolute(panel);
  return { config: { ...config, panel: isMoved ? join(folder, panel) : panel }, panelFile };
}

/** From the flags and the config file. It refuses a display that `sim` would. */
export function readWishes(program: string | undefined, flags: WebFlags): Wishes {
  const hidden = hiddenGlass(program, flags);
  const { config, file } = readConfig(flags.config);
  for (const name of [...APP_FLAGS, 'board'] as const)
    if (flags[name] !== undefined) config[name] = flags[name];
  if (hidden) {
    delete config.panel;
    config.chip ??= hidden.chip.name;
    config.duty ??= hidden.panel.options.duty;
  }
  const beginning = withPanelFile({ config }, flags.panel || !file ? '.' : dirname(file));
  const { name, options } = displayOf(beginning).glass.chip;
  const variants = (options.variant?.values ?? []) as string[];
  return {
    beginning,
    configFile: file ?? DEFAULT_CONFIG_FILE,
    program,
    port: flags.port,
    timeoutMs: flags.timeout * 1000,
    hidden: hidden?.file,
    hiddenVariant:
      flags.hiddenVariant && knownName(`variant of ${name}`, flags.hiddenVariant, variants),
  };
}
