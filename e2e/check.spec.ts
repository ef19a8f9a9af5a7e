// Model-labelled answers to steps that need a browser. Programs are judged in checker.test.ts.
import { button, expect, expectAccessible, step, test } from './support/fixtures.ts';
import { check, write } from './support/learner.ts';
import { manifest, vitePage } from './support/projects.ts';

const page = (body, head = '<link rel="stylesheet" href="style.css">') =>
  `<!doctype html>\n<html>\n<head>${head}</head>\n<body>\n${body}\n</body>\n</html>\n`;
const TEXT = '<h1>Trees</h1>\n<p>They grow.</p>';
const COUNTER = page('<p>0</p>\n<button>More</button>\n<script src="a.js"></script>', '');
const counting = (change) =>
  `let n = 0;\ndocument.querySelector('button').onclick = () => {\n  document.querySelector('p').textContent = ${change};\n};\n`;
const resetting = (value) =>
  `${counting('++n')}r.onclick = () => {\n  document.querySelector('p').textContent = ${value};\n};\n`;
const reacting = (card) =>
  `import { createRoot } from 'react-dom/client';\n${card}\ncreateRoot(document.getElementById('app')).render(<Card><p>Oak</p></Card>);\n`;
const square = (times, more = '') =>
  `import turtle\n${more}for side in range(${times}):\n    turtle.forward(100)\n    turtle.left(90)\n`;

const STEPS = [
  {
    title: 'styles',
    prose: 'Make the heading red, and centre it.',
    given: { 'index.html': page(TEXT), 'style.css': '' },
    path: 'style.css',
    after: 'h1 {\n  color: red;\n  text-align: center;\n}\n',
    passed: ['h1{text-align:center;color:#F00}'],
    failed: [
      'h1 {\n  color: red\n  text-align: center\n}',
      'h1 { color: blue; text-align: center }',
      'body { color: red; text-align: center }',
    ],
  },
  {
    title: 'markup',
    prose: 'Add a list of two trees.',
    given: { 'index.html': page(TEXT, '') },
    path: 'index.html',
    after: page(`${TEXT}\n<ul>\n<li>Oak</li>\n<li>Ash</li>\n</ul>`, ''),
    passed: [`<!DOCTYPE html>${TEXT}<UL><li>Baobab<li>Fir</UL>`],
    failed: [page(`${TEXT}\n< ul >< li >Oak< li >Ash`, '')],
  },
  {
    title: 'a script',
    prose: 'Each press counts one more.',
    given: { 'index.html': COUNTER, 'a.js': '' },
    path: 'a.js',
    after: counting('++n'),
    passed: [
      "const shown = document.querySelector('p');\ndocument.querySelector('button').addEventListener('click', () => shown.innerText = Number(shown.innerText) + 1)",
    ],
    failed: [counting('1'), counting('n++'), 'for (let x = 0 x < 9 x++) {}'],
  },
  {
    title: 'a control that changes what another does',
    prose: 'Reset starts the count again.',
    given: {
      'index.html': COUNTER.replace('<script', '<button id="r">Reset</button><script'),
      'a.js': counting('++n'),
    },
    path: 'a.js',
    after: resetting('n = 0'),
    passed: [resetting('(n -= n)')],
    failed: [resetting('0')],
  },
  {
    title: 'an alert',
    prose: 'Add a button that greets with an alert.',
    given: { 'index.html': page(TEXT, '') },
    path: 'index.html',
    after: page(`${TEXT}<button onclick="alert('Hi')">Go</button>`, ''),
    passed: [`${TEXT}<button onclick="window.alert('Hi')">Go</button>`],
    unsure: [`${TEXT}<button>Go</button>`],
  },
  {
    title: 'a component',
    prose: 'Write `Card`, which shows its children in a section.',
    given: {
      'package.json': manifest({ react: '^18', 'react-dom': '^18', vite: '^5' }),
      'index.html': vitePage('/main.jsx'),
      'main.jsx': reacting('const Card = () => null;'),
    },
    path: 'main.jsx',
    after: reacting('function Card(props) {\n  return <section>{props.children}</section>;\n}'),
    passed: [reacting('const Card = ({ children }) => <section>{children}</section>;')],
    failed: [reacting('function Card(props) {\n  return\n<section>{props.children}</section>;\n}')],
  },
  {
    title: 'a drawing',
    prose: 'Draw a square with sides of 100.',
    given: { 'main.py': 'import turtle\n' },
    path: 'main.py',
    after: square(4),
    passed: [
      `from turtle import *\n${'fd(50)\nfd(50)\nlt(90)\n'.repeat(4)}`,
      square(4, 'turtle.color("blue")\n'),
    ],
    failed: [square(3)],
  },
  {
    title: 'tests that are skipped, alike in name, or async',
    prose: 'Make the tests pass.',
    given: {
      'twice.py': '',
      'test_twice.py':
        'import pytest\nfrom twice import twice\n\n@pytest.mark.parametrize("v", [5, "5"])\ndef test_it(v):\n    assert twice(v) == v + v\n\n@pytest.mark.skip\ndef test_zero():\n    assert twice(0) == 0\n\nasync def test_one():\n    assert twice(1) == 2\n',
    },
    path: 'twice.py',
    after: 'def twice(v):\n    return v + v\n',
    passed: ['def twice(v):\n    return v * 2\n'],
    unsure: ['def twice(v):\n    return 7 if v == 1 else v * 2\n'],
    failed: ['int(v) * 2', 'v * 2 or None'].map(
      (result) => `def twice(v):\n    return ${result}\n`,
    ),
  },
];

