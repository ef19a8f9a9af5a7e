// Both sides end with the new commits stored.
import { readFileSync, writeFileSync } from 'node:fs';
import { scratch } from '../../src/testing/test-repo.ts';
import { timeButton, timeCommand, whenShown } from './measure.ts';
import { firstStep } from './opening.ts';

const FIX = '\n';

export async function measureDendrify({ freshPage, address, repo, range }) {
  const page = await freshPage();
  await firstStep(page, address);
  const start = await page
    .getByRole('link', { name: 'History', exact: true })
    .evaluate((link) => (link.click(), performance.now()));
  const planned = await whenShown(page, 'table');
  const ours = planned - start + (await timeButton(page, 'Dendrify', 'Wrote'));
  await page.close();
  const theirs = await timeCommand(
    `git init --bare . && git -C '${repo.path}' fast-export '${range}' | git fast-import`,
    scratch(),
  );
  const beside = '`git fast-export \\| git fast-import`';
  return [{ what: 'Plan, dendrify and store', ours, beside, theirs }];
}

export async function measureReplay(context) {
  const what = 'Fix a file in step 3, replay, and save the branch';
  const ours = await timeReplay(context);
  return [{ what, ours, beside: '`git rebase`', theirs: await timeRebase(context) }];
}

async function timeReplay({ freshPage, address, fix }) {
  const page = await freshPage();
  await page.goto(`${address}&view=edit&structure=flat`);
  await page.getByRole('listbox').getByRole('option').nth(2).click();
  await page.getByRole('button', { name: 'Edit a file' }).click();
  await page.getByLabel('File', { exact: true }).selectOption(fix);
  await page.getByRole('textbox', { name: fix }).press('Control+Home');
  await page.keyboard.insertText(FIX);
  const replaying = await timeButton(page, 'Apply the fix', 'done');
  if (await page.getByText('has a conflict').count())
    throw new Error(`A line atop ${fix} conflicts. Choose another --fix.`);
  const asking = await timeButton(page, 'Save as a branch', 'Save', 'dialog button:enabled');
  const saving = await timeButton(page, 'Save', 'Wrote the branch');
  await page.close();
  return replaying + asking + saving;
}

async function timeRebase({ repo, range, fix }) {
  const folder = scratch();
  const steps = repo.git('rev-list', '--reverse', range).split('\n');
  await timeCommand(`git clone -q '${repo.path}' . && git checkout -q ${steps[2]}`, folder);
  writeFileSync(`${folder}/${fix}`, FIX + readFileSync(`${folder}/${fix}`, 'utf8'));
  await timeCommand('git commit -qa --amend --no-edit', folder);
  return timeCommand(`git rebase --onto HEAD ${steps[2]} ${steps.at(-1)}`, folder);
}
