import { expect, test } from 'vitest';
import { Job } from '../../base/job.ts';
import { changedFiles } from '../../diff/renames.ts';
import { listFiles } from '../../git/files.ts';
import { say } from '../../messages/messages.ts';
import { editorOf } from '../../testing/editor.ts';
import { load, outlineOf, titles } from '../../testing/load.ts';
import { numberedLines, TestRepo } from '../../testing/test-repo.ts';
import { readAbout } from '../about.ts';
import { findOffers } from '../offers.ts';
import { isSet, numberSteps } from '../outline.ts';
import { readSelection } from '../selection.ts';
import { describeSize } from '../size.ts';

const pasted = (repo, selection = {}) => outlineOf(repo, { to: '', ...selection });
const treeOf = (repo, revision) => repo.git('rev-parse', `${revision}^{tree}`);

function withFiles(files) {
  const repo = new TestRepo();
  const contents = Array.isArray(files)
    ? Object.fromEntries(files.map((path) => [path, path]))
    : files;
  repo.commitMany(3, (n) => ({ message: `Work ${'abc'[n]}`, files: n ? {} : contents }));
  return repo;
}

function lessonBranches() {
  const repo = new TestRepo();
  const on = (branch, parent) => ({ branch, parents: parent ? [repo.tips[parent]] : [] });
  repo.commit('Read me', { 'README.md': '- Lesson 10: Loops\n' });
  repo.commit('lesson-2', { 'a.py': '2\n' }, on('lesson-2', 'main'));
  repo.commit('Ask for a name\n\nWhy.', { 'a.py': '3\n' }, on('lesson-3', 'lesson-2'));
  repo.commit('One', { 'a.py': '5a\n' }, on('lesson-5', 'lesson-3'));
  repo.commit('Two', { 'a.py': '5b\n' }, { branch: 'lesson-5' });
  repo.commit('Afresh\n\nFrom nothing.', { 'b.py': '10\n' }, on('lesson-10'));
  repo.setBranch('patch-1', repo.tips['lesson-2']);
  return repo;
}

test('numbered branches are lessons, with their own commits where they follow on', async () => {
  const repo = lessonBranches();
  const { outline } = await pasted(repo);
  expect(titles(outline.steps)).toEqual([
    { 'Lesson 2': ['Read me', 'lesson-2'] },
    'Lesson 3: Ask for a name',
    { 'Lesson 5': ['One', 'Two'] },
    'Lesson 10: Loops',
  ]);
  expect(outline).toMatchObject({ structure: 'branches', to: repo.tips['lesson-10'] });
  expect(describeSize(outline)).toBe('4 lessons');
  expect(outline.steps[1].prose).toBe('Why.');
  expect(outline.steps[3]).toMatchObject({
    before: treeOf(repo, 'lesson-5'),
    after: treeOf(repo, 'lesson-10'),
    prose: 'Afresh\n\nFrom nothing.',
  });

  const named = await outlineOf(repo, { to: 'lesson-3' });
  expect(named.outline).toMatchObject({ structure: 'flat', alternatives: ['branches'] });
  const part = await outlineOf(repo, { from: 'lesson-2', to: 'lesson-5', structure: 'branches' });
  expect(part.outline.steps.map(({ numbering }) => numbering.label)).toEqual(['3', '5']);
  expect(part.outline.steps[0].before).toBe(treeOf(repo, 'lesson-2'));
});

test.each([{}, { to: 'lesson-10', structure: 'branches' }])(
  'the default branch has a course’s README, titles and licence (%j)',
  async (selection) => {
    const repo = lessonBranches();
    repo.commit('Licence', { LICENSE: 'Free\n' });
    const { outline, objects } = await pasted(repo, selection);
    expect(outline.steps.at(-1).title).toBe('Lesson 10: Loops');
    expect(await readAbout(objects, outline)).toMatchObject({
      texts: [{ text: '- Lesson 10: Loops\n' }],
      licence: { text: 'Free\n' },
    });
  },
);