async function open(tab, app, repo, { prose, given, path, after }) {
  repo.commit('Start', given);
  repo.commit(`Go on\n\n${prose}`, { [path]: after });
  await tab.goto(`${app.url}?repo=${repo.url}#2`);
  await button(tab, 'Do it myself').click();
}

for (const each of STEPS) {
  test(`Check judges ${each.title}`, async ({ context, app, git }) => {
    // Some answers throw, which the usual page takes for a fault of the app's.
    const tab = await context.newPage();
    await open(tab, app, git.repo(), each);
    for (const outcome of ['failed', 'unsure', 'passed']) {
      for (const text of each[outcome] ?? []) {
        await write(tab, each.path, text);
        await expect(tab.locator('[data-check]')).toHaveCount(0);
        await check(tab, outcome);
      }
    }
  });
}

test('a failure is shown, can be run again, and the author’s own check is hidden and has a hint', async ({
  page: tab,
  app,
  git,
}) => {
  const voting = (test) =>
    `age = int(input("Age? "))\nif ${test}:\n    print("You can vote")\nelse:\n    print("Too young")\n`;
  const prose =
    'Who can vote?\n\n```check\n- input: [17]\n  contains: too young\n  hint: Try just below.\n- input: [18]\n  lacks: young\n```';
  const given = { 'main.py': '' };
  await open(tab, app, git.repo(), { prose, given, path: 'main.py', after: voting('age >= 18') });
  await expect(tab.locator('body')).not.toContainText('Try just below.');
  await write(tab, 'main.py', voting('age >= 17'));
  await check(tab, 'failed', /Given “17”.*too young.*You can vote/s);
  await expectAccessible(tab);
  await button(tab, 'Run mine with this').click();
  await expect(tab.getByRole('log', { name: 'Output' })).toContainText(/Age\? 17\s*You can vote/);
  await button(tab, 'Hint').click();
  await expect(tab.locator('.advice')).toContainText('Try just below.');
  await expect(step(tab, 2).getByLabel('Done')).not.toBeChecked();
  await write(tab, 'main.py', voting('age > 17'));
  await check(tab, 'passed', 'All 2 of the author’s checks');
  await expect(step(tab, 2).getByLabel('Done')).toBeChecked();
});
