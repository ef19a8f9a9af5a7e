import { button, expect, step } from './fixtures.ts';

export const manifest = (dependencies, scripts = { dev: 'vite' }) =>
  JSON.stringify({ scripts, dependencies });
export const vitePage = (entry) =>
  `<!doctype html><link rel="icon" href="/gone.svg"><div id="app"></div>\n<script type="module" src="${entry}"></script>`;

/** Opens a course in which each step has just the files given, and returns a way to turn to one. */
export async function course({ page, app, git }, steps) {
  const repo = git.repo();
  let before = {};
  for (const [index, files] of steps.entries()) {
    const removed = Object.fromEntries(Object.keys(before).map((path) => [path, null]));
    repo.commit(`Lesson ${index + 1}`, { ...removed, ...files });
    before = files;
  }
  await page.goto(`${app.url}?repo=${repo.url}&structure=flat#1`);
  await button(step(page, 1), 'Result').click();
  return async (number) => {
    await page.evaluate((hash) => (location.hash = hash), `#${number}`);
    await expect(page.getByRole('complementary')).toContainText(`Result of Lesson ${number}`);
  };
}
