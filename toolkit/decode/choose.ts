import type { Chip } from '../../lib/chips/chip.js';
import { mention } from '../settings/mention.js';
import { UserError } from '../user-error.js';
import { CANDIDATES, type Candidate } from './candidates.js';
import type { Fit } from './fit.js';
import type { Traffic } from './survey.js';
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

/** The reading of each address that has a display: the best fit, unless the user wishes another. */
export function chooseFits(traffic: Traffic[], wish: Wish): Fit[] {
  const chosen = traffic.flatMap(
    ({ fits }) =>
      fits.find((fit) => (fit.taken || wish.chip) && grants(wish, fit.candidate)) ??
      fits.find((fit) => fit.taken) ??
      [],
  );
  const wished = Object.values(wish).some((value) => value !== undefined);
  if (!wished || chosen.some((fit) => grants(wish, fit.candidate))) return chosen;

  const fitting = traffic.flatMap(({ fits }) =>
    fits.flatMap((fit) => (fit.taken ? fit.candidate : [])),
  );
  if (!wish.chip) refuse(wish, 'the traffic in this capture', fitting);
  throw new UserError(
    `nothing in this capture is written to ${wish.chip.name}, at ${hexAddress(wish.chip.address)}. ` +
      `Run without ${mention('chip')} and ${mention('panel')} to see what it holds`,
  );
}
