import { shop } from '../shop.js';

export const Site = ({ at }: { at: string }) => (
  <a href={`https://${at}`} target="_blank" rel="noreferrer">
    {at}
  </a>
);

/** A board runs nothing of ours until it has its JavaScript runtime. */
export function RuntimeAdvice() {
  const { runtime, id, runtimeName } = shop.draft.board;
  return runtime === 'kaluma' ? (
    <p class="hint">
      <b>A new Pico</b> needs Kaluma first. Get its UF2 file for {runtimeName} from{' '}
      <Site at="kalumajs.org" />. Hold the BOOTSEL button as you plug the Pico in, and drag the file
      onto the drive that appears.
    </p>
  ) : (
    <p class="hint">
      <b>A new board</b> may need Espruino first, from <Site at="espruino.com" />.
      {id === 'espruino-rp2040' && ' For a Pico that must be newer than release 2v29.'}
    </p>
  );
}
