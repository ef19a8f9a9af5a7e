// How soon a lesson's code answers, beside the same programs on the real thing.
import { execSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { scratch } from '../../src/testing/test-repo.ts';
import { median, timeCommand, whenShown } from './measure.ts';

const PYTHON = {
  'main.py':
    'import random\nfrom sums import total\n\nprint("Total:", total([random.randint(1, 6) for _ in range(100)]))\n',
  'sums.py': 'def total(numbers):\n    return sum(numbers)\n',
  'test_sums.py':
    'import unittest\nfrom sums import total\n\nclass Sums(unittest.TestCase):\n    def test_two(self):\n        self.assertEqual(total([1, 2]), 3)\n',
};
const STARTED = { 'main.py': PYTHON['main.py'], 'sums.py': 'def total(numbers):\n    return 0\n' };
/** Each turn has some work to do, which a replay would do again. */
const ASKING = {
  'main.py':
    'def turn():\n    word = input("Next? ")\n    print(sum(n % 7 for n in range(5000)))\n    return word\n\nwhile turn() != "end":\n    pass\nprint("Finished")\n',
};
const SCRIPT = { 'main.js': 'console.log("Total:", [1, 2, 3].reduce((a, b) => a + b));\n' };
const appSaying = (words) => `export default function App() {\n  return <h1>${words}</h1>;\n}\n`;
const REACT = {
  'package.json':
    '{ "dependencies": { "react": "^18.2.0", "react-dom": "^18.2.0" }, "devDependencies": { "vite": "^5.0.0" } }',
  'index.html': '<div id="root"></div><script type="module" src="/src/main.jsx"></script>',
  'src/main.jsx':
    "import { createRoot } from 'react-dom/client';\nimport App from './App';\ncreateRoot(document.getElementById('root')).render(<App />);\n",
  'src/App.jsx': appSaying('One'),
};

const button = (page, name) => page.getByRole('button', { name, exact: true });

/** Milliseconds from a click until `selector` is there afresh, holding `text`. */
async function timeClick(page, name, selector, text) {
  await button(page, name).click({ trial: true });
  const start = await button(page, name).evaluate(async (element) => {
    const now = performance.now();
    element.click();
    // What the last run showed is gone once the page has been drawn again.
    await Promise.resolve();
    return now;
  });
  return (await whenShown(page, selector, text)) - start;
}

async function type(page, path, text) {
  await page.getByRole('textbox', { name: path, exact: true }).press('Control+a');
  await page.keyboard.insertText(text);
}

async function program(page, address) {
  await page.goto(address);
  const cold = await timeClick(page, 'Result', '[role=log]', 'Total:');
  // As long as a learner takes to read it.
  await page.waitForTimeout(2000);
  return [cold, await timeClick(page, 'Run', '[role=log]', 'Total:')];
}

/** From the first prompt to the last output. Each answer is given as soon as it is asked for. */
async function answering(page, address, count) {
  await page.goto(address);
  await timeClick(page, 'Result', '[role=log]', 'Next?');
  await page.waitForTimeout(2000);
  const start = await page.evaluate((total) => {
    let given = 0;
    const answer = () => {
      const box = document.querySelector('.input-line input');
      const asked = document.querySelector('[role=log]').textContent.split('Next?').length - 1;
      if (!box || asked <= given) return;
      box.value = ++given < total ? 'on' : 'end';
      box.dispatchEvent(new Event('input', { bubbles: true }));
      box.form.requestSubmit();
    };
    new MutationObserver(answer).observe(document, {
      subtree: true,
      childList: true,
      characterData: true,
    });
    queueMicrotask(answer);
    return performance.now();
  }, count);
  return (await whenShown(page, '[role=log]', 'Finished')) - start;
}

async function unittestCheck(page, address) {
  await page.goto(address);
  await button(page, 'Do it myself').click();
  await page.getByLabel('File').selectOption('sums.py');
  await timeClick(page, 'Check', '[data-check=failed]', 'test');
  await type(page, 'sums.py', PYTHON['sums.py']);
  await page.waitForTimeout(2000);
  return timeClick(page, 'Check', '[data-check=passed]', 'test');
}

/** The page in the frame tells the time when it shows the new words. */
async function reactEdit(page, address) {
  await page.goto(address);
  await button(page, 'Try it').click();
  const heading = page.frameLocator('iframe[title=Result]').frameLocator('iframe').locator('h1');
  await heading.getByText('Two').waitFor();
  await page.getByRole('textbox', { name: 'src/App.jsx' }).press('Control+a');
  const start = await page.evaluate(() => Date.now());
  await page.keyboard.insertText(
    'export default () => <h1 ref={(h1) => h1 && (h1.title = Date.now())}>Three</h1>;',
  );
  return Number(await heading.getByText('Three').getAttribute('title')) - start;
}

export async function measureRunning(git, browser, app, runs) {
  const lesson = (name, ...steps) => {
    const repo = git.repo(name);
    for (const files of steps) repo.commit('A step', files);
    return `${app.url}?repo=${repo.url}#${steps.length}`;
  };
  const python = lesson('python', STARTED, PYTHON);
  const asking = lesson('asking', ASKING);
  const script = lesson('script', SCRIPT);
  const react = lesson('react', REACT, { 'src/App.jsx': appSaying('Two') });
  const folder = scratch();
  for (const [path, text] of Object.entries({ ...PYTHON, ...SCRIPT }))
    writeFileSync(`${folder}/${path}`, text);

  const rows = [
    ['Python', 'First output, cold', 'python3 main.py'],
    ['Python', 'First output of a second run', 'python3 main.py'],
    ['Python', 'Check with unittest, once it has run', 'python3 -m unittest'],
    ['JavaScript', 'First output, cold', 'node main.js'],
    ['JavaScript', 'First output of a second run', 'node main.js'],
    ['React', 'From a key to the page on screen'],
  ].map(([history, what, beside]) => ({ history, what, beside, ours: [], theirs: [] }));
  // A version manager's `python3` is a slow script in front of the real one.
  const realPython = execSync('python3 -c "import sys; print(sys.executable)"', {
    encoding: 'utf8',
  });
  const direct = (command) => command.replace(/^python3/, realPython.trim());
  const inFreshPage = async (job, address) => {
    const page = await browser.newPage({ serviceWorkers: 'block' });
    await page.addInitScript('window.__name = (value) => value');
    return job(page, address).finally(() => page.close());
  };
  const answers = { history: 'Python', what: '50 answers to `input()`', ours: [], theirs: [] };
  for (let run = 0; run < runs; run++) {
    answers.ours.push(await inFreshPage((page) => answering(page, asking, 50)));
    answers.theirs.push(await inFreshPage((page) => answering(page, asking, 5)));
    const times = [
      ...(await inFreshPage(program, python)),
      await inFreshPage(unittestCheck, python),
      ...(await inFreshPage(program, script)),
      await inFreshPage(reactEdit, react),
    ];
    for (const [index, row] of rows.entries()) {
      row.ours.push(times[index]);
      if (row.beside) row.theirs.push(await timeCommand(direct(row.beside), folder));
    }
  }
  const named = rows.map((row) => ({ ...row, beside: row.beside && `\`${row.beside}\`` }));
  return named.toSpliced(3, 0, { ...answers, beside: '5 answers' }).map((row) => ({
    ...row,
    ours: median(row.ours),
    theirs: median(row.theirs),
  }));
}
