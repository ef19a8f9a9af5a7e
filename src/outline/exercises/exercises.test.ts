import { describe, expect, test } from 'vitest';
import { fileText } from '../../git/file-text.ts';
import { listFiles } from '../../git/files.ts';
import { say } from '../../messages/messages.ts';
import { trackExercise, trackManifest } from '../../testing/exercise-track.ts';
import { outlineOf, titles } from '../../testing/load.ts';
import { allSaid } from '../../testing/said.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { hidesChanges, numberSteps } from '../outline.ts';

const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));

/** Each lesson has its `start` and `answer` as texts by path. */
async function read(files, selection = {}) {
  const repo = new TestRepo();
  repo.commit('All of it', files);
  const { outline, evidence } = await outlineOf(repo, selection);
  const textsOf = async (tree) => {
    const texts = {};
    for (const file of await listFiles(evidence.objects, tree))
      texts[file.path] = await fileText(evidence.objects, file);
    return texts;
  };
  const lessons = [];
  for (const step of numberSteps(outline.steps).filter(({ steps }) => steps.length === 0))
    lessons.push({ ...step, start: await textsOf(step.before), answer: await textsOf(step.after) });
  return { ...outline, lessons, titles: titles(outline.steps) };
}

describe('Exercism', () => {
  const track = {
    'config.json': JSON.stringify({
      exercises: {
        concept: [{ slug: 'soup', name: 'Hot Soup' }],
        practice: [{ slug: 'zoo' }, { slug: 'gone', status: 'deprecated' }, { slug: 'ant' }],
      },
    }),
    ...trackExercise('soup', 'concept'),
    ...trackExercise('zoo'),
    ...trackExercise('gone'),
    ...trackExercise('stray'),
    'exercises/concept/soup/.docs/hints.md': '# Hints\n\n## 1. Stir\n\n- Use a spoon.\n',
    ...under('exercises/practice/ant', {
      '.meta/config.json': JSON.stringify({
        files: { solution: ['src/ant.js'], test: ['ant.spec.js'], example: ['.meta/proof.ci.js'] },
      }),
      '.meta/proof.ci.js': 'solved',
      'src/ant.js': 'stub',
      'ant.spec.js': "xtest('a', next);\ntest.skip('slow', exit(1));",
    }),
  };

  test('its lists are chapters, and what is left out is named', async () => {
    const { structure, titles, notes } = await read(track);
    expect(structure).toBe('exercises');
    expect(titles).toEqual([
      { 'Concept exercises': ['Hot Soup'] },
      { 'Practice exercises': ['Zoo', 'Ant'] },
    ]);
    expect(notes.map(say).join()).toMatch(/deprecated.*Gone.*not listed.*stray/);
  });

  test('the answer takes the place of the stub, hints fold, and waiting tests are on', async () => {
    const [soup, , ant] = (await read(track)).lessons;
    expect(Object.keys(soup.start)).toEqual(['work.py', 'work_test.py']);
    expect(soup.answer).toEqual({ ...soup.start, 'work.py': "def name():\n    return 'soup'\n" });
    expect(soup.exercise).toEqual({ asked: ['work.py'], tests: ['work_test.py'] });
    expect(soup.prose).toMatch(/Write soup\.\s+> \[!HINT\] Hint: 1\. Stir\n> - Use a spoon\./);
    expect(soup.author).toBe('ada');
    expect(ant.answer).toEqual({
      'src/ant.js': 'solved',
      'ant.spec.js': "test('a', next);\ntest.skip('slow', exit(1));",
    });
  });

  test.each([
    ['{\n  "exercises": {\n    "practice": [\n  }\n}', /^config\.json, line 4: It is not JSON/],
    ['{\n  "exercises": 3\n}', /^config\.json, line 2: “exercises” has to list/],
    ['[]', /^config\.json, line 1:/],
  ])('a bad manifest is named, and the history opens: %j', async (text, fault) => {
    for (const structure of [undefined, 'exercises']) {
      const outline = await read({ ...track, 'config.json': text }, { structure, mayBeLazy: true });
      expect(allSaid(outline)).toMatchObject({
        structure: 'flat',
        faults: [expect.stringMatching(fault)],
      });
    }
  });

  test('a mistake in one lesson spoils no other, and shows no answer', async () => {
    const { lessons, faults } = await read({
      ...track,
      'config.json': `\ufeff${trackManifest(['zoo', 'lost']).replaceAll('\n', '\r\n')}`,
      'exercises/practice/zoo/.meta/config.json': '{\n"files" }',
    });
    expect(allSaid(faults)).toEqual([
      'config.json, line 8: There is no exercises/practice/lost.',
      expect.stringMatching(/zoo\/\.meta\/config\.json, line 2:/),
    ]);
    expect(Object.keys(lessons[0].start)).toEqual(['work.py', 'work_test.py']);
    expect(lessons[0].answer['work.py']).toContain("return 'zoo'");
  });
});