test('a starting branch is a step only where it changes something', async () => {
  const repo = new TestRepo();
  const first = repo.commit('Read me', { 'README.md': '' });
  repo.commit('Begin', { a: '0' }, { branch: '01-start', parents: [first] });
  repo.commit('Solve', { a: '1' }, { branch: '01-end', parents: [first] });
  repo.setBranch('02-forms-start', repo.tips['01-end']);
  repo.commit('Forms', { a: '2' }, { branch: '02-forms-end', parents: [repo.tips['01-end']] });
  const { steps } = (await pasted(repo)).outline;
  expect(titles(steps)).toEqual([
    { 'Lesson 1': ['What you start with', 'The finished lesson'] },
    'Lesson 2: Forms',
  ]);
  expect(steps[0].steps.map((step) => step.finishesTemplate)).toEqual([undefined, true]);
});

test.each([
  [['patch-1', 'patch-2', '3.x', '4.x', 'issue-77', 'issue-78'], []],
  [['1-add-login', '2-fix-search', '3-add-tags'], ['branches']],
  [['001-login', '002-search', '003-billing'], ['branches']],
  [['fix-chapter-1', 'fix-chapter-2'], ['branches']],
  [['ann/chapter-3-typos', 'ann/chapter-5-links', 'ann/chapter-9-index'], ['branches']],
  [['refactor-part-1', 'refactor-part-2', 'refactor-part-3'], ['branches']],
])(
  'a project with the branches %j keeps its history, and offers %j',
  async (names, alternatives) => {
    const repo = withFiles(['app.js']);
    for (const name of names) repo.setBranch(name, repo.tips.main);
    expect((await pasted(repo)).outline).toMatchObject({ structure: 'flat', alternatives });
  },
);

test.each([
  ['A tutorial.', ['1-set-up', '2-routing', '3-forms'], 'branches'],
  ['A workshop.', ['step-0', 'step-1'], 'branches'],
  ['An app.', ['01-begin', '01-end', '02-begin', '02-end'], 'branches'],
  ['Bookmarks, of course. Learn more.', ['1-set-up', '2-routing', '3-forms'], 'flat'],
])('with the README %j, the branches %j are read as %s', async (readme, names, structure) => {
  const repo = withFiles({ 'README.md': readme, 'app.js': '' });
  for (const name of names) repo.setBranch(name, repo.tips.main);
  expect((await pasted(repo)).outline.structure).toBe(structure);
});

async function changesOf({ outline, evidence }) {
  const described = [];
  for (const { before, after, steps } of numberSteps(outline.steps)) {
    if (steps.length > 0) continue;
    const changes = await changedFiles(evidence.objects, before, after, { isNextLesson: true });
    described.push(
      changes.map((change) => `${change.before?.path ?? ''}>${change.after?.path ?? ''}`).join(' '),
    );
  }
  return described;
}

const folderCourse = () =>
  withFiles({
    'README.md': 'A course.',
    'index.html': 'The list of lessons',
    'shared/style.css': 'p {}',
    'part1/calc1.py': 'one\n',
    'part2/calc2.py': numberedLines(10),
    'part2/README.md': '\ufeff# Part 2: Adding\r\n\r\nNow add.\r\n',
    'part10/src/main.py': numberedLines(10) + numberedLines(15, 'more'),
    'part10/notes.py': 'new\n',
    'part10/README.md': '\ufeff# Part 2: Adding\r\n\r\nNow add.\r\n',
  });

test('numbered folders are lessons, each a diff against the one before', async () => {
  const course = await pasted(folderCourse());
  const { steps } = course.outline;
  expect(steps.map(({ title, prose }) => [title, prose])).toEqual([
    ['Part 1', ''],
    ['Part 2: Adding', 'Now add.\n'],
    ['Part 10', ''],
  ]);
  expect(await changesOf(course)).toEqual([
    '>calc1.py',
    '>README.md calc1.py>calc2.py',
    '>notes.py calc2.py>src/main.py',
  ]);
  const files = await listFiles(course.evidence.objects, steps[0].after);
  expect(files.map(({ path }) => path)).toEqual(['calc1.py', 'shared/style.css']);
  expect(new Set(steps.map(({ commit }) => commit)).size).toBe(3);
});

test('a lesson that is only text deletes no code', async () => {
  const course = await pasted(
    withFiles({
      'lesson1/a.py': '1\n',
      'lesson2/README.md': '# A pause\n',
      'lesson3/a.py': '3\n',
    }),
  );
  expect(await changesOf(course)).toEqual(['>a.py', '>README.md', 'README.md> a.py>a.py']);
});

