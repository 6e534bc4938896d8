import type { Chip } from '../../lib/chips/chip.js';
import { mention } from '../settings/mention.js';
import { UserError } from '../user-error.js';
import { CANDIDATES, type Candidate } from './candidates.js';
import type { Fit } from './fit.js';
import type { Traffic } from './survey.js';
import type { UndrivenFit } from './undriven-fit.js';
import { hexAddress, nameOf } from './words.js';

/** What the user has said of the chip. */
export interface Wish {
  chip?: Chip;
  duty?: number;
  variant?: string;
}

const grants = (wish: Wish, candidate: Candidate) =>
  (['chip', 'duty', 'variant'] as const).every(
    (key) => wish[key] === undefined || wish[key] === candidate[key],
  );

function refuse({ duty, variant }: Wish, where: string, candidates: Candidate[]): never {
  const asked = [
    duty !== undefined && `1/${duty} duty`,
    variant !== undefined && `variant ${variant}`,
  ];
  throw new UserError(
    `${where} has no layout with ${asked.filter(Boolean).join(' and ')}. ` +
      `The choices are: ${candidates.map(nameOf).join('; ') || 'none'}`,
  );
}

/** Refuses what no capture could satisfy, before a long one is read. */
export function checkWish(wish: Wish): void {
  const candidates = CANDIDATES.filter(({ chip }) => chip === (wish.chip ?? chip));
  if (candidates.some((candidate) => grants(wish, candidate))) return;
  refuse(wish, wish.chip?.name ?? 'the chip catalog', candidates);
}

/** The undriven chip that takes most of the writes to an address. */
export const lookalikeOf = ({ undriven, count }: Traffic): UndrivenFit | undefined =>
  undriven.find(({ taken }) => 2 * taken > count);

/** The supported chips that could be at an address, the best first. */
function plausibleFits(traffic: Traffic): Fit[] {
  const rival = lookalikeOf(traffic);
  const toMatch = rival && !rival.hasRareBlock ? rival.taken : 0;
  return traffic.fits.filter((fit) => fit.isPlausible && fit.taken >= toMatch);
}

/** The reading of each address that has a display: the best fit, unless the user wishes another. */
export function chooseFits(traffic: Traffic[], wish: Wish): Fit[] {
  const wished = Object.values(wish).some((value) => value !== undefined);
  const chosen = traffic.flatMap((each) => {
    const plausible = plausibleFits(each);
    const isOffered = (fit: Fit) => wish.chip || (wished && fit.taken && plausible.length);
    return (
      each.fits.find((fit) => isOffered(fit) && grants(wish, fit.candidate)) ?? plausible[0] ?? []
    );
  });
  if (!wished || chosen.some((fit) => grants(wish, fit.candidate))) return chosen;

  const fitting = traffic.flatMap(plausibleFits).map((fit) => fit.candidate);
  if (!wish.chip) refuse(wish, 'the traffic in this capture', fitting);
  throw new UserError(
    `nothing in this capture is written to ${wish.chip.name}, at ${hexAddress(wish.chip.address)}. ` +
      `Run without ${mention('chip')} and ${mention('panel')} to see what it holds`,
  );
}