describe('LearnPack', () => {
  const lesson = (title) => ({
    'README.md': `# \`01\` ${title}\n\nDo it.\n`,
    'app.py': 'stub',
    'solution.hide.py': 'solved',
    'test.py': 'import app',
  });
  const pack = {
    'learn.json': '{}',
    'conftest.py': 'fixtures',
    'marks.csv': 'Ada,9',
    ...under('exercises/01-print', lesson('Printing')),
    ...under('exercises/02-loop', lesson('Loops')),
    'exercises/02-loop/README.es.md': '# Bucles\n\nHazlo.\n',
  };

  test('the learner has app.py, the tests and their settings', async () => {
    const { titles, lessons } = await read(pack);
    expect(titles).toEqual(['Printing', 'Loops']);
    const given = { 'conftest.py': 'fixtures', 'test.py': 'import app' };
    expect(lessons[1].start).toEqual({ ...given, 'app.py': 'stub' });
    expect(lessons[1].answer).toEqual({ ...given, 'app.py': 'solved' });
  });

  test('the address’s language comes before the browser’s, lesson by lesson', async () => {
    const spanish = await read(pack, { languages: ['de', 'es-MX', 'en'] });
    expect(spanish.languages).toEqual({ shown: 'es', all: ['en', 'es'] });
    expect(spanish.lessons.map(({ prose }) => prose)).toEqual(['Do it.', 'Hazlo.']);
    expect((await read(pack, { lang: 'en', languages: ['es'] })).titles[1]).toBe('Loops');
  });

  test('a key outlives another language, a mend and a new number', async () => {
    const moved = {
      'learn.json': '{}',
      ...under('exercises/01-print', lesson('Printing, mended')),
      ...under('exercises/02-new', lesson('New')),
      ...under('exercises/03-loop', { ...lesson('Loops'), 'app.py': 'another stub' }),
    };
    const [was, is] = [await read(pack, { lang: 'es' }), await read(moved)];
    expect([is.lessons[0].id, is.lessons[2].id]).toEqual(was.lessons.map(({ id }) => id));
  });
});

test('TutorialKit: the listed order, and a template that extends another', async () => {
  const { titles, lessons, notes } = await read({
    ...under('src/content/tutorial', {
      'meta.md': '---\ntype: tutorial\n---\n',
      'one/meta.md': '---\ntitle: Part\nlessons: [b, a]\ntemplate: own\nfocus: /z.js\n---\n',
      'one/a/content.md': '---\ntitle: Ay\n---\n',
      'one/b/content.md': '---\ntitle: Bee\n---\n# Bee\nWords',
      'one/b/_files/z.js': 'stub',
      'one/b/_solution/z.js': 'solved',
      'one/b/_solution/main.js': 'too',
      'one/c/content.md': 'A draft',
    }),
    'src/templates/default/index.html': 'page',
    'src/templates/own/.tk-config.json': '{ "extends": "../default" }',
    'src/templates/own/z.js': 'template',
  });
  expect(titles).toEqual([{ Part: ['Bee', 'Ay'] }]);
  expect(lessons[0].start).toEqual({ 'index.html': 'page', 'z.js': 'stub' });
  expect(lessons[0]).toMatchObject({ prose: 'Words', exercise: { asked: ['z.js', 'main.js'] } });
  expect(notes.map(say).join()).toContain('one/c');
});