test.each([
  [
    ['lesson01.html', 'lesson01.css', 'lesson02.html', 'img/a.png'],
    ['>lesson01.css >lesson01.html', 'lesson01.css> lesson01.html>lesson02.html'],
  ],
  [
    ['lessons/Schritt 1/a.js', 'lessons/Schritt 2/a.js', 'lessons/Schritt 3/a.js'],
    ['>a.js', 'a.js>a.js', 'a.js>a.js'],
  ],
  [
    ['01_lesson/a.js', '02_lesson_starter/a.js', '02_lesson/a.js', '03_lesson/b.css'],
    ['>a.js', 'a.js>a.js', 'a.js>a.js', 'a.js> >b.css'],
  ],
  [
    ['01-a/start/a.js', '01-a/end/a.js', '01-a/img/a.png', '02-b/final/a.js', '03-c/a.js'],
    ['>a.js >img/a.png', 'a.js>a.js', 'a.js>a.js img/a.png>', 'a.js>a.js'],
  ],
  [
    ['lesson1/setup/a.js', 'lesson1/final/a.js', 'lesson2/setup/a.js', 'lesson2/final/a.js'],
    ['>a.js', 'a.js>a.js', 'a.js>a.js', 'a.js>a.js'],
  ],
  [
    ['lesson1/source/a.js', 'lesson2/template/a.js', 'lesson2/solution/a.js'],
    ['>a.js', 'a.js>a.js', 'a.js>a.js'],
  ],
  [
    ['lesson1/a.js', 'lesson1/solution/a.js', 'lesson2/a.js', 'lesson2/start/routes.js'],
    ['>a.js', 'a.js>a.js', 'a.js>a.js >start/routes.js'],
  ],
  [
    ['exercises/01-a/a.js', 'exercises/02-b/a.js', 'solutions/01-a/a.js', 'solutions/02-b/b.css'],
    ['>a.js', 'a.js>a.js', 'a.js>a.js', 'a.js> >b.css'],
  ],
  [
    ['lesson1.py', 'test_lesson1.py', 'lesson2.py', 'lesson2_test.py'],
    ['>lesson1.py >test_lesson1.py', 'lesson1.py>lesson2.py test_lesson1.py>lesson2_test.py'],
  ],
  [
    ['pom.xml', 'src/main/java/org/lesson1/A.java', 'src/main/java/org/lesson2/A.java'],
    ['>A.java', 'A.java>A.java'],
  ],
  [
    { 'README.md': 'A tutorial.', 'snake1.py': '1', 'snake2.py': '2', 'snake3.py': '3' },
    ['>snake1.py', 'snake1.py>snake2.py', 'snake2.py>snake3.py'],
  ],
])('%j is a course', async (paths, expected) => {
  expect(await changesOf(await pasted(withFiles(paths)))).toEqual(expected);
});

test.each([
  [['api/v1/a.js', 'api/v2/a.js', 'api/v3/a.js'], []],
  [['migrations/0001/up.sql', 'migrations/0002/up.sql', 'migrations/0003/up.sql'], []],
  [['001_users.sql', '002_posts.sql', '003_tags.sql'], []],
  [['img/step1.png', 'img/step2.png', 'step1.png', 'step2.png', 'step3.png'], []],
  [
    [
      'a.js',
      'b.js',
      'c.js',
      'd.js',
      'examples/01-a/a.js',
      'examples/02-b/a.js',
      'examples/03-c/a.js',
    ],
    ['folders'],
  ],
  [['docs/01-install.md', 'docs/02-use.md', 'docs/03-help.md', 'index.js'], ['text']],
  [['01_clean.R', '02_fit.R', '03_plot.R'], ['folders']],
  [['src/form/Step1.jsx', 'src/form/Step2.jsx', 'src/form/Step3.jsx', 'src/App.jsx'], ['folders']],
  [['css/01-reset.css', 'css/02-base.css', 'css/03-layout.css', 'index.html'], []],
  [['snake1.py', 'snake2.py', 'snake3.py'], ['folders']],
  [['icon1.js', 'icon2.js', 'icon3.js', 'a.js', 'b.js', 'c.js', 'd.js'], []],
  [['module1/a.java', 'module2/a.java', 'module3/a.java'], ['folders']],
])('a project with %j keeps its history, and offers %j', async (paths, alternatives) => {
  expect((await pasted(withFiles(paths))).outline).toMatchObject({
    structure: 'flat',
    alternatives,
  });
});

