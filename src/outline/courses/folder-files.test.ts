import { expect, test } from 'vitest';
import { Job } from '../../base/job.ts';
import { outlineOf } from '../../testing/load.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { besideFiles } from './folder-files.ts';

const BESIDE = {
  'marks.csv': 'Ada,9',
  'teacher/answers.md': '42',
  'teacher/main.py': 'print(42)',
  'main.py': 'print(42)',
  'data/prices.csv': '1',
  'data/my pupils.csv': 'Ada',
  'img/card1.png': 'x',
  'img/bg.png': 'x',
  'common/style.css': 'p { background: url(../img/bg.png) }',
  'lib/__init__.py': '',
  'lib/util.py': 'from . import inner',
  'lib/inner.py': '',
  'lib/draw.js': "import './colours.js'",
  'lib/colours.js': '',
  'helpers.py': '',
  'public/logo.svg': '',
};
const DATA = ['data/my pupils.csv', 'data/prices.csv'];
const PYTHON = ['lib/__init__.py', 'lib/inner.py', 'lib/util.py'];

test.each([
  ['a.py', '# Ask your teacher for answers, marks or data: student/teacher\nrun("main.py")', []],
  ['a.py', 'get("https://example.org/teacher/answers.md")', []],
  ['a.py', 'for teacher in "teacher": print(a / b, "/", "./")', []],
  ['README.md', 'Your marks go in marks.csv, and [the folder](../teacher/) is mine.', []],
  [
    'README.md',
    '![A card](../img/card1.png) Open `../data/prices.csv`.',
    [DATA[1], 'img/card1.png'],
  ],
  ['a.py', "open('../data/prices.csv')", [DATA[1]]],
  ['a.py', "open('..\\\\data\\\\prices.csv')", [DATA[1]]],
  ['a.py', "open('../data/my pupils.csv')", [DATA[0]]],
  ['a.py', "open('marks.csv')", ['marks.csv']],
  ['a.py', "open(os.path.join(dirname(__file__), '..', 'data', 'prices.csv'))", [DATA[1]]],
  ['a.py', 'Path(__file__).parent.parent / "data" / "prices.csv"', [DATA[1]]],
  ['a.py', "open(os.path.join('..', 'data', name))", DATA],
  ['a.py', 'open(f"../data/{name}.csv")', DATA],
  ['a.py', "glob('../data/*.csv')", DATA],
  ['a.py', "DATA = '../data'", DATA],
  ['a.py', 'import os, helpers', ['helpers.py']],
  ['a.py', 'from lib import util', PYTHON],
  ['a.py', 'from lib.util import go', PYTHON],
  ['a.js', "const { draw } = require('../lib/draw')", ['lib/colours.js', 'lib/draw.js']],
  ['a.js', "img.src = '../img/card' + n + '.png'", ['img/card1.png']],
  ['a.js', 'img.src = `../img/card${n}.png`', ['img/card1.png']],
  ['a.html', '<link href=../common/style.css?v=2>', ['common/style.css', 'img/bg.png']],
  ['a.html', '<img src="/logo.svg">', ['public/logo.svg']],
])('%s with %s uses %j', async (name, text, used) => {
  const repo = new TestRepo();
  repo.commit('All', {
    ...BESIDE,
    'README.md': 'See [the answers](teacher/answers.md).',
    'lesson-1/main.py': '1',
    'lesson-2/main.py': '2',
    [`lesson-2/${name}`]: text,
  });
  const { outline, evidence } = await outlineOf(repo, { structure: 'folders' });
  const files = await besideFiles(evidence.objects, outline.to, outline, new Job());
  expect(files).toHaveLength(Object.keys(BESIDE).length);
  expect(files.filter(({ isUsed }) => isUsed).map(({ path }) => path)).toEqual(used);
});

test('a chapter uses its own file, and not another chapter’s of the same name', async () => {
  const repo = new TestRepo();
  repo.commit('All', {
    'basic/lesson-1/main.py': "open('../marks.csv'); open('../../data/prices.csv')",
    'basic/lesson-2/main.py': '2',
    'basic/marks.csv': 'made up',
    'extra/lesson-1/main.py': '3',
    'extra/lesson-2/main.py': '4',
    'extra/marks.csv': 'real',
    'data/prices.csv': '1',
    'data/pupils.csv': 'Ada',
  });
  const { outline, evidence } = await outlineOf(repo, { structure: 'folders' });
  const files = await besideFiles(evidence.objects, outline.to, outline, new Job());
  expect(files.map(({ path, isUsed }) => [path, isUsed])).toEqual([
    ['basic/marks.csv', true],
    ['data/prices.csv', true],
    ['data/pupils.csv', false],
    ['extra/marks.csv', false],
  ]);
});
