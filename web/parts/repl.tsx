import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Bench } from '../../toolkit/workshop/bench.js';
import { act, shop } from '../shop.js';
import { Form } from './controls.js';

const history: string[] = [];

/** A board's REPL is read as whole lines of plain text, so this needs no terminal emulator. */
export function Repl({ bench, hint }: { bench?: Bench; hint: string }) {
  const log = bench?.log.text;
  const output = useRef<HTMLPreElement>(null);
  const recalled = useRef(history.length);
  useLayoutEffect(() => output.current?.scrollTo(0, output.current.scrollHeight), [log]);
  if (!bench) return null;

  function enter({ line }: Record<string, string>, form: HTMLFormElement): void {
    form.reset();
    if (!line.trim()) return;
    recalled.current = history.push(line);
    void act(() => shop.type(line));
  }

  function recall(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!by) return;
    event.preventDefault();
    recalled.current = Math.max(0, Math.min(history.length, recalled.current + by));
    event.currentTarget.value = history[recalled.current] ?? '';
  }

  return (
    <section class="repl" aria-label="The board's REPL">
      <pre ref={output} role="log" aria-live="off" aria-label="What the board prints" tabIndex={0}>
        {log ||
          `This is the board's own prompt, its REPL. You do not need it, but you can type JavaScript here. Try ${hint}`}
      </pre>
      <Form class="prompt" onSubmit={enter}>
        <span aria-hidden>&gt;</span>
        <input
          name="line"
          aria-label="A line for the REPL"
          placeholder={hint}
          spellcheck={false}
          autocapitalize="off"
          onKeyDown={recall}
        />
      </Form>
    </section>
  );
}
