import { checkInteger, choose, fail } from '../check.js';
import type { Chip, Settings } from '../chips/chip.js';
import {
  addGroup,
  adopt,
  clearFirstBits,
  hide,
  isLit,
  light,
  type Picture,
} from '../chips/picture.js';
import type { Plan } from '../chips/plan.js';
import type { Group } from '../chips/runs.js';

/** A chip's ports. They drive real loads, so no change of options may move a level. */
export interface Ports {
  picture: Picture;
  /** The display bits that are held low while the chip sleeps. */
  asleep?: Group;
}

const portCount = (plan: Plan) => (plan.settings.ports as number) || 0;

/** A port follows the first display bit of its pin. */
export const portBit = (plan: Plan, port: number): number =>
  (port - 1) * plan.frame.layout.duty + 1;

/** For a port that has a PWM channel: whether none of the options in force rules that out. */
export function allowsPwm({ chip, codes }: Picture, port: number): boolean {
  const { values, excludes } = chip.options[`p${port}`];
  const ruledOut = (excludes && excludes[(values as string[]).indexOf('pwm')]) || {};
  return Object.keys(ruledOut).every((name) => codes[name] !== ruledOut[name]);
}

/** Checks a level for a port. Returns the options that it needs, and the port's display bit. */
export function portLevel(
  chip: Chip,
  plan: Plan,
  port: number,
  level: unknown,
): { needs: Settings; bit: number } {
  checkInteger(
    'port (the option ports adds more)',
    port,
    1,
    portCount(plan) || fail('set the option ports first'),
  );
  const channel = chip.pwmChannels && chip.pwmChannels[port - 1];
  const dimmed = channel && typeof level === 'number' && level > 0 && level < 1;
  const needs: Settings = {};
  if (channel) needs[`p${port}`] = dimmed ? 'pwm' : 'level';
  if (dimmed) needs[`pwm${channel}`] = level;
  return { needs, bit: dimmed ? 1 : choose('level', level, [false, true, 0, 1]) & 1 };
}

/** Levels follow their ports. A new port starts low, and a pin that is freed starts dark. */
function moveLevels(picture: Picture, before: Plan, plan: Plan): void {
  const highPorts: number[] = [];
  for (let port = Math.min(portCount(before), portCount(plan)); port; port--) {
    if (isLit(picture, portBit(before, port))) highPorts.push(port);
  }
  adopt(picture, plan);
  const end = Math.max(portBit(before, portCount(before) + 1), portBit(plan, portCount(plan) + 1));
  clearFirstBits(picture, end - 1);
  highPorts.forEach((port) => light(picture, portBit(plan, port), 1));
}

/** Asleep, the chip has no PWM or clock to put out, and such a port would go fully on. */
function darkenWaveforms(ports: Ports, plan: Plan): void {
  const picture = ports.picture;
  if (ports.asleep) {
    hide(picture, [ports.asleep], false);
    picture.groups.splice(picture.groups.indexOf(ports.asleep), 1);
    ports.asleep = undefined;
  }
  if (!plan.settings.sleep) return;
  const bits: number[] = [];
  for (let port = portCount(plan); port; port--)
    if (plan.codes[`p${port}`]) bits.push(portBit(plan, port));
  if (bits.length) hide(picture, [(ports.asleep = addGroup(picture, [bits]))], true);
}

/** The effect of a change of options. */
export function reconfigure(ports: Ports, before: Plan, plan: Plan): void {
  const moves =
    portCount(before) !== portCount(plan) || before.settings.duty !== plan.settings.duty;
  if (moves) moveLevels(ports.picture, before, plan);
  else adopt(ports.picture, plan);
  if (ports.picture.chip.pwmChannels) darkenWaveforms(ports, plan);
}
