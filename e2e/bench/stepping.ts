// How long Step through takes to open, beside running the same program.
import { median, timeButton } from './measure.ts';

/** Each sorts 12 numbers or 70, which takes some 200 moments or 8,000. */
const SORTS = {
  Python: (size) => ({
    'main.py': `def sort(numbers):
    for end in range(len(numbers), 1, -1):
        for i in range(1, end):
            if numbers[i - 1] > numbers[i]:
                numbers[i - 1], numbers[i] = numbers[i], numbers[i - 1]
    return numbers

print("Sorted:", sort(list(range(${size}, 0, -1))))
`,
  }),
  JavaScript: (size) => ({
    'main.js': `function sort(numbers) {
  for (let end = numbers.length; end > 1; end--)
    for (let i = 1; i < end; i++)
      if (numbers[i - 1] > numbers[i]) [numbers[i - 1], numbers[i]] = [numbers[i], numbers[i - 1]];
  return numbers;
}

console.log('Sorted:', sort(Array.from({ length: ${size} }, (_, i) => ${size} - i)));
`,
  }),
};
const SIZES = { 'a short run': 12, 'a run near the limit': 70 };
/** As long as a learner takes to read the output. */
const PAUSE_MS = 2000;

/** Both are second runs, from the click until the outcome is on the page. */
async function timeBoth(page, address) {
  await page.goto(address);
  await timeButton(page, 'Result', 'Finished.');
  await page.waitForTimeout(PAUSE_MS);
  const running = await timeButton(page, 'Run', 'Finished.');
  await page.waitForTimeout(PAUSE_MS);
  return [await timeButton(page, 'Step through', 'is next.'), running];
}

export async function measureStepping(git, browser, app, runs) {
  const rows = [];
  for (const [language, filesOf] of Object.entries(SORTS)) {
    for (const [what, size] of Object.entries(SIZES)) {
      const repo = git.repo(`${language}-${size}`);
      repo.commit('Sort', filesOf(size));
      const times = [];
      for (let run = 0; run < runs; run++) {
        const page = await browser.newPage({ serviceWorkers: 'block' });
        await page.addInitScript('window.__name = (value) => value');
        times.push(await timeBoth(page, `${app.url}?repo=${repo.url}#1`));
        await page.close();
      }
      rows.push({
        history: language,
        what: `Recording ${what}`,
        ours: median(times.map(([recording]) => recording)),
        beside: 'Running it',
        theirs: median(times.map(([, running]) => running)),
      });
    }
  }
  return rows;
}
