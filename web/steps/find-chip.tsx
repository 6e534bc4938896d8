import { projectOf } from '../../toolkit/config/project.js';
import { finderCircuit } from '../../toolkit/find/finding.js';
import { QUESTION } from '../../toolkit/find/search.js';
import { attempt } from '../../toolkit/user-error.js';
import { Card } from '../parts/controls.js';
import { PortControls } from '../parts/port.js';
import { RuntimeAdvice } from '../parts/runtime-advice.js';
import { Wiring } from '../parts/wiring.js';
import { act, shop } from '../shop.js';

function Search() {
  const { finder, finderBench } = shop;
  if (!finderBench) {
    return (
      <>
        <p>
          Wire the faceplate as drawn, with its three signal lines in any order. The finder replaces
          the program on the board. It tries each kind of frame, and asks ten questions at most.
        </p>
        <PortControls label="Flash the finder" order={finder.order} />
        <RuntimeAdvice />
      </>
    );
  }
  return (
    <>
      <p class="ask" role="status">
        {finder.answers.length + 1}. {QUESTION}
      </p>
      <fieldset class="line" disabled={!shop.isSettled}>
        <button onClick={() => act(() => finder.answer(finderBench, true))}>It blinks</button>
        <button onClick={() => act(() => finder.answer(finderBench, false))}>It does not</button>
        <button disabled={!finder.answers.length} onClick={() => act(() => finder.answers.pop())}>
          Back
        </button>
      </fieldset>
    </>
  );
}

export function FindChip() {
  const { result } = shop.finder;
  return (
    <Card title="Find the chip">
      {result?.lines.map((line) => <p>{line}</p>) ?? <Search />}
      {result && (
        <pre class="report" tabIndex={0}>
          {result.report}
        </pre>
      )}
      <div class="line">
        <button onClick={() => act(() => shop.setFinding(false))}>
          {result ? 'Done' : 'Cancel'}
        </button>
      </div>
    </Card>
  );
}

export function FinderWiring() {
  const project = attempt(() => projectOf(shop.finder.order.recipe));
  return project ? <Wiring circuits={[finderCircuit(project)]} /> : null;
}
