import { useState } from 'preact/hooks';
import type { FileKind, Saved } from '../../toolkit/workshop/host.js';
import { act, shop } from '../shop.js';
import { Form } from './controls.js';
import { Notice } from './notice.js';

export function SaveForm({ kind, disabled }: { kind: FileKind; disabled?: boolean }) {
  const { outputs } = shop;
  const [outcome, setOutcome] = useState<Saved & { name: string }>();
  async function save(name: string, mayReplace: boolean): Promise<void> {
    const saved = await act(() => outputs.save(kind, name, mayReplace));
    setOutcome(saved && { ...saved, name });
  }
  return (
    <>
      <Form onSubmit={(fields) => save(fields.name.trim(), false)}>
        <label class="field grow">
          {kind === 'panel' ? 'Panel file' : 'Config file'}
          <input name="name" defaultValue={outputs.nameOf(kind)} required spellcheck={false} />
        </label>
        <button disabled={disabled}>Save the {kind}</button>
      </Form>
      <div role="status">
        {outcome?.needsConsent && (
          <Notice kind="warning">
            <span class="grow">{outcome.message}</span>
            <button onClick={() => save(outcome.name, true)}>Replace</button>
            <button onClick={() => setOutcome(undefined)}>Cancel</button>
          </Notice>
        )}
        {outcome && !outcome.needsConsent && outputs.isSaved(kind) && (
          <p class="good">{outcome.message}</p>
        )}
      </div>
    </>
  );
}
