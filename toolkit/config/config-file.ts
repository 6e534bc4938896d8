import { parseJsonObject, versionOf, withKnownKeys, type JsonObject } from '../text/json.js';
import { blaming, UserError } from '../user-error.js';

export const CONFIG_VERSION = 1;
export const DEFAULT_CONFIG_FILE = 'ccb-lcd.json';

export const CONFIG_KEYS =
  'version app board chip duty variant panel faceplateVolts bus clockHz clockIdle pins ladders options radio'.split(
    ' ',
  );

export function parseConfig(text: string, source: string): JsonObject {
  const json = parseJsonObject(text, source);
  return blaming(source, () => {
    const version = versionOf(json) ?? CONFIG_VERSION;
    if (version !== CONFIG_VERSION) {
      throw new UserError(
        `this release reads config version ${CONFIG_VERSION}, not ${JSON.stringify(version)}; ` +
          'correct the number, or update ccb-lcd',
      );
    }
    return withKnownKeys('the config', json, CONFIG_KEYS);
  });
}
