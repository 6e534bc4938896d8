import { useLayoutEffect, useReducer } from 'preact/hooks';
import { LENDER_MARK } from '../toolkit/workshop/lending.js';
import { STEPS, type Step } from '../toolkit/workshop/work.js';
import { Workshop } from '../toolkit/workshop/workshop.js';
import { hostAlone } from './host/alone.js';
import { hostLent } from './host/lent.js';
import type { HostEvents, PageHost } from './host/page-host.js';

/** The page's whole state, and what it works with. They are set before anything is drawn. */
export let shop: Workshop;
export let host: PageHost;
export let hasCommandStopped = false;

export const act: Workshop['act'] = (job) => shop.act(job);

/** The address holds the step, so that a reload stays on it, and each tab has its own. */
function followAddress(): void {
  const step = location.hash.slice(1) as Step;
  if (STEPS.includes(step)) shop.goTo(step);
  void shop.settle();
}

export async function openShop(): Promise<void> {
  const events: HostEvents = {
    workChanged: (text) => shop?.follow(text),
    edited: (beginning) => void (shop && act(() => shop.takeEdit(beginning))),
    stopped: () => ((hasCommandStopped = true), shop?.onChange()),
  };
  const isLent = document.documentElement.hasAttribute(LENDER_MARK);
  host = isLent ? await hostLent(events) : hostAlone(events);
  shop = new Workshop(host);
  followAddress();
  addEventListener('hashchange', followAddress);
  addEventListener('beforeunload', (event) => shop.benches.isFlashing && event.preventDefault());
  document.addEventListener('visibilitychange', () => shop.setWatched(!document.hidden));
}

/** Draws the page again after each change. */
export function useShop(): void {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => void (shop.onChange = () => redraw(undefined)), []);
  useLayoutEffect(() => history.replaceState(null, '', `#${shop.step}`), [shop.step]);
}