test.each([
  ['README.md', 'common', '', { 'meta.json': '{ "title": "Basics" }' }],
  ['index.md', '+assets', '+assets/', { 'index.md': '---\ntitle: Basics\n---\n' }],
])('the Svelte tutorial with %s: a lesson goes on from the one before', async (...layout) => {
  const [text, common, assets, settings] = layout;
  const { titles, lessons } = await read(
    under('content/tutorial', {
      [`${common}/package.json`]: '{}',
      ...under('01-part/01-intro', {
        ...settings,
        [`01-a/${text}`]: '---\ntitle: First\n---\n',
        [`01-a/${assets}app-a/old/x.js`]: 'x',
        [`01-a/${assets}app-a/y.js`]: 'y',
        [`01-a/${assets}app-b/y.js`]: 'y2',
        [`02-b/${text}`]: '---\ntitle: Second\n---\n',
        [`02-b/${assets}app-b/old/__delete`]: '',
        [`02-b/${assets}app-b/new.js`]: 'x',
      }),
    }),
  );
  expect(titles).toEqual([{ Part: [{ Basics: ['First', 'Second'] }] }]);
  expect(lessons[1].start).toEqual({ 'package.json': '{}', 'old/x.js': 'x', 'y.js': 'y2' });
  expect(lessons[1].answer).toEqual({ 'package.json': '{}', 'new.js': 'x', 'y.js': 'y2' });
});

test('epicshop: topics with their text, the solution’s tests, and what is imported', async () => {
  const step = (number, name) => ({
    [`${number}.problem.${name}/README.mdx`]: `# The ${name}\n\nTask.`,
    [`${number}.problem.${name}/index.tsx`]: "import x from '#shared/util'",
    [`${number}.solution.${name}/README.mdx`]: `# The ${name}\n\nWell done.`,
    [`${number}.solution.${name}/index.tsx`]: 'solved',
    [`${number}.solution.${name}/a.test.ts`]: 'tests',
    [`${number}.problem.${name}/package.json`]: '{ "name": "problem" }',
    [`${number}.solution.${name}/package.json`]: '{ "name": "solution" }',
  });
  const { titles, steps, lessons } = await read({
    'package.json': '{ "author": "Ada <ada@example.invalid>" }',
    'shared/util.ts': 'util',
    'shared/other.ts': 'other',
    'exercises/README.mdx': '# Workshop',
    ...under('exercises/01.forms', { 'README.mdx': '# Forms\n\nWhy.', ...step('01', 'form') }),
    ...under('exercises/02.lists', { ...step('01', 'key'), ...step('02', 'map') }),
  });
  expect(titles).toEqual([{ Forms: ['The form'] }, { Lists: ['The key', 'The map'] }]);
  expect(steps[0].prose).toBe('Why.');
  expect(lessons[0]).toMatchObject({ prose: 'Task.', author: 'Ada' });
  expect(lessons[0].exercise).toEqual({ asked: ['index.tsx'], tests: ['a.test.ts'] });
  expect(Object.keys(lessons[0].start)).toEqual([
    'a.test.ts',
    'index.html',
    'index.tsx',
    'package.json',
    'shared/util.ts',
  ]);
});

describe('Raspberry Pi', () => {
  const steps = (...names) => `---\nsteps:\n${names.map((name) => `- title: ${name}\n`).join('')}`;
  const project = {
    ...under('en', {
      'meta.yml': steps('Introduction', 'Draw', 'Colour'),
      'step_1.md': '## Introduction\nHello',
      'step_2.md': '## Draw\n![](images/draw.png)',
      'step_3.md': '## Colour\n![](images/colour.png)',
      'step_4.md': '## What next?\nMore',
      'code/art-starter/main.py': 'start',
      'code/art-starter/project_config.yml': 'name: Art',
      'solutions/main.py': 'finished',
    }),
    ...under('es-ES', {
      'meta.yml': steps('Hola', 'Necesitas', 'Dibuja'),
      'step_1.md': 'Hola',
      'step_2.md': 'Un ordenador',
      'step_3.md': '![](images/draw.png)',
    }),
  };
  const code = ({ lessons }) =>
    lessons.map(({ start, answer }) => [start, answer].map(Object.values).join(' > '));

  test('the finished project is the last task’s answer, unless steps have their own', async () => {
    const outline = await read(project);
    expect(outline.titles).toEqual(['Introduction', 'Draw', 'Colour', 'What next?']);
    expect(code(outline).slice(1, 3)).toEqual(['start > start', 'start > finished']);
    expect(outline.lessons.map(({ exercise }) => Boolean(exercise))).toEqual([
      false,
      true,
      true,
      false,
    ]);
    expect(outline.lessons[2].exercise.isLoose).toBe(true);
    const stepwise = await read({ ...project, 'en/code/art_step_2/main.py': 'drawn' });
    expect(code(stepwise).slice(1, 3)).toEqual(['start > drawn', 'drawn > drawn']);
  });

  test('a translation of an older edition is matched step by step', async () => {
    const { titles, notes } = await read(project, { lang: 'es' });
    expect(titles).toEqual(['Hola', 'Dibuja', 'Colour', 'What next?']);
    expect(notes.map(say).join()).toContain('Necesitas');
  });

  test('bad YAML is named', async () => {
    const { faults, structure } = await read({ ...project, 'en/meta.yml': 'a: 1\nsteps: [\n}' });
    expect(allSaid([structure, faults[0]])).toEqual([
      'flat',
      expect.stringMatching(/^en\/meta.yml, line 3/),
    ]);
  });
});

