import { useLayoutEffect, useRef } from 'preact/hooks';
import { Form } from '../parts/controls.js';
import type { Mapper } from './mapper.js';
import { inWords, partInWords } from './words.js';

const IS_TEXT_FIELD = 'input:not([type=checkbox], [type=file]), select';

function wordsFor({
  question,
  labels,
  proposed,
  tied,
  isTying,
  isJoining,
}: Mapper): [heading: string, help: string] {
  if (!question) return ['Waiting for the board', ''];
  if (question.kind === 'done')
    return ['Every segment is answered', 'Click any stroke to light it again and correct it.'];
  if (question.kind === 'proposal') {
    const [{ name, index }] = proposed;
    const order = proposed.map(({ parts }) => parts.map(partInWords).join(' with '));
    return [`Does ${name} cell ${index} light in this order?`, order.join(' → ')];
  }
  if (question.kind === 'stretch') {
    const { segment, last } = question;
    return [
      `Is anything lit? D${segment} to D${last}`,
      'These are all on at once, to get past the ones that the glass does not use.',
    ];
  }
  const { segment, pin, isCorrection } = question;
  const heading = `${isCorrection ? 'Correct' : 'What is lit?'} D${segment}, on ${pin}`;
  if (isJoining) return [heading, 'Click the stroke of which this is one more piece.'];
  if (isTying) return [heading, 'Click each stroke that is lit, then "Tie these".'];
  if (tied) return [heading, 'Click the last of the tied strokes without Shift.'];
  if (isCorrection)
    return [heading, `It is ${inWords(labels.get(segment))}. Click what is really lit.`];
  return [heading, "Click that stroke in the drawing, or type an icon's name. Shift ties strokes."];
}

/** Returns whether the key has a meaning. */
function obey({ key, ctrlKey, metaKey }: KeyboardEvent, mapper: Mapper): boolean {
  const kind = mapper.question?.kind;
  const meansNothing = key === 'Delete' || key === 'Backspace';
  if (ctrlKey || metaKey) return key === 'z' && (mapper.undo(), true);
  if ((kind === 'proposal' || kind === 'stretch') && /^[yn]$/i.test(key))
    mapper.reply(/y/i.test(key));
  else if (meansNothing && kind === 'stretch') mapper.reply(false);
  else if (meansNothing) mapper.answer(null);
  else if (key === 'Escape') mapper.cancel();
  else return false;
  return true;
}

export function QuestionBar({ mapper }: { mapper: Mapper }) {
  const { question, asked, tied, isTying, isJoining, showsHalves } = mapper;
  const [heading, help] = wordsFor(mapper);
  const iconName = useRef<HTMLInputElement>(null);
  const cameFrom = useRef<HTMLElement | undefined>(undefined);

  useLayoutEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const target = event.target as HTMLElement;
      if (target.matches(IS_TEXT_FIELD) || event.altKey) return;
      if (obey(event, mapper)) return event.preventDefault();
      if (!/^\S$/u.test(event.key) || event.ctrlKey || event.metaKey) return;
      // Any other character starts an icon's name.
      cameFrom.current = target;
      iconName.current?.focus();
    }
    document.addEventListener('keydown', onKey);
    return () => document.removeEventListener('keydown', onKey);
  });

  function nameIcon({ name }: Record<string, string>, form: HTMLFormElement): void {
    mapper.answer({ kind: 'icon', name: name.trim(), index: 0, parts: [] });
    form.reset();
    iconName.current?.blur();
    cameFrom.current?.focus({ preventScroll: true });
  }

  const tie = () => (tied && isTying ? mapper.answer(tied) : mapper.setTying(!isTying));
  return (
    <div class="question">
      <div aria-live="polite">
        <h2>{heading}</h2>
        <p class="hint">{help}</p>
      </div>
      <div class="line">
        {question?.kind === 'proposal' ? (
          <>
            <button class="primary" onClick={() => mapper.reply(true)}>
              Yes
            </button>
            <button onClick={() => mapper.reply(false)}>No</button>
          </>
        ) : question?.kind === 'stretch' ? (
          <>
            <button onClick={() => mapper.reply(false)}>Nothing is lit</button>
            <button onClick={() => mapper.reply(true)}>Something is lit</button>
          </>
        ) : (
          <fieldset class="line" disabled={!asked}>
            <button onClick={() => mapper.answer(null)}>Nothing is lit</button>
            <Form class="joined" onSubmit={nameIcon}>
              <input
                ref={iconName}
                name="name"
                aria-label="Icon's name"
                placeholder="Icon"
                required
              />
              <button>Name it</button>
            </Form>
            <button aria-pressed={isTying} onClick={tie}>
              {tied && isTying ? 'Tie these' : 'Tie'}
            </button>
            <button aria-pressed={isJoining} onClick={() => mapper.setJoining(!isJoining)}>
              Piece
            </button>
            <button aria-pressed={showsHalves} onClick={() => mapper.setShowsHalves(!showsHalves)}>
              Half bars
            </button>
          </fieldset>
        )}
        {question?.kind === 'segment' && question.isCorrection ? (
          <button onClick={() => mapper.correct(undefined)}>Leave it</button>
        ) : (
          <button disabled={!question} onClick={mapper.undo}>
            Undo
          </button>
        )}
      </div>
    </div>
  );
}
