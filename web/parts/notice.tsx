import type { ComponentChildren } from 'preact';
import { inControls } from '../../toolkit/workshop/wording.js';

/** The toolkit's messages are written to follow "error:". One that starts with a name is left so. */
export const Says = ({ message }: { message: string }) => (
  <>
    {inControls(message)
      .trimEnd()
      .replace(/^[a-z](?=[a-z]*:? )/, (first) => first.toUpperCase())
      .replace(/[^.?]$/, '$&.')}
  </>
);

interface Props {
  kind?: 'note' | 'warning' | 'error';
  message?: string;
  children?: ComponentChildren;
}

export const Notice = ({ kind = 'note', message, children }: Props) => (
  <div class={`notice ${kind}`} role={kind === 'error' ? 'alert' : undefined}>
    {message && <Says message={message} />}
    {children}
  </div>
);
