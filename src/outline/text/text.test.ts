import { expect, test } from 'vitest';
import { findFile, listFiles } from '../../git/files.ts';
import { say } from '../../messages/messages.ts';
import { outlineOf, titles } from '../../testing/load.ts';
import {
  codeCell,
  displayed,
  markdownCell,
  notebook,
  PNG,
  printed,
} from '../../testing/notebook.ts';
import { allSaid } from '../../testing/said.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { firstId } from '../identity/step-key.ts';
import { numberSteps } from '../outline.ts';

function repoOf(files) {
  const repo = new TestRepo();
  const contents = Array.isArray(files)
    ? Object.fromEntries(files.map((path) => [path, `About ${path}`]))
    : files;
  repo.commitMany(3, (n) => ({ message: `Work ${'abc'[n]}`, files: n ? {} : contents }));
  return repo;
}
const pasted = (files, selection = {}) => outlineOf(repoOf(files), { to: '', ...selection });
const pathsOf = ({ steps }) => numberSteps(steps).map(({ proseSource }) => proseSource?.path ?? '');
const filesOf = async ({ evidence }, { after }) =>
  (await listFiles(evidence.objects, after)).map(({ path }) => path);

const SUMMARY = `# Summary

[Preface](preface.md)

# Basics

- [Start](./start/README.md)
    - [Set up](<start/set up.md>)
    - [Again](start/README.md#again)
- [Lost](lost.md)
- [Broken](loops.md
<!-- - [Hidden](hidden.md) -->
- [Later]()

# More

* [Loops](loops.md)
* [Web](https://example.org)
`;

test.each([
  ['clean', SUMMARY],
  ['saved on Windows', `\ufeff${SUMMARY.replaceAll('\n', '\r\n')}`],
])('a book follows its SUMMARY.md (%s), whose faults are named', async (_, summary) => {
  const texts = ['preface.md', 'start/README.md', 'start/set up.md', 'loops.md', 'hidden.md'];
  const { outline } = await pasted({
    'book.toml': '[book]\nsrc = "text"\n',
    'text/SUMMARY.md': summary,
    ...Object.fromEntries(texts.map((path) => [`text/${path}`, '# Heading\n\nWords.'])),
  });
  expect(titles(outline.steps)).toEqual([
    'Preface',
    { Basics: [{ Start: ['Set up'] }] },
    { More: ['Loops'] },
  ]);
  expect(allSaid(outline.faults)).toEqual([
    'text/SUMMARY.md, line 10: there is no text at lost.md.',
    'text/SUMMARY.md, line 11: this is not a link such as [Title](file.md).',
  ]);
  expect(outline.steps[0].prose).toBe('Words.');
  expect(numberSteps(outline.steps).every(({ before, after }) => before === after)).toBe(true);
});

test.each([
  [
    ['docs/chapter-10.md', 'docs/chapter-2.md', 'docs/chapter-1.md'],
    [2, 1, 0],
  ],
  [
    ['lessons/week 1/notes.md', 'lessons/week 2/notes.md', 'lessons/week 3/notes.mdx'],
    [0, 1, 2],
  ],
  [
    ['第二章 循环.md', '第十章.md', '第一章 变量.md'],
    [2, 0, 1],
  ],
  [
    ['Day01-20/01.a.md', 'Day01-20/02.b.md', 'Day21-30/21.c.md', 'Day21-30/22.d.md'],
    [-1, 0, 1, -1, 2, 3],
  ],
  [
    [
      '1-Intro/README.md',
      '1-Intro/01-a/README.md',
      '1-Intro/02-b/README.md',
      '2-End/README.md',
      '3-More/README.md',
    ],
    [0, 1, 2, 3, 4],
  ],
  [
    ['1.1.md', '1.2.md', '2.1.md', '01.md', '02.md', 'preface.md'],
    [5, 3, 0, 1, 4, 2],
  ],
  [
    ['advanced/ch1.md', 'advanced/ch2.md', 'basics/ch1.md', 'basics/ch2.md'],
    [-1, 2, 3, -1, 0, 1],
  ],
  [
    ['01-a.md', '01-a-solution.md', '02-b.md', '02-b.es.md', '03-c.md', '03-c_fr.md'],
    [0, 2, 4],
  ],
  [
    ['zh/01-a.md', 'zh/02-b.md', 'zh/03-c.md', 'en/01-a.md', 'en/02-b.md', 'en/03-c.md'],
    [3, 4, 5],
  ],
  [
    ['01-a.md', '02-b.md', '03-c.md', 'old/01-a.md', 'old/02-b.md'],
    [0, 1, 2],
  ],
])('%j is a written course', async (paths, order) => {
  const { outline } = await pasted(paths);
  expect(outline.structure).toBe('text');
  expect(pathsOf(outline)).toEqual(order.map((at) => paths[at] ?? ''));
});

