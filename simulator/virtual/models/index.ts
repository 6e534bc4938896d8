import { lc75813 } from './lc75813.js';
import { lc75823 } from './lc75823.js';
import { lc75824 } from './lc75824.js';
import { lc75826 } from './lc75826.js';
import { lc75834, lc75836 } from './lc75834-lc75836.js';
import { lc75839a, lc75839b, lc75839even } from './lc75839.js';
import { lc75844a, lc75844b } from './lc75844.js';
import { lc75847 } from './lc75847.js';
import { lc75853, lc75883 } from './lc75853-lc75883.js';
import { lc75854 } from './lc75854.js';
import { lc75874 } from './lc75874.js';
import { lc75879 } from './lc75879.js';
import type { Model } from './model.js';

export const MODELS: Record<string, Model> = {
  lc75813,
  lc75823,
  lc75824,
  lc75826,
  lc75834,
  lc75836,
  lc75839: lc75839b,
  lc75844: lc75844b,
  lc75847,
  lc75850: lc75823,
  lc75853,
  lc75854,
  lc75874,
  lc75879,
  lc75883,
};

export const VARIANTS: Record<string, Record<string, Model>> = {
  lc75839: { a: lc75839a, b: lc75839b, even: lc75839even },
  lc75844: { a: lc75844a, b: lc75844b },
};

export function findModel(name: string, variant?: string): Model {
  if (!Object.hasOwn(MODELS, name)) {
    throw new Error(
      `There is no virtual ${name}; there are ${Object.keys(MODELS).join(', ')}. ` +
        'Try this chip on a board, or give it a model as docs/adding-a-chip.md describes',
    );
  }
  if (variant === undefined) return MODELS[name];
  const variants = VARIANTS[name] ?? {};
  if (!Object.hasOwn(variants, variant)) {
    const offered = Object.keys(variants).join(', ') || 'none';
    throw new Error(`${name} has no variant '${variant}'; it has ${offered}`);
  }
  return variants[variant];
}
