import { shop } from '../shop.js';
import { useArrows } from './arrows.js';
import { looksOf, type Mapper } from './mapper.js';
import { inWords } from './words.js';

/** Every display bit in order: the progress, and the way to one that was skipped. */
export function Strip({ mapper }: { mapper: Mapper }) {
  const { labels, question } = mapper;
  const arrows = useArrows();
  const { segments } = shop.draft.sheet;
  const isInStretch = (segment: number) =>
    question?.kind === 'stretch' && segment >= question.segment && segment <= question.last;
  const answered = segments.filter((segment) => labels.has(segment)).length;
  return (
    <div class="list">
      <h3>
        Segments{' '}
        <small>
          {answered} of {segments.length} answered. Click one to light it again.
        </small>
      </h3>
      <div class="strip" {...arrows}>
        {segments.map((segment) => {
          const label = labels.get(segment);
          const state = label
            ? 'named'
            : label === null
              ? 'skipped'
              : isInStretch(segment)
                ? 'asked'
                : '';
          return (
            <button
              class={`${state} ${looksOf(mapper, segment)}`}
              title={`D${segment}: ${inWords(label)}`}
              data-group
              data-target
              tabIndex={-1}
              onClick={() => mapper.correct(segment)}
            />
          );
        })}
      </div>
    </div>
  );
}