const BOOK = {
  'SUMMARY.md': '- [A](a.md)\n- [B](b.md)\n- [C](c.md)',
  'a.md': 'a',
  'b.md': 'b',
  'c.md': 'c',
};
const within = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [folder + path, text]));

test.each([
  [{ ...within('book/src/', BOOK), 'book/book.toml': '', 'src/lib.rs': '' }, ['text']],
  [{ ...BOOK, 'lib/index.js': '' }, ['text']],
  [
    {
      'README.md': 'See the tutorial.',
      'docs/01-a.md': 'a',
      'docs/02-b.md': 'b',
      'docs/03-c.md': 'c',
      'x/a.py': '',
    },
    ['text'],
  ],
  [['docs/adr/001-a.md', 'docs/adr/002-b.md', 'docs/adr/003-c.md'], []],
  [['SUMMARY.md', 'a.js'], []],
  [['README.md'], []],
])('%j keeps its history, and offers %j', async (files, alternatives) => {
  expect((await pasted(files)).outline).toMatchObject({ structure: 'flat', alternatives });
});

const DAYS = {
  'readme.md': '# A course\n\n[Welcome](readme.md), [Files and more](02_Day_Files/02_files.md)',
  '01_Day_Intro/hello.py': '',
  '02_Day_Files/02_files.md':
    "[Back](../readme.md)\n\n# Day 2\n\nSee 'marks.csv'.\n\n```py\nimport tools\nopen('Data/a.csv')\nopen('key.txt')\n```",
  '03_Day_End/README.md': '# The end\n\n[z](z.md), then [a](a.md)',
  '03_Day_End/a.md': '# Second',
  '03_Day_End/z.md': '# First',
  '03_Day_End/answers.md': '42',
  'Spanish/02_archivos_sp.md': '# Día 2: Archivos',
  'Work/Data/a.csv': '1',
  'Work/tools.py': "open('b.txt')",
  'b.txt': '',
  'marks.csv': 'Ada,9',
  'Solutions/key.txt': '42',
};

test('a lesson has the files that its blocks name, and nothing is dropped without a word', async () => {
  const course = await pasted(DAYS);
  const { steps, notes } = course.outline;
  expect(titles(steps)).toEqual([
    'Day 1: Welcome',
    'Day 2: Files and more',
    { 'Day 3: The end': ['First', 'Second'] },
  ]);
  expect(await filesOf(course, steps[0])).toEqual(['hello.py']);
  expect(await filesOf(course, steps[1])).toEqual(['Data/a.csv', 'b.txt', 'tools.py']);
  expect(notes.map(say)).toEqual(['Not shown as lessons: 03_Day_End/answers.md.']);
});

test('a translation has the same steps, and the original where it lacks one', async () => {
  const repo = repoOf(DAYS);
  const [english, spanish] = await Promise.all(
    ['de', 'es'].map(async (tag) => (await outlineOf(repo, { languages: [tag] })).outline),
  );
  expect(english.languages).toEqual({ shown: 'en', all: ['en', 'es'] });
  expect(titles(spanish.steps).slice(0, 2)).toEqual(['Day 1: Welcome', 'Day 2: Archivos']);
  expect(spanish.steps.map(({ id }) => id)).toEqual(english.steps.map(({ id }) => id));
});

