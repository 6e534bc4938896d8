import { render, type JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { messageOf } from '../toolkit/user-error.js';
import { STEPS, type Step } from '../toolkit/workshop/work.js';
import { useDropping } from './parts/drop.js';
import { Notice, Says } from './parts/notice.js';
import { Toasts } from './parts/toasts.js';
import { act, openShop, shop, useShop } from './shop.js';
import { BringUp } from './steps/bring-up.js';
import { Choose } from './steps/choose.js';
import { Flash } from './steps/flash.js';
import { MapStep } from './steps/map.js';
import { TryIt } from './steps/try-it.js';

const PAGES: Record<Step, { name: string; title: string; Body(): JSX.Element }> = {
  choose: { name: 'Choose', title: 'A frequency display from an old faceplate', Body: Choose },
  bringUp: { name: 'Bring up', title: 'Get the glass to light', Body: BringUp },
  map: { name: 'Map', title: 'Map the glass', Body: MapStep },
  try: { name: 'Try it', title: 'Set up the radio, and try it', Body: TryIt },
  flash: { name: 'Flash', title: 'Flash it, and keep your work', Body: Flash },
};

function Troubles() {
  const { problem, keeper } = shop;
  return (
    <>
      {keeper.trouble && (
        <Notice kind="warning">
          <span class="grow">{keeper.trouble}</span>
          {keeper.isBlocked && (
            <button onClick={() => act(() => keeper.overwrite())}>Discard the earlier work</button>
          )}
        </Notice>
      )}
      {problem && (
        <Notice kind="error">
          <span class="grow">
            <Says message={problem} />
          </span>
          <button onClick={() => act(() => shop.retry())}>Try again</button>
        </Notice>
      )}
    </>
  );
}

function CurrentStep() {
  const { title, Body } = PAGES[shop.step];
  const next = STEPS[STEPS.indexOf(shop.step) + 1];
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    scrollTo(0, 0);
    heading.current?.focus({ preventScroll: true });
  }, [shop.step]);
  return (
    <>
      <h1 ref={heading} tabIndex={-1}>
        {title}
      </h1>
      <Troubles />
      <Body />
      {next && (
        <p class="next">
          <button class="primary" onClick={() => act(() => shop.goTo(next, true))}>
            Next: {PAGES[next].name}
          </button>
        </p>
      )}
    </>
  );
}

function StepButton({ step, number }: { step: Step; number: number }) {
  const isFinished = shop.isFinished(step);
  return (
    <button aria-current={step === shop.step && 'step'} onClick={() => act(() => shop.goTo(step))}>
      {isFinished ? <b class="finished" role="img" aria-label="Finished:" /> : <b>{number}</b>}{' '}
      {PAGES[step].name}
    </button>
  );
}

function Page() {
  useShop();
  const isHovering = useDropping();
  return (
    <>
      <header>
        <span class="brand">ccb-lcd</span>
        <nav aria-label="Steps">
          {STEPS.map((step, i) => (
            <StepButton step={step} number={i + 1} />
          ))}
        </nav>
      </header>
      <main class={isHovering ? 'hovering' : ''} data-settled={shop.isSettled}>
        <CurrentStep />
        <Toasts />
      </main>
    </>
  );
}

openShop().then(
  () => render(<Page />, document.body),
  (error) =>
    render(
      <main>
        <Notice kind="error" message={`the page cannot start: ${messageOf(error)}`} />
      </main>,
      document.body,
    ),
);
