// Each job gets a page whose browser profile already went through the jobs before it.
import { readFileSync, writeFileSync } from 'node:fs';
import { scratch } from '../../src/testing/test-repo.ts';
import { timeButton, timeCommand, whenShown } from './measure.ts';

const FIX = '\n';
const FIRST_STEP = '[data-step="1"]';

async function firstStep({ page, address }) {
  await page.goto('about:blank');
  await page.goto(address, { waitUntil: 'commit' });
  return whenShown(page, FIRST_STEP);
}

export const JOBS = {
  clone: {
    what: 'Load the app, clone, show the first step',
    ours: firstStep,
    beside: 'git clone --bare',
    theirs: ({ repo }) => timeCommand(`git clone --bare ${repo.url} copy`, scratch()),
  },
  stored: { what: 'Load the app, show the first step when stored', ours: firstStep },
  site: {
    what: 'Download site, cold, without snapshots',
    async ours({ page, address }) {
      await page.goto(`${address}&view=export`);
      await page.getByLabel('Include snapshots').uncheck();
      return timeButton(page, 'Download site', 'Saved');
    },
    beside: 'git log -p',
    theirs: ({ repo, range }) =>
      timeCommand(`git log -p --diff-merges=first-parent '${range}'`, repo.path),
  },
  dendrify: {
    what: 'Plan, dendrify and store',
    async ours(context) {
      const { page } = context;
      await firstStep(context);
      const start = await page
        .getByRole('link', { name: 'History', exact: true })
        .evaluate((link) => (link.click(), performance.now()));
      const planned = await whenShown(page, 'table');
      return planned - start + (await timeButton(page, 'Dendrify', 'Wrote'));
    },
    beside: 'git fast-export \\| git fast-import',
    theirs: ({ repo, range }) =>
      timeCommand(
        `git init --bare . && git -C '${repo.path}' fast-export '${range}' | git fast-import`,
        scratch(),
      ),
  },
  replay: {
    what: 'Fix a file in step 3, and replay to the end',
    async ours({ page, address, fix }) {
      await page.goto(`${address}&view=edit&structure=flat`);
      await page.getByRole('listbox').getByRole('option').nth(2).click();
      await page.getByRole('button', { name: 'Edit a file' }).click();
      await page.getByLabel('File', { exact: true }).selectOption(fix);
      await page.getByRole('textbox', { name: fix }).press('Control+Home');
      await page.keyboard.insertText(FIX);
      const time = await timeButton(page, 'Apply the fix', 'done');
      if (await page.getByText('has a conflict').count())
        throw new Error(`A line atop ${fix} conflicts. Choose another --fix.`);
      return time;
    },
    beside: 'git rebase',
    async theirs({ repo, range, fix }) {
      const folder = scratch();
      const steps = repo.git('rev-list', '--reverse', range).split('\n');
      await timeCommand(`git clone -q '${repo.path}' . && git checkout -q ${steps[2]}`, folder);
      writeFileSync(`${folder}/${fix}`, FIX + readFileSync(`${folder}/${fix}`, 'utf8'));
      await timeCommand('git commit -qa --amend --no-edit', folder);
      return timeCommand(`git rebase --onto HEAD ${steps[2]} ${steps.at(-1)}`, folder);
    },
  },
  turning: {
    what: 'Longest task on the page while turning 20 times (0 is under 50 ms)',
    async ours(context) {
      const { page } = context;
      await firstStep(context);
      await page.evaluate(() => {
        window.longest = 0;
        new PerformanceObserver((list) => {
          window.longest = Math.max(
            window.longest,
            ...list.getEntries().map(({ duration }) => duration),
          );
        }).observe({ type: 'longtask' });
      });
      for (let turn = 0; turn < 20; turn++) {
        await page.keyboard.press('ArrowRight');
        await page.waitForTimeout(100);
      }
      return page.evaluate(() => window.longest);
    },
  },
};