test('texts that were read as folders keep their ids, and can still be read so', async () => {
  const repo = repoOf(['lesson1.md', 'lesson2.md']);
  const idsAs = async (structure) =>
    (await outlineOf(repo, { structure })).outline.steps.map(({ id }) => firstId(id));
  expect(await idsAs('text')).toEqual(await idsAs('folders'));
});

test('a notebook is prose, blocks and saved outputs, and a broken one is named', async () => {
  const cells = [
    markdownCell('# Plots\n\n<br>\n![A key](fig/key.png)'),
    codeCell('print("```")', printed('```\n'), displayed({ 'image/png': PNG })),
    codeCell('', displayed({ 'text/html': `<img src="data:image/png;base64,${PNG}">` })),
  ];
  const { outline, evidence } = await pasted({
    '01-a.ipynb': notebook(cells),
    '02-b.ipynb': '{\n "cells": [\n<<<<<<< HEAD\n]}',
    '03-c.ipynb': notebook([]),
    'fig/key.png': 'x',
  });
  const [{ prose, proseSource }] = outline.steps;
  expect(titles(outline.steps)).toEqual(['Lesson 1: Plots', 'Lesson 2: B', 'Lesson 3: C']);
  expect(prose).toBe(
    '<br>\n\n![A key](fig/key.png)\n\n````python\nprint("```")\n````\n\n````text\n```\n````\n\n![](saved-output/1.png)\n\n![](saved-output/2.png)',
  );
  const saved = await findFile(evidence.objects, proseSource.tree, 'saved-output/1.png');
  expect(Buffer.from(await evidence.objects.blob(saved.id)).toString('base64')).toBe(PNG);
  expect(await findFile(evidence.objects, proseSource.tree, 'fig/key.png')).not.toBeNull();
  expect(allSaid(outline.faults)).toEqual(['02-b.ipynb, line 3: this notebook cannot be read.']);
});

test.each([
  [
    '# Sheet\n\nHello.\n\n## One\n\n```py\n# no heading\n```\n\n### Part\n\n## Two',
    ['Sheet', 'One', 'Two'],
  ],
  ['# Sheet\n\n## One\n\na\n\n## Two\n\nb', ['One', 'Two']],
  ['# One\n\n## a\n\n## b\n\n# Two', ['One', 'Two']],
  ['Only words.', ['Sheet']],
])('the worksheet %j has a step for each main heading', async (text, expected) => {
  const { outline } = await pasted({ 'sheet.md': text }, { structure: 'text' });
  expect(titles(outline.steps)).toEqual(expected);
});

test('a worksheet’s check of a program gives the learner a file to write it in', async () => {
  const check = (yaml) => `\`\`\`check\n${yaml}\n\`\`\`\n`;
  const text = `## A\n${check('contains: hi')}## B\n${check('element: h1')}## C\n${check('question: Why?\nanswer: So')}`;
  const { outline } = await pasted({ 'sheet.md': text }, { structure: 'text' });
  expect(outline.steps.map(({ exercise }) => exercise?.asked)).toEqual([
    ['main.py'],
    ['index.html'],
    undefined,
  ]);
});

const LISTED = {
  'README.md': [
    '# A tutorial\n## Basics\n1. [Words](basics/words.md)\n2. **Sums**',
    '   - [Adding](basics/add.py)\n   - [Web](https://example.org)\n3. [Loops](basics/loops.md)',
    '## Projects\n| 01 | [Clock](https://github.com/a/b/tree/main/clock) |\n| 02 | [Ant](ant/) |',
    '## More\n- [Thanks](thanks.md)',
  ].join('\n'),
  'basics/words.md': 'A',
  'basics/loops.md': 'B',
  'basics/answers.md': 'C',
  'basics/add.py': 'import helper',
  'basics/helper.py': '',
  'clock/index.html': '',
  'clock/face.png': '',
  'ant/ant.py': '',
  'ant/solution.py': '',
};

