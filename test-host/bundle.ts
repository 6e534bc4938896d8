import { BUILD_TOOLS } from '../cli/build/tools.js';
import { asArrowsAndEs5 } from '../cli/build/transforms.js';
import { bundle as bundleWith, type BundleOptions } from '../toolkit/build/bundle.js';

/** Bundles an entry module in today's JavaScript, which may import any of the device's modules. */
export const bundle = (source: string, options?: BundleOptions): Promise<string> =>
  bundleWith(asArrowsAndEs5(source, 'entry.js'), BUILD_TOOLS, options);
