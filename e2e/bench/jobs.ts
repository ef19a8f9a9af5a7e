// Each job is one run of a measurement on one history, and returns its rows.
import { measureSite } from './exporting.ts';
import { firstStep, measureOpening, measurePullRequest, measureStored } from './opening.ts';
import { measureDendrify, measureReplay } from './rewriting.ts';
import { measureSearch } from './searching.ts';

const MOST_TURNS = 20;

async function measureTurning({ storedPage, address }) {
  const page = await storedPage();
  await firstStep(page, address);
  await page.evaluate(() => {
    window.longest = 0;
    new PerformanceObserver((list) => {
      const durations = list.getEntries().map(({ duration }) => duration);
      window.longest = Math.max(window.longest, ...durations);
    }).observe({ type: 'longtask' });
  });
  const shown = () => document.querySelector('[data-step]')?.dataset.step;
  const next = page.getByRole('button', { name: 'Next', exact: true });
  let turns = 0;
  while (turns < MOST_TURNS && (await next.isEnabled())) {
    const before = await page.evaluate(shown);
    await page.keyboard.press('ArrowRight');
    await page.locator(`[data-step]:not([data-step="${before}"])`).waitFor({ timeout: 10_000 });
    // Layout and painting follow.
    await page.waitForTimeout(50);
    turns++;
  }
  if (turns === 0) throw new Error('There is no page to turn to.');
  const what = `Longest task in ${turns} page turns (0 is under 50 ms)`;
  return [{ what, ours: await page.evaluate(() => window.longest) }];
}

export const JOBS = {
  open: (context) => measureOpening(context, true),
  'open-plain': (context) => measureOpening(context, false),
  'pull-request': measurePullRequest,
  stored: measureStored,
  search: measureSearch,
  site: (context) => measureSite(context, false),
  snapshots: (context) => measureSite(context, true),
  turning: measureTurning,
  dendrify: measureDendrify,
  replay: measureReplay,
};
