import type { Plugin } from 'rollup';

/** All that is the same in every build. It is made once, when the package is. */
export interface DeviceCode {
  /** The modules of lib/, boards/ and firmware/ by their paths, lowered to ES5 with arrows. */
  modules: Record<string, string>;
  /** The names of the properties that no program sees, and a build may shorten. */
  internalNames: string[];
}

export const RADIO_ENTRY_POINT = 'ccb-lcd/radio';

export const ENTRY_POINTS: Record<string, string> = {
  'ccb-lcd': 'lib/index',
  'ccb-lcd/chips': 'lib/chips/catalog/index',
  'ccb-lcd/panels': 'lib/panel/shipped/index',
  'ccb-lcd/kaluma': 'boards/kaluma/index',
  'ccb-lcd/espruino': 'boards/espruino/index',
  [RADIO_ENTRY_POINT]: 'firmware/radio/index',
};

/** No file is there. As an address, it lets URL resolve the modules' own imports. */
const ROOT = 'file:///ccb-lcd/';

/** What a bundle imports one of the package's modules by, given its path with no ending. */
export const deviceModule = (path: string): string => `${ROOT}${path}.js`;

export function deviceModules({ modules }: DeviceCode): Plugin {
  return {
    name: 'device-modules',
    resolveId(source, importer) {
      if (Object.hasOwn(ENTRY_POINTS, source)) return deviceModule(ENTRY_POINTS[source]);
      if (source.startsWith(ROOT)) return source;
      return importer?.startsWith(ROOT) ? new URL(source, importer).href : null;
    },
    load: (id) => (id.startsWith(ROOT) ? modules[id.slice(ROOT.length, -'.js'.length)] : null),
  };
}
