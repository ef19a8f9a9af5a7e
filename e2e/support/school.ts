// A small Python lesson, and what a teacher and a pupil do with it.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { TestRepo } from '../../src/testing/test-repo.ts';
import { fileBox, retype } from './editor.ts';
import { button, expect, step } from './fixtures.ts';

export const SCHOOL = 'http://school.test/';

/** Each step is a title, and the line that it adds to main.py. */
export const GREETINGS = [
  ['Say helo', 'print("Helo")'],
  ['Count', 'print(1 + 1)'],
  ['Say goodbye', 'print("Bye")'],
];

/** Writes `main` anew, as an author would who had rewritten it. */
export function writeLesson(steps, repo = new TestRepo({ name: 'greetings' })) {
  delete repo.tips.main;
  let code = '';
  for (const [title, line] of steps) {
    code += `${line}\n`;
    repo.commit(title, { 'main.py': code });
  }
  return repo;
}

/** Stored data names its origin, so a fixture needs one that has no port. `folder()` is what is served. */
export function serveAtSchool(context, folder) {
  return context.route(`${SCHOOL}**`, (route) => {
    const path = join(
      folder(),
      new URL(route.request().url()).pathname.replace(/\/$/, '/index.html'),
    );
    return existsSync(path) ? route.fulfill({ path }) : route.fulfill({ status: 404, body: '' });
  });
}

export async function openDesk(page, number) {
  if (await button(page, 'Close').isVisible()) await button(page, 'Close').click();
  await page.evaluate((hash) => (location.hash = hash), number);
  await expect(step(page, number)).toBeVisible();
  // In exercise mode the desk is open already.
  const opener = button(step(page, number), 'Do it myself');
  if (await opener.isVisible()) await opener.click();
}

export async function doStep(page, number, code) {
  await openDesk(page, number);
  await retype(page, 'main.py', code);
  await step(page, number).getByLabel('Done').check();
}

export async function expectDone(page, number, code) {
  await openDesk(page, number);
  await expect(fileBox(page, 'main.py')).toHaveText(code);
  await expect(step(page, number).getByLabel('Done')).toBeChecked();
}
