import type { Wire } from '../../toolkit/config/wiring.js';

interface Props {
  from: string;
  to: string;
  wires: Wire[];
  /** The outputs pass through a buffer. */
  isBuffered?: boolean;
}

function WireLine({ pin, end, direction, isBuffered }: Wire & { isBuffered?: boolean }) {
  const [name, ...parts] = end.split(/, | (?=\()/);
  return (
    <li class={`wire ${direction}`}>
      <b>{pin}</b>
      <span class="lead">{isBuffered && direction === 'out' && <i>buffer</i>}</span>
      <span class="end">
        <b>{name}</b> <small>{parts.join(', ')}</small>
      </span>
    </li>
  );
}

export const Wiring = ({ from, to, wires, isBuffered }: Props) => (
  <ul class="wiring" aria-label={`Wires from ${from} to ${to}`}>
    <li class="wire names">
      <b>{from}</b>
      <span />
      <b class="end">{to}</b>
    </li>
    {wires.map((wire) => (
      <WireLine {...wire} isBuffered={isBuffered} />
    ))}
  </ul>
);
