// A class's hand-ins, and ten times as many, from the drop to the last verdict.
import { zipSync } from 'fflate';
import { handInBytes, handInOf } from '../../src/testing/hand-ins.ts';
import { scratch } from '../../src/testing/test-repo.ts';
import { whenShown } from './measure.ts';
import { inBrowser, open, peakDuring } from './memory.ts';

const STEPS = Array.from({ length: 20 }, (_, at) => at + 1);
const titleOf = (step) => `Multiply by ${step + 1}`;
const authorsLine = (step) => `print(number * ${step + 1})`;

function programUpTo(step, lastLine = authorsLine(step)) {
  const before = STEPS.slice(0, step - 1).map(authorsLine);
  return ['number = 7', ...before, lastLine, ''].join('\n');
}

/** Of six answers, two are the author's, two add a comment, one is right in its own way, and one is wrong. */
function answerOf(learner, step) {
  const own = `own_${learner}`;
  const ways = [
    authorsLine(step),
    authorsLine(step),
    `${authorsLine(step)}  # ${own}`,
    `# ${own}\n${authorsLine(step)}`,
    `${own} = ${step + 1} * number\nprint(${own})`,
    `print(${own} * ${step + 1})`,
  ];
  return programUpTo(step, ways[(learner + step) % ways.length]);
}

/** As a learning platform gives it: a folder for each learner. */
async function zipOfHandIns(count, { tutorial, register }) {
  const files = {};
  for (let learner = 0; learner < count; learner++) {
    const steps = STEPS.map((step) => ({
      id: register.steps.find(({ title }) => title === titleOf(step)).id,
      title: titleOf(step),
      edits: { 'main.py': answerOf(learner, step) },
    }));
    const handIn = handInOf(`Learner ${learner}`, steps, { tutorial, register: register.id });
    files[`Learner ${learner}/work.bundle`] = await handInBytes(handIn);
  }
  return { name: 'class.zip', mimeType: 'application/zip', buffer: Buffer.from(zipSync(files)) };
}

/** The ids that a pack of the open lesson would give it and its steps. */
function idsOfLesson(page) {
  return page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('treering'));
    const registers = database.transaction('registers').objectStore('registers');
    const asked = [registers.getAllKeys(), registers.getAll()];
    const [[tutorial], [register]] = await Promise.all(asked.map(done));
    return { tutorial, register };
  });
}

function markOnce(app, repo, count) {
  return inBrowser(app, scratch(), async (page) => {
    await open(page, repo.url);
    const zip = await zipOfHandIns(count, await idsOfLesson(page));
    await page.goto(`${app.url}?view=class`);
    await whenShown(page, 'h2', 'No hand-ins yet');
    const now = () => page.evaluate(() => performance.now());
    const found = {};
    const peak = await peakDuring(page, async () => {
      const start = await now();
      await page.getByLabel('Import').setInputFiles(zip);
      found.table = (await whenShown(page, 'tbody tr:last-child')) - start;
      const isDone = () => !document.querySelector('td[data-standing=unchecked]');
      await page.waitForFunction(isDone, null, { polling: 200, timeout: 3_600_000 });
      found.verdicts = (await now()) - start;
    });
    await page.reload();
    found.again = await whenShown(page, 'tbody tr:last-child');
    const failed = await page.locator('td[data-standing=failed]').count();
    const passed = await page.locator('td[data-standing=passed]').count();
    const answers = count * STEPS.length;
    if (failed + passed !== answers || Math.abs(failed - answers / 6) > STEPS.length)
      throw new Error(`Of ${answers} answers, ${passed} passed and ${failed} failed.`);
    return { ...found, memory: peak.all };
  });
}

/** Each is run once. A ratio up to 10 is growth no faster than the number of hand-ins. */
export async function measureMarking(git, app, count) {
  const repo = git.repo('marking');
  repo.commit('Begin with a number', { 'main.py': 'number = 7\n' });
  for (const step of STEPS) repo.commit(titleOf(step), { 'main.py': programUpTo(step) });
  const few = await markOnce(app, repo, count);
  const many = await markOnce(app, repo, count * 10);
  return Object.entries({
    table: 'From the drop to the table',
    verdicts: 'From the drop to the last verdict',
    again: 'The table, after a reload',
    memory: 'Rise in memory, up to the last verdict',
  }).map(([name, what]) => ({
    history: `${count * 10} hand-ins of ${STEPS.length} steps`,
    what,
    unit: name === 'memory' ? 'MB' : undefined,
    ours: many[name],
    beside: `${count} hand-ins`,
    theirs: few[name],
  }));
}