describe('by name', () => {
  const twice = (lesson) => ({ ...lesson('01', 'add'), ...lesson('02', 'sort') });

  test('series are chapters, and the answer’s tests import the learner’s file', async () => {
    const lesson = (number, name) =>
      under(`${number}_${name}`, {
        [`${name}.js`]: 'stub',
        [`${name}.spec.js`]: 'fewer',
        [`solution/${name}-solution.js`]: 'solved',
        [`solution/${name}-solution.spec.js`]: `require('./${name}-solution'); test.skip()`,
      });
    const { titles, lessons, notes } = await read({
      ...under('algorithms/deep', twice(lesson)),
      ...under('basics', twice(lesson)),
      ...under('archive', lesson('01', 'old')),
    });
    expect(titles).toEqual([{ Basics: ['Add', 'Sort'] }, { 'Algorithms: Deep': ['Add', 'Sort'] }]);
    expect(lessons[0].start).toEqual({
      'add.js': 'stub',
      'add.spec.js': "require('./add'); test()",
    });
    expect(lessons[0].answer['add.js']).toBe('solved');
    expect(notes.map(say).join()).toContain('archive');
  });

  test.each([
    [
      '-START and -FINISHED',
      (n, name) =>
        under(`${n} - ${name}`, {
          'index-START.html': 'style-START.css',
          'index-FINISHED.html': 'style-FINISHED.css',
          'index-FINISHED-es5.html': 'solved otherwise',
          'index-DEMO.html': 'solved otherwise',
          'style-START.css': 'stub',
          'style-FINISHED.css': 'solved',
        }),
      { 'index.html': 'style.css', 'style.css': 'stub' },
    ],
    [
      '.problem and two solutions',
      (n, name) => ({
        [`src/${n}-${name}.problem.ts`]: 'stub',
        [`src/${n}-${name}.solution.1.ts`]: 'solved',
        [`src/${n}-${name}.solution.2.ts`]: 'otherwise',
      }),
      { '01-add.ts': 'stub' },
    ],
    [
      'files side by side, with no numbers',
      (_, name) => ({
        [`${name}.py`]: 'stub',
        [`${name}_solution.py`]: 'solved',
        [`test_${name}.py`]: `from ${name}_solution import f`,
      }),
      { 'add.py': 'stub', 'test_add.py': 'from add import f' },
    ],
    [
      'solution.py beside exercise.py',
      (n, name) =>
        under(`${n}-${name}`, {
          'exercise.py': 'stub',
          'solution.py': 'solved',
          'solution2.py': 'solved otherwise',
          'test_it.py': 'import solution\nsolution.f("solution")',
        }),
      {
        'exercise.py': 'stub',
        'test_it.py': 'import exercise as solution\nsolution.f("solution")',
      },
    ],
    [
      'no start, and tests that run a file',
      (n, name) =>
        under(`${n}-${name}`, {
          'solution10.py': 'solved otherwise',
          'solution2_loop.py': 'solved',
          'solution_short.py': 'solved otherwise',
          'helper.py': 'given',
          'work_by_hand.py': 'half solved',
          'README.md': 'Use `helper`.',
          'test.py': "run('./work.py')",
        }),
      { 'helper.py': 'given', 'test.py': "run('./work.py')", 'work.py': '' },
    ],
    [
      'no start, and tests that import a file',
      (n, name) =>
        under(`${n}-${name}`, {
          'solution.py': 'solved',
          [`test_${name}.py`]: `import math\nfrom ${name} import f`,
        }),
      { 'add.py': '', 'test_add.py': 'import math\nfrom add import f' },
    ],
    [
      'no start, and tests that import the answer',
      (n, name) =>
        under(`${n}-${name}`, { 'solution1.js': 'solved', 'a.test.js': "require('./solution1')" }),
      { 'a.test.js': "require('./app')" },
    ],
    [
      'no start, and an answer with a name',
      (n, name) => under(`${n}-${name}`, { 'solution/a.py': 'solved', 'tests/test_a.py': 'tests' }),
      { 'tests/test_a.py': 'tests' },
    ],
    [
      'a start and an answer of one number',
      (n, name) =>
        under(`src/exercises/${n}-${name}`, {
          'ex1.py': 'stub',
          'solution1.py': 'solved',
          'README.md': '',
        }),
      { 'ex1.py': 'stub' },
    ],
    [
      'start/ and solution/',
      (n, name) =>
        under(`${n}-${name}`, {
          'start/src/a.js': 'stub',
          'start/a.test.js': 'tests',
          'solution/src/a.js': 'solved',
        }),
      { 'src/a.js': 'stub', 'a.test.js': 'tests' },
    ],
    [
      'exercises/ and solutions/',
      (n, name) => ({
        [`exercises/${n}-${name}/a.py`]: 'stub',
        [`exercises/${n}-${name}/test_a.py`]: 'tests',
        [`solutions/${n}-${name}/a.py`]: 'solved',
      }),
      { 'a.py': 'stub', 'test_a.py': 'tests' },
    ],
  ])('%s', async (_, lesson, start) => {
    const { structure, titles, lessons } = await read(twice(lesson));
    expect([structure, titles]).toEqual(['exercises', ['Add', 'Sort']]);
    expect(lessons[0].start).toEqual(start);
    const [asked] = lessons[0].exercise.asked;
    expect(lessons[0].answer).toEqual({ ...start, [asked]: 'solved' });
  });

  test('exercise/01.js has its answer in final/, and a further answer is named', async () => {
    const { structure, lessons, notes } = await read({
      ...under('src/exercise', { '01.js': 'a', '02.js': 'b', '02.extra-1.js': 'c' }),
      ...under('src/final', {
        '01.js': 'A',
        '01.extra-1.js': 'AA',
        '02.js': 'B',
        '02.extra-1.js': 'C',
      }),
      ...under('later', { '1-x/x.js': 'x', '2-y/y.js': 'y' }),
    });
    expect(structure).toBe('exercises');
    expect(
      lessons.map(({ start, answer }) => [start, answer].flatMap(Object.values).join()),
    ).toEqual(['a,A', 'b,B', 'c,C']);
    expect(allSaid(notes)).toEqual(['Not shown as lessons: later/ and src/final/01.extra-1.js.']);
  });

  test('with only a README and solution/, the answer is out of sight', async () => {
    const files = twice((n, name) =>
      under(`lesson${n}`, { 'README.md': name, [`solution/${name}.py`]: name }),
    );
    const asFound = await read(files);
    expect([asFound.structure, asFound.lessons[0].answer]).toEqual(['text', {}]);
    const { lessons } = await read(files, { structure: 'folders' });
    expect(lessons.map(hidesChanges)).toEqual([true, true]);
  });

  test('numbered drills are lessons, and a folder that is none is named', async () => {
    const drills = ['01_if/if1.rs', '01_if/if2.rs', 'quizzes/quiz1.rs', 'quizzes/quiz2.rs'];
    const all = (text) => Object.fromEntries(drills.map((path) => [path, text]));
    const { titles, notes } = await read({
      ...under('exercises', all('stub')),
      ...under('solutions', all('solved')),
      ...under('appendix', { 'README.md': 'More.', 'more.rs': 'more' }),
    });
    expect(titles).toEqual([{ 'Lesson 1: If': ['If1', 'If2'] }, { Quizzes: ['Quiz1', 'Quiz2'] }]);
    expect(notes.map((note) => say(note))).toEqual(['Not shown as lessons: appendix/.']);
  });

  test.each([
    ['a growing program', (n) => ({ [`step${n}/start/a.py`]: n, [`step${n}/final/a.py`]: 'more' })],
    ['solved puzzles', (n, name) => under(`${n}-${name}`, { 'solution.py': n, 'input.txt': n })],
    [
      'unrelated solutions',
      (n) => ({ [`chapter_${n}/cars.py`]: n, [`solution_files/chapter_${n}/pizza.py`]: n }),
    ],
    [
      'unrelated solutions, among tests',
      (n) => ({
        ...under(`chapter_${n}`, { 'cars.py': n, 'test_cars.py': n }),
        ...under(`solution_files/chapter_${n}`, { 'pizza.py': n, 'test_pizza.py': n }),
      }),
    ],
    [
      'a project’s fixtures',
      (n, name) => ({
        [`lib/${name}.js`]: n,
        [`test/${name}/a.js`]: n,
        [`test/${name}/a-final.js`]: 'more',
      }),
    ],
    [
      'a project with such names',
      (n, name) => ({ [`${name}.js`]: n, [`${name}-complete.js`]: 'more' }),
    ],
  ])('%s is no set of exercises', async (_, lesson) => {
    expect((await read(twice(lesson))).structure).not.toBe('exercises');
  });
});