test.each([
  ['clean', LISTED['README.md']],
  ['from Windows', `\ufeff${LISTED['README.md'].replaceAll('\n', '\r\n')}`],
])('a README that counts off unnumbered lessons gives their order: %s', async (_, readme) => {
  const course = await pasted({ ...LISTED, 'README.md': readme });
  const { steps, notes } = course.outline;
  expect(titles(steps)).toEqual([
    { Basics: ['Words', { Sums: ['Adding'] }, 'Loops'] },
    { Projects: ['Clock', 'Ant'] },
  ]);
  const coded = [steps[0].steps[1].steps[0], ...steps[1].steps];
  expect(await Promise.all(coded.map((step) => filesOf(course, step)))).toEqual([
    ['add.py', 'helper.py'],
    ['face.png', 'index.html'],
    ['ant.py'],
  ]);
  expect(notes.map(say).join()).toContain('basics/answers.md');
});

test('a project whose README counts off its parts is no course', async () => {
  expect((await pasted({ ...LISTED, 'package.json': '{}' })).outline.structure).toBe('flat');
});

test('chapters at the root are a book, whatever code builds it', async () => {
  const some = (count, name) => Array.from({ length: count }, (_, n) => [name(n), `A${n}`]);
  const files = [...some(10, (n) => `0${n}_a.md`), ...some(26, (n) => `src/a${n}a.js`)];
  const { outline } = await pasted({ 'README.md': 'A book', ...Object.fromEntries(files) });
  expect([outline.structure, outline.steps.length]).toEqual(['text', 10]);
});

test('a folder named for its notebooks does not put them out of reach', async () => {
  const names = ['01_a.md', '02_b.md', '03_c.md'].map((name) => `notebooks/easy/notebooks/${name}`);
  const beside = [
    'scripts/a.txt',
    'notebooks/hard/a.txt',
    'notebooks/easy/data/a.txt',
    'notebooks/easy/b/a.txt',
  ];
  expect(pathsOf((await pasted([...names, ...beside])).outline)).toEqual(names);
});

test('an empty SUMMARY.md is named, and the texts beside it open when asked for', async () => {
  const files = { 'SUMMARY.md': '', 'b.md': '# B', 'a.md': '# A' };
  const { steps, faults } = (await pasted(files, { structure: 'text' })).outline;
  expect(titles(steps)).toEqual(['A', 'B']);
  expect(allSaid(faults).join()).toContain('SUMMARY.md, line 1');
  expect((await pasted(files)).outline.structure).toBe('flat');
});

test.each([
  ['en', 'en'],
  ['cs', 'cs'],
  ['zh-Hans-CN', 'zh'],
  ['nb', 'no'],
  ['fr', 'en'],
])('a book in a folder for each language opens for %s in %s', async (language, folder) => {
  const files = ['cs', 'en', 'no', 'zh'].flatMap((each) => [
    [`${each}/SUMMARY.md`, '* [A](a.md)\n* [B](b.md)\n'],
    [`${each}/a.md`, `A in ${each}`],
    [`${each}/b.md`, `B in ${each}`],
  ]);
  const { outline } = await pasted(Object.fromEntries(files), { languages: [language] });
  expect(pathsOf(outline)).toEqual([`${folder}/a.md`, `${folder}/b.md`]);
});

const NAV = `site_name: Site
docs_dir: "pages"
nav:
  - home.md
  - "Part: one": # The first
    - Words: 'words.md'
    - Sums: sums.md
    - Lost: lost.md
  - Web: https://example.org
  - Loops: loops.md
  - End: end.md
plugins:
  - search
`;
const TOC = `format: jb-book
root: home
parts:
- caption: "Part: one"
  chapters:
  - file: words
    sections:
    - file: lost
  - file: sums.md
- caption: Rest
  chapters:
  - file: loops
    sections:
    - file: end
`;
const site = (path, settings, more = {}) => ({
  [path]: settings,
  'README.md': 'A course.',
  ...Object.fromEntries(
    ['home', 'words', 'sums', 'loops', 'end'].map((name) => [`pages/${name}.md`, 'Text.']),
  ),
  'pages/words.md': '# {index}`Words <single: Words>`\n\nText.',
  ...more,
});