test('numbered texts are the prose of numbered code that is kept elsewhere', async () => {
  const { outline } = await pasted(
    withFiles({
      'lesson1.md': '# Hello\n\nSay it.',
      'lesson2.md': '# A pause\n\nThink.',
      'lesson3.md': '# Loops\n\nAgain.',
      'code/lesson1/a.py': '1',
      'code/lesson3/a.py': '3',
    }),
  );
  expect(outline.notes).toEqual([]);
  expect(outline.steps.map(({ title, prose, folder }) => [title, prose, folder.path])).toEqual([
    ['Lesson 1: Hello', 'Say it.', 'code/lesson1'],
    ['Lesson 2: A pause', 'Think.', 'lesson2.md'],
    ['Lesson 3: Loops', 'Again.', 'code/lesson3'],
  ]);
});

test('a book of numbered texts is not given up for a few numbered examples', async () => {
  const chapters = [1, 2, 3, 4, 5].map((n) => [`text/chapter${n}.md`, `# Title\n\nText ${n}`]);
  const repo = withFiles({
    ...Object.fromEntries(chapters),
    'README.md': 'A book.',
    'text/extra/01-a/a.js': '',
    'text/extra/02-b/a.js': '',
  });
  const { steps } = (await pasted(repo)).outline;
  expect(steps.map(({ proseSource }) => proseSource)).toEqual(
    chapters.map(([path]) => ({ tree: treeOf(repo, 'main'), path })),
  );
});

const program = (name) => `def ${name}(x):\n    return x.${name}()\n`;

test('several series are chapters, and those inside lessons are sections', async () => {
  const { outline } = await pasted(
    withFiles({
      'README.md': 'A course.',
      'Advanced/01-Trees-Part-1/a.py': '1',
      'Advanced/02-Graphs/README.md': '---\ntitle: 2 Networks\n---\nText',
      'Advanced/02-Graphs/a.py': '2',
      'Basic/01-Start/README.md': '# First things\n\nBegin.',
      'Basic/01-Start/01-print/a.py': '3',
      'Basic/01-Start/02-input/a.py': '4',
      'Basic/02-Loops/01_for.py': '5',
      'Basic/02-Loops/02_while.py': '6',
      'teacher/lesson1/a.py': '7',
      'teacher/lesson2/a.py': '8',
    }),
  );
  expect(titles(outline.steps)).toEqual([
    {
      Basic: [
        { 'Lesson 1: First things': ['Lesson 1.1: Print', 'Lesson 1.2: Input'] },
        { 'Lesson 2: Loops': ['Lesson 2.1: For', 'Lesson 2.2: While'] },
      ],
    },
    { Advanced: ['Lesson 1: Trees Part 1', 'Lesson 2: Networks'] },
  ]);
  expect(describeSize(outline)).toBe('6 lessons');
  expect(outline.notes.map(say)).toEqual(['Not shown as lessons: teacher/.']);
});

test('lessons that share no code start from nothing, and unrelated solutions are no pair', async () => {
  const course = await pasted(
    withFiles({
      'chapter_01/main.py': program('greet'),
      'chapter_02/main.py': program('count'),
      'chapter_03/main.py': program('count') + program('sort'),
      'solution_files/chapter_02/pets.py': program('pets'),
      'solution_files/chapter_03/cars.py': program('cars'),
    }),
  );
  expect(await changesOf(course)).toEqual(['>main.py', '>main.py', 'main.py>main.py']);
  expect(course.outline.steps.map(({ exercise }) => Boolean(exercise))).toEqual([
    false,
    true,
    false,
  ]);
  expect(course.outline.notes.map(say)).toEqual(['Not shown as lessons: solution_files/.']);
});

test('a lesson’s README is read in the reader’s language, under the same key', async () => {
  const repo = withFiles({
    'lesson1/a.py': '1',
    'lesson1/README.md': '# Hello',
    'lesson1/README.es.md': '# Hola',
    'lesson2/a.py': '2',
    'lesson2/README.md': '# Loops',
    'translations/es/lesson2/README.md': '# Bucles',
  });
  const { outline } = await pasted(repo, { languages: ['es-MX'] });
  expect(titles(outline.steps)).toEqual(['Lesson 1: Hola', 'Lesson 2: Bucles']);
  const ids = ({ steps }) => steps.map(({ id }) => id);
  expect(ids(outline)).toEqual(ids((await pasted(repo)).outline));
});

