import { act, hasCommandStopped, shop } from '../shop.js';
import { Says } from './notice.js';

function Progress({ text, stop }: { text: string; stop?(): void }) {
  return (
    <p class="toast">
      <i class="spinner" />
      {text}
      {stop && <button onClick={stop}>Stop</button>}
    </p>
  );
}

export function Toasts() {
  const { busy, refusal, imports } = shop;
  return (
    <div class="toasts">
      <div role="status">
        {busy && <Progress text={busy} />}
        {imports.reading && (
          <Progress text={imports.reading.progress} stop={imports.reading.stop} />
        )}
      </div>
      <div role="alert">
        {hasCommandStopped && (
          <p class="toast error">
            ccb-lcd web has stopped. Run it again for a new address: your work so far is kept.
          </p>
        )}
        {refusal && (
          <p class="toast error">
            <span>
              <Says message={refusal} />
            </span>
            <button onClick={() => act(() => {})}>Dismiss</button>
          </p>
        )}
      </div>
    </div>
  );
}