test.each([
  ['mkdocs.yml', NAV, ['Loops', 'End']],
  ['mkdocs.yml', `\ufeff${NAV.replaceAll('\n', '\r\n')}`, ['Loops', 'End']],
  ['pages/_toc.yml', TOC, [{ Rest: [{ Loops: ['End'] }] }]],
])('a site follows its %s (%#)', async (path, settings, rest) => {
  const { outline } = await pasted(site(path, settings));
  expect(titles(outline.steps)).toEqual(['Home', { 'Part: one': ['Words', 'Sums'] }, ...rest]);
  expect(allSaid(outline.faults)).toEqual([
    expect.stringContaining(`${path}, line 8: there is no text`),
  ]);
});

test.each([{ 'README.md': 'Our manual.' }, { 'pyproject.toml': '', 'tool/main.py': 'pass' }])(
  'a site with %j is a manual',
  async (more) => {
    expect((await pasted(site('mkdocs.yml', NAV, more))).outline.structure).toBe('flat');
  },
);

test.each([
  ['mkdocs.yml', NAV.replace("'words.md'", "'words.md' x"), 6, 'text'],
  ['pages/_toc.yml', TOC.replace('  - file: words', '\t- file: words'), 6, 'text'],
  ['mkdocs.yml', 'site_name: A\nnav: a: b\n', 2, 'flat'],
])('a broken %s is named with its line (%#)', async (path, settings, line, structure) => {
  const { outline } = await pasted(site(path, settings, { 'pages/lost.md': 'Text.' }));
  expect(allSaid(outline.faults)[0]).toContain(`${path}, line ${line}: `);
  expect(outline.structure).toBe(structure);
});

const essay = (topic) => Array.from({ length: 30 }, (_, at) => `${topic}${at}`).join(' ');
const twice = (textOf) =>
  Object.fromEntries(
    [1, 2, 3].flatMap((n) => [
      [`chapters/chap${n}.ipynb`, notebook([markdownCell(essay(`a${n}x`)), codeCell('print(1)')])],
      [`extra/chap${n}.md`, textOf(n)],
    ]),
  );

test('lessons that are kept twice are shown once, and the copy is named', async () => {
  const { outline } = await pasted(twice((n) => (n < 3 ? essay(`a${n}x`) : 'Revised.')));
  expect(pathsOf(outline)).toEqual([1, 2, 3].map((n) => `chapters/chap${n}.ipynb`));
  expect(outline.notes.map((note) => say(note))).toEqual(['Not shown as lessons: extra/.']);
});

test('other texts with the same names are no copies', async () => {
  const { outline } = await pasted(twice((n) => essay(`b${n}x`)));
  expect(pathsOf(outline).filter(Boolean)).toHaveLength(6);
});

test('a lesson that only the copy has is kept', async () => {
  const { outline } = await pasted({ ...twice((n) => essay(`a${n}x`)), 'extra/chap4.md': 'New.' });
  expect(pathsOf(outline).filter((path) => path.startsWith('extra'))).toEqual(['extra/chap4.md']);
});

test('the first of several numbered headings is not the lesson’s title', async () => {
  const text = '# Question 4\n\nA\n\n# Question 5';
  const { outline } = await pasted({ 'day1.md': text, 'day2.md': 'B', 'day3.md': 'C' });
  expect(outline.steps[0]).toMatchObject({ title: 'Day 1', prose: text });
});

const SPHINX = {
  'README.rst': 'A book.',
  'conf.py': '',
  'index.rst':
    ':orphan:\n\nHome\n====\n\n.. toctree::\n   :maxdepth: 2\n\n   words\n   Sums <part/index>  \n   lost\n\nEnjoy.',
  'words.rst': '\\*args\n======\n\n.. code:: python\n\n   print(1)',
  'part/index.rst': '.. toctree::\n   :glob:\n\n   *',
  'part/add.rst': 'Add\n===',
  'part/take.rst': 'Take\n====',
};