test('a structure that is not there is refused by name', async () => {
  await expect(pasted(withFiles(['a.js']), { structure: 'folders' })).rejects.toThrow(
    'no series of numbered folders',
  );
});

test('a course is saved as an ordinary history, with only the files that its lessons use', async () => {
  const folders = folderCourse();
  folders.commit('Style it', { 'part1/calc1.py': 'open("../shared/style.css")', 'marks.csv': '9' });
  await (await editorOf(folders, { to: '' })).save();
  expect(folders.git('log', '--reverse', '--format=%s', 'saved').split('\n')).toEqual([
    'Part 1',
    'Part 2: Adding',
    'Part 10',
  ]);
  expect(folders.git('ls-tree', '-r', '--name-only', 'saved~2')).toBe('calc1.py\nshared/style.css');

  const branches = lessonBranches();
  await (await editorOf(branches, { to: '' })).save();
  expect(treeOf(branches, 'saved')).toBe(treeOf(branches, 'lesson-10'));
  expect(treeOf(branches, 'saved^')).toBe(treeOf(branches, 'lesson-5'));
});

test('sections that an author wrote outrank version tags', async () => {
  const build = (title) => {
    const repo = new TestRepo();
    repo.commit('Start', { a: '0' });
    for (const n of [1, 2]) {
      repo.section(
        title(n),
        repo.commit('Inner', { a: `${n}` }, { branch: 'side', parents: [repo.tips.main] }),
      );
      repo.git('tag', `v${n}.0.0`, 'main');
    }
    return repo;
  };
  expect((await pasted(build((n) => `Draw ${n} balls`))).outline).toMatchObject({
    structure: 'merges',
    alternatives: ['releases', 'flat'],
  });
  expect((await pasted(build((n) => `Merge pull request #${n} from a/b`))).outline.structure).toBe(
    'releases',
  );
});

test('tags such as ep1 are chapters, and a stray is not', async () => {
  const repo = new TestRepo();
  repo.commitMany(6, (n) => ({ message: `Work ${'abcdef'[n]}` }));
  const tags = ['ep1', 'episode1-tiles', 'ep2', 'ep3', 'ep10', 'v18'];
  tags.forEach((tag, n) => repo.git('tag', tag, `main~${5 - n}`));
  const { outline } = await pasted(repo);
  expect(outline.steps.map(({ title }) => title)).toEqual(['ep1', 'ep2', 'ep3', 'ep10', 'Work f']);
  expect(describeSize(outline)).toBe('4 sections, 10 steps');
});

test('where the default branch is next to nothing, the tutorial that builds on it is offered first', async () => {
  const repo = new TestRepo();
  const start = repo.commit('Set up', { 'app.js': '' });
  const grow = (branch, parents, length) => {
    for (let n = 0; n < length; n++)
      repo.commit(`${branch} ${'abcdef'[n]}`, {}, { branch, ...(n === 0 && { parents }) });
  };
  grow('feature/tutorial-steps', [start], 3);
  grow('tutorial-old', [], 4);
  grow('experiment', [start], 5);
  grow('typo', [start], 1);
  const repository = await load(repo);
  const offersFor = async (selection) =>
    findOffers(repository, await readSelection(repository, selection, null, new Job()), new Job());
  const { branches, isUrgent } = await offersFor({});
  expect([isUrgent, ...branches.map(({ to }) => to)]).toEqual([
    true,
    'feature/tutorial-steps',
    'tutorial-old',
    'experiment',
  ]);
  expect((await offersFor({ to: 'main' })).branches).toEqual([]);
});

test.each([
  [['cat', 'cat', 'dog', 'dog', 'dog'], false],
  [['cat', 'dog', 'ant', 'ant', 'bee'], true],
])('programs about %s are a set: %s', async (subjects, expected) => {
  const repo = new TestRepo();
  const program = (name) => `${name} = make_${name}()\nfeed(${name})\nwalk(${name})\n`;
  const files = subjects.map((name, at) => [`lesson${at + 1}/main.py`, program(name) + `# ${at}`]);
  repo.commit('All', Object.fromEntries(files));
  expect(isSet((await outlineOf(repo)).outline)).toBe(expected);
});