test('solution/solution.css answers the style sheet, under its name', async () => {
  const page = (sheet) => `<link rel="stylesheet" href="${sheet}">`;
  const lesson = {
    'index.html': page('look.css'),
    'look.css': 'stub',
    'solution/solution.html': page('solution.css'),
    'solution/solution.css': 'solved',
  };
  const { lessons } = await read({ ...under('01-a', lesson), ...under('02-b', lesson) });
  expect(lessons[1].start).toEqual({ 'index.html': page('look.css'), 'look.css': 'stub' });
  expect(lessons[1].answer).toEqual({ 'index.html': page('look.css'), 'look.css': 'solved' });
  expect(lessons[1].exercise.asked).toEqual(['look.css']);
});

test('a workshop’s menu may be in its script, and its texts plain', async () => {
  const { titles, lessons, languages } = await read({
    'package.json': '{ "name": "shop" }',
    'shop.js': "shop({ languages: ['en', 'es'] }).addAll([\n  'ZOO', // it's first\n  'ANT'\n])",
    ...under('problems/ant', { 'problem.en.txt': 'Crawl.', 'index.js': 'verify()' }),
    ...under('problems/zoo', {
      'problem.en.txt': 'Feed {appname}.',
      'problem.es.txt': 'Alimenta.',
    }),
  });
  expect([titles, lessons[0].prose]).toEqual([['Zoo', 'Ant'], 'Feed shop.']);
  expect(languages.all).toEqual(['en', 'es']);
});