test.each([
  ['as written', (text) => text],
  ['saved on Windows', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
])('a Sphinx book follows its toctrees, %s', async (_, saved) => {
  const files = Object.entries(SPHINX).map(([path, text]) => [path, saved(text)]);
  const { outline } = await pasted(Object.fromEntries(files));
  expect(titles(outline.steps)).toEqual(['Home', '*args', { Sums: ['Add', 'Take'] }]);
  expect(outline.steps.slice(0, 2).map(({ prose }) => prose)).toEqual([
    'Enjoy.',
    expect.stringMatching(/^(```|~~~)+ ?python\nprint\(1\)/),
  ]);
  expect(allSaid(outline.faults)).toEqual(['index.rst, line 11: there is no text at lost.']);
});

test('a package’s Sphinx site is its manual', async () => {
  expect((await pasted({ ...SPHINX, 'setup.py': '' })).outline.structure).toBe('flat');
});

const FIVE = ['words', 'sums', 'loops', 'lists', 'end'];
const lines = (lineOf) => FIVE.map(lineOf).join('\n');

test.each([
  ['README.md', `A course.\n\n${lines((name) => `- [A](${name}.qmd)`)}\n- [B](CONTRIBUTING.md)`],
  [
    'README.md',
    `A course.\n\n${lines((name) => `| [A](https://a.test/github/a/b/blob/main/${name}.qmd) |`)}`,
  ],
  ['_quarto.yml', `book:\n  title: A\n  chapters:\n${lines((name) => `    - ${name}.qmd`)}`],
  ['myst.yml', `project:\n  toc:\n${lines((name) => `    - file: ${name}.qmd`)}`],
  ['Book.txt', lines((name) => `${name}.qmd`)],
])('texts with no numbers follow %s (%#)', async (path, contents) => {
  const texts = FIVE.map((name) => `${name}.qmd`);
  const files = Object.fromEntries([...texts, 'CONTRIBUTING.md'].map((text) => [text, 'Text.']));
  const { outline } = await pasted({ ...files, 'README.md': 'A course.', [path]: contents });
  expect(pathsOf(outline)).toEqual(texts);
});

test.each([
  ['answers', ['README.md', 'solution/a.js'], 'README.md'],
  ['languages', ['en/text.md', 'fi/teksti.md'], 'en/text.md'],
])('a text is the lesson where its folder has only %s', async (_, names, text) => {
  const folders = [1, 2, 3].map((n) => `lesson-${n}/`);
  const { outline } = await pasted(folders.flatMap((home) => names.map((name) => home + name)));
  expect(outline.structure).toBe('text');
  expect(pathsOf(outline).filter(Boolean)).toEqual(folders.map((home) => home + text));
});

test('a numbered folder of texts that is in no series is named', async () => {
  const { outline } = await pasted(['a/day1.md', 'a/day2.md', 'a/day3.md', '2-more/last.md']);
  expect(allSaid(outline.notes)).toEqual(['Not shown as lessons: 2-more.']);
});

test('a span of days may reach 100', async () => {
  const { outline } = await pasted(['Day01-90/README.md', 'Day91-100/README.md'], {
    structure: 'text',
  });
  expect(titles(outline.steps)).toEqual(['Day 1–90', 'Day 91–100']);
});

test('texts in exercises/ are a course beside a folder of solutions', async () => {
  const repo = new TestRepo();
  const files = { 'README.md': 'A course.' };
  for (const number of ['1_1', '1_2', '2_1'])
    Object.assign(files, {
      [`Exercises/ex${number}.md`]: 'Do it.',
      [`Solutions/${number}/a.py`]: number,
    });
  repo.commit('All', files);
  const { outline } = await outlineOf(repo);
  expect([outline.structure, ...outline.steps.map(({ title }) => title)]).toEqual([
    'text',
    'Exercise 1.1',
    'Exercise 1.2',
    'Exercise 2.1',
  ]);
});
