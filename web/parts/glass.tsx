import type { Drawing } from '../../toolkit/sim/player.js';
import { shop } from '../shop.js';

/** As an image, the drawing can run nothing, whatever names a panel has. */
export const Glass = ({ svg, title }: Drawing) => (
  <img class="glass" alt={title} src={`data:image/svg+xml,${encodeURIComponent(svg)}`} />
);

export function Faceplate() {
  const glass = shop.benches.simulated?.glass;
  if (shop.isConnected) return null;
  return (
    <figure class="faceplate">
      {glass ? <Glass {...glass} /> : <div class="waiting" />}
      <figcaption>The simulated faceplate</figcaption>
    </figure>
  );
}
