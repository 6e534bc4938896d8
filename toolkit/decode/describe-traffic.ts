import { CHIPS } from '../config/chips.js';
import { mention } from '../settings/mention.js';
import { isInferred, KEY_ADDRESSES } from './candidates.js';
import { lookalikeOf } from './choose.js';
import type { Fit } from './fit.js';
import type { Traffic } from './survey.js';
import { counted, hexAddress, nameOf } from './words.js';

const EVIDENCE = {
  datasheet: 'layout from the datasheet',
  capture: 'layout from a recording',
  driver: 'layout from public drivers',
  inferred: 'layout only inferred',
};

function doubtsAbout({ refused, objections, firstObjection, missing, short }: Fit): string {
  return [
    refused && `would refuse ${counted(refused, 'write')}`,
    objections && `contradicted by ${counted(objections, 'write')} (${firstObjection})`,
    missing.length && `never gets block ${missing.join(', ')}`,
    short && `takes ${counted(short, 'write')} as short`,
  ]
    .filter(Boolean)
    .join('; ');
}

function describeFit(verdict: string, fit: Fit): string {
  const { chip, layouts } = fit.candidate;
  const aliases = chip.aliases ? ` (also ${chip.aliases.join(', ')})` : '';
  const doubts = doubtsAbout(fit);
  const evidence = EVIDENCE[layouts[0].evidence];
  return `  ${verdict} ${nameOf(fit.candidate)}${aliases}, ${evidence}${doubts && `: ${doubts}`}`;
}

function describeFits(chosen: Fit, fits: Fit[]): string[] {
  const rivals = fits.filter((fit) => fit !== chosen && fit.taken);
  const verdictOn = (rival: Fit) =>
    ['fits better:', 'fits as well:', 'fits less well:'][Math.sign(rival.compare(chosen)) + 1];
  const lines = [
    describeFit('read as', chosen),
    ...rivals.map((rival) => describeFit(verdictOn(rival), rival)),
  ];
  if (rivals.some((rival) => rival.compare(chosen) === 0)) {
    lines.push(
      `  Several fit this capture equally; choose with ${mention('chip')}, ${mention('duty')} or ${mention('variant')}.`,
    );
  }
  if (isInferred(chosen.candidate)) {
    lines.push(
      chosen.objections || chosen.refused
        ? '  This capture is evidence against the inferred layout.'
        : '  Nothing here contradicts the inferred layout; compare the pictures with the real glass.',
    );
  }
  return lines;
}

function describeLookalike(traffic: Traffic, chosen?: Fit): string[] {
  const lookalike = lookalikeOf(traffic);
  if (!lookalike || (chosen && !lookalike.hasEveryBlock)) return [];
  const verdict = chosen ? 'It may also be' : 'No supported chip fits. It looks like';
  return [
    `  ${verdict} ${lookalike.chip.name}, which cannot be driven or decoded; check the chip's marking.`,
  ];
}

function describeMisfits(heading: string, traffic: Traffic): string[] {
  const names = CHIPS.filter(({ address }) => address === traffic.address).map(({ name }) => name);
  const nearest = traffic.fits.find((fit) => fit.taken)?.candidate.chip.name;
  const lookalike = describeLookalike(traffic);
  const unknown = lookalike.length ? '' : ', for no known display chip';
  return [
    heading + (names.length ? `, which do not fit ${names.join(', ')} at that address` : unknown),
    ...lookalike,
    ...(nearest ? [`  To read it as ${nearest} anyway, give ${mention('chip', nearest)}.`] : []),
  ];
}

/** What goes on at each address, and which chips could be there. */
export function describeTraffic(traffic: Traffic[], chosen: Fit[]): string[] {
  return traffic.flatMap((each) => {
    const { address, count, lengths, fits } = each;
    const sizes = [...lengths].sort((a, b) => a - b).join(', ');
    const heading = `Address ${hexAddress(address)}: ${counted(count, 'transaction')} of ${sizes} bits`;
    const fit = chosen.find((one) => fits.includes(one));
    if (fit) return [heading, ...describeFits(fit, fits), ...describeLookalike(each, fit)];
    if (KEY_ADDRESSES.has(address)) return `${heading}, key reads`;
    return describeMisfits(heading, each);
  });
}
