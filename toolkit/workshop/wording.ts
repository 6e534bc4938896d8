import { OPTION_WORDS } from '../config/chip-settings.js';
import { PROJECT_SETTINGS } from '../config/project-settings.js';
import { ABILITIES, buttonSettings } from '../config/radio-controls.js';
import { RADIO_SETTINGS } from '../config/radio-settings.js';
import { CAPTURE_SETTINGS } from '../decode/capture-settings.js';
import { TABLE_SETTINGS } from '../pin-table/settings.js';
import { reword } from '../settings/mention.js';
import type { Section, Setting } from '../settings/setting.js';
import { SOURCES } from '../sources/index.js';

const SECTIONS: Record<string, Section> = {
  '': { ...PROJECT_SETTINGS, ...TABLE_SETTINGS, ...CAPTURE_SETTINGS },
  radio: RADIO_SETTINGS,
  button: buttonSettings(ABILITIES),
  ...Object.fromEntries(Object.entries(SOURCES).map(([name, { settings }]) => [name, settings])),
};

/** The controls that no section describes. */
const TITLES: Record<string, string> = {
  chip: 'Chip',
  panel: 'Glass',
  port: 'Serial port',
  duty: OPTION_WORDS.duty[0],
  variant: OPTION_WORDS.variant[0],
};

/** Words each setting that a message names as the page's control for it. */
export const inControls = (text: string): string =>
  reword(text, (name, value) => {
    const [key, section = ''] = name.split('.').reverse();
    const setting: Setting | undefined = SECTIONS[section]?.[key];
    const title = setting?.title ?? TITLES[name] ?? name;
    const control = setting?.takes.control;
    const choice = control?.type === 'menu' && control.choices.find(([each]) => each === value);
    return value === undefined ? `“${title}”` : `“${title}: ${choice ? choice[1] : value}”`;
  });