test.each([
  ['menu.json', 'problems/for-loop', 'solutions/for-loop/index.js', 'problem_es.md'],
  [
    'exercises/menu.json',
    'exercises/for_loop',
    'exercises/for_loop/solution/solution.js',
    'problem.es.md',
  ],
])('a workshop follows its %s', async (menu, folder, answer, spanish) => {
  const files = {
    [menu]: '[\n"FOR LOOP!",\n"LOST",\n"Adding up"\n]',
    ...under(folder, { 'problem.md': 'Count.', [spanish]: 'Cuenta.', 'exercise.js': 'verify()' }),
    [folder.replace(/for.loop/, 'adding-up/problem.md')]: 'Add.',
    [folder.replace(/for.loop/, 'spare/problem.md')]: 'Spare.',
    [answer]: 'count()',
  };
  const { lessons, faults, notes } = await read(files, { languages: ['es'] });
  expect(lessons.map(({ title, prose, start, answer }) => [title, prose, start, answer])).toEqual([
    ['For loop!', 'Cuenta.', {}, { 'for-loop.js': 'count()' }],
    ['Adding up', 'Add.', {}, {}],
  ]);
  expect(allSaid(faults)).toEqual([expect.stringContaining(`${menu}, line 3`)]);
  expect(notes.map((note) => say(note))).toEqual([
    `Not shown, since not listed in ${menu}: spare.`,
  ]);
});
