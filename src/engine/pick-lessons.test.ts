// A teacher picks lessons, edits them and hands them out, and a learner opens what arrives.
import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { openExercise, textAt } from '../exercise/exercise.ts';
import { idOf, listRecords } from '../library/records.ts';
import { draftOf, job } from '../testing/lessons.ts';
import { scratch, TestRepo } from '../testing/test-repo.ts';
import { SaveSession } from './editor/save-session.ts';
import { engine } from './engine.ts';
import { importAnything } from './importing.ts';
import { openLesson } from './open-lesson.ts';
import { offerLesson } from './packed-lesson.ts';

vi.hoisted(() => vi.stubGlobal('TREERING_BUILD', 'test'));

const port = () => ({ postMessage() {} });
const setting = { appUrl: 'https://app.invalid/', author: { name: 'Ada', email: '' } };
const bringIn = (file, path) => importAnything([{ path, file }], job);
const lessonAt = (key) => ({ id: idOf({ key }), title: 'Mine', address: {} });
const forgetAll = async () => {
  for (const { id } of await listRecords()) await engine.remove(id);
};
beforeEach(forgetAll);

async function imported(files) {
  const repo = new TestRepo();
  repo.commit('Write it', { LICENSE: 'Share it freely.\n', ...files });
  const path = join(scratch(), 'course.bundle');
  repo.git('bundle', 'create', '--quiet', path, '--all');
  return (await bringIn(new Blob([readFileSync(path)]), 'course.bundle')).repo;
}

/** All that a learner has of each lesson. */
async function read(lesson) {
  const session = await openLesson(lesson, setting, job);
  const { contents } = session.info();
  const source = { contents, step: (number) => session.step(number) };
  const snapshots = Object.fromEntries(
    ['files', 'filesBefore', 'read'].map((name) => [name, (asked) => session[name](asked)]),
  );
  const lessons = [];
  for (const { number, title, id, startsAfresh } of contents.filter(({ size }) => size === 0)) {
    const { start, goal, asked } = await openExercise(source, snapshots, number);
    const texts = async (set) =>
      Object.fromEntries(
        await Promise.all(set.files.map(async ({ path }) => [path, await textAt(set, path)])),
      );
    const { intro } = await session.step(number);
    lessons.push({
      id,
      title,
      intro,
      asked,
      startsAfresh,
      tests: goal.tests,
      start: await texts(start.do),
      goal: await texts(goal),
    });
  }
  return { session, lessons, about: await session.about() };
}

async function pick(key, titles) {
  const { session } = await read(lessonAt(key));
  const all = await session.lessonsToPick();
  const numbers = all.filter(({ title }) => titles.includes(title)).map(({ number }) => number);
  return session.pick({ title: 'Mine', numbers }, port());
}

async function given(key, answers) {
  const choice = { id: 'year6', title: 'Year 6', lessons: [{ ...lessonAt(key), answers }] };
  const { zip } = await engine.writeClass('file', choice, setting, port());
  return read((await bringIn(zip, 'class.zip')).received.lessons[0]);
}

const factsOf = (lessons) => lessons.map((lesson) => ({ ...lesson, intro: '' }));

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg"/>';
const NAMES = ['Ant', 'Bee', 'Cow'];
const EXERCISES = Object.fromEntries([
  ['learn.json', '{"title": "Animals"}'],
  ['.learn/assets/farm.svg', PICTURE],
  ...NAMES.flatMap((name, at) =>
    Object.entries({
      'README.md': `# ${name}\n\nName it. ![A farm](../../.learn/assets/farm.svg)\n\n<details><summary>Hint</summary>Look closely.</details>\n`,
      'app.py': `# Write ${name} here\n`,
      'solution.hide.py': `print("The animal is the ${name}")\n`,
      'test.py': `def test_${name}(): pass\n`,
    }).map(([file, text]) => [`exercises/0${at + 1}-${name}/${file}`, text]),
  ),
]);

test('each exercise keeps its start, answer, tests, hint and picture, whatever is done to it', async () => {
  const key = await pick(await imported(EXERCISES), ['Ant', 'Cow']);
  const draft = await draftOf(key);
  const write = (path, text) =>
    draft.do({ kind: 'write', key: draft.keyOf('Ant'), files: [{ path, text }] });
  await write('app.py', '# Mine\n');
  await write('The answer/app.py', 'print("My own answer to it")\n');
  await write('test.py', 'def test_mine(): pass\n');
  await draft.do({ kind: 'down', keys: [draft.keyOf('Ant')] });
  await expect(draft.do({ kind: 'squash', keys: ['Ant', 'Cow'].map(draft.keyOf) })).rejects.toThrow(
    /files of its own/,
  );

  const own = await read(lessonAt(key));
  const common = { asked: ['app.py'], tests: ['test.py'], startsAfresh: true };
  expect(own.lessons).toMatchObject([
    { ...common, title: 'Cow', goal: { 'app.py': 'print("The animal is the Cow")\n' } },
    { ...common, title: 'Ant', goal: { 'app.py': 'print("My own answer to it")\n' } },
  ]);
  expect(own.lessons[1].start).toEqual({
    'app.py': '# Mine\n',
    'test.py': 'def test_mine(): pass\n',
  });

  const shown = await given(key, 'request');
  const leftOut = await given(key, 'none');
  const work = { to: 'HEAD', from: '', isDraft: true };
  const { file } = await engine.bundleUnpushed(
    idOf({ key }),
    work,
    { ...setting, ticks: {} },
    port(),
  );
  await forgetAll();
  const copy = await read(lessonAt((await bringIn(file, 'copy.bundle')).repo));
  for (const { lessons, about } of [own, shown, leftOut, copy]) {
    for (const [at, { intro, goal, ...rest }] of lessons.entries()) {
      expect(own.lessons[at]).toMatchObject(rest);
      expect(goal).toEqual(lessons === leftOut.lessons ? rest.start : own.lessons[at].goal);
      expect(intro).toMatch(/<img[^>]*src="data:[^]*<details/);
    }
    expect(about).toMatch(/from <bdi>course<[^]*Share it freely/);
  }
});

test('picked lessons that format 3 stored open whole', async () => {
  const file = new Blob([readFileSync('e2e/stored/format-3-picked-class.zip')]);
  const { lessons, about } = await read((await bringIn(file, 'class.zip')).received.lessons[0]);
  expect(lessons).toMatchObject(
    ['Ant', 'Cow'].map((title) => ({
      title,
      intro: expect.stringMatching(/<img[^>]*src="data:[^]*<details/),
      asked: ['app.py'],
      tests: ['test.py'],
      start: { 'app.py': `# Write ${title} here\n` },
      goal: { 'app.py': `print("The animal is the ${title}")\n` },
    })),
  );
  expect(about).toContain('Share it freely');
});

test('picked lessons that are saved as a branch read back as exercises', async () => {
  const key = await pick(await imported(EXERCISES), ['Ant', 'Cow']);
  const draft = await draftOf(key);
  await draft.do({ kind: 'group', keys: [draft.keyOf('Ant')] });
  const author = { name: 'Ada', email: 'ada@example.org' };
  await new SaveSession(draft.open).save({ name: 'main', form: 'merges' }, author, port());
  const { lessons } = await read({ ...lessonAt(key), address: { to: 'main' } });
  expect(factsOf(lessons)).toEqual(factsOf((await read(lessonAt(key))).lessons));
});

test('a whole set goes to a class with the ids that its teacher marks by', async () => {
  const key = await imported(EXERCISES);
  const { lessons } = await given(key, 'request');
  expect(factsOf(lessons)).toEqual(factsOf((await read(lessonAt(key))).lessons));
});

test('Edit on a set leaves each exercise its own start', async () => {
  const draft = await draftOf(await imported(EXERCISES));
  const { steps } = draft.open.context().draft;
  await draft.do({ kind: 'drop', keys: [steps[0].key] });
  const trees = ({ before, after }) => [before, after];
  expect((await draft.read()).steps.map(trees)).toEqual(
    draft.selected.outline.steps.slice(1).map(trees),
  );
});

test('lessons of a growing program go on from one another, and a skipped one’s code is given', async () => {
  const lines = ['Ant', 'Bee', 'Cow', 'Dog', 'Eel'].map(
    (name) => `print("Here comes the little ${name}")\n`,
  );
  const folders = lines.map((_, at) => [
    `lesson-${at + 1}/main.py`,
    lines.slice(0, at + 1).join(''),
  ]);
  const course = await imported({ 'README.md': 'A course.\n', ...Object.fromEntries(folders) });
  const key = await pick(course, ['Lesson 1', 'Lesson 2', 'Lesson 4']);
  const { lessons } = await given(key, 'none');
  expect(lessons.map(({ startsAfresh, start }) => [startsAfresh, start['main.py']])).toEqual([
    [true, ''],
    [false, ''],
    [false, lines[2]],
  ]);
  const { withholding } = await offerLesson({ ...lessonAt(key), answers: 'none' }, setting, job);
  expect(withholding.inAnotherStart).toHaveLength(2);
});

test('no start or test goes out with the answer to another lesson', async () => {
  const ants = 'print("The animal is the Ant")\n';
  const course = await imported({
    ...EXERCISES,
    'exercises/02-Bee/app.py': `${ants}# Now the bee\n`,
    'exercises/03-Cow/test.py': `${ants}def test_Cow(): pass\n`,
  });
  const { lessons } = await given(await pick(course, NAMES), 'none');
  expect(JSON.stringify(lessons)).not.toContain('The animal is');
  expect(lessons.map(({ startsAfresh }) => startsAfresh)).toEqual([true, false, true]);
  expect(lessons[1].start['app.py']).toBe('# Write Ant here\n# Now the bee\n');
});

test('a chapter keeps its picture when its first lesson is dropped', async () => {
  const lessons = NAMES.flatMap((name, at) =>
    ['problem', 'solution'].flatMap((side) => [
      [`exercises/01.farm/0${at + 1}.${side}.${name}/README.mdx`, `# ${name}`],
      [`exercises/01.farm/0${at + 1}.${side}.${name}/index.js`, `${side}('${name}');`],
    ]),
  );
  const course = await imported({
    'package.json': '{}',
    'exercises/README.mdx': '# Animals',
    'exercises/01.farm/README.mdx': '# Farm\n\n<Video />\n\n![A farm](farm.svg)',
    'exercises/01.farm/farm.svg': PICTURE,
    'exercises/02.zoo/01.problem.owl/index.js': 'problem();',
    'exercises/02.zoo/01.solution.owl/index.js': 'solution();',
    ...Object.fromEntries(lessons),
  });
  const key = await pick(course, NAMES);
  const draft = await draftOf(key);
  await draft.do({ kind: 'drop', keys: [draft.keyOf('Ant')] });
  for (const answers of ['shown', 'none']) {
    const { session } = await given(key, answers);
    const { intro } = await session.step('1');
    expect(intro).toMatch(/<img[^>]*src="data:/);
    expect(intro).not.toContain('&lt;Video');
  }
});

test.each([
  '{{figure {url: "img/a.svg", alt: "A"}}}\n\n{{hint\nLook.\nhint}}',
  '```{figure} img/a.svg\n```',
])('a picked chapter keeps a picture in its book’s markup: %j', async (figure) => {
  const course = await imported({
    'book/img/a.svg': PICTURE,
    'book/chapter1.md': `# Ant\n\nSee:\n\n${figure}\n`,
    'book/chapter2.md': '# Bee\n\nBuzz.',
  });
  const { session } = await given(await pick(course, ['Ant']), 'shown');
  expect((await session.step('1')).intro).toMatch(/<img[^>]*src="data:/);
});

test('a written lesson keeps the files that its blocks read, and no other lesson', async () => {
  const note = (name) =>
    `# ${name}\n\n${'Some words on it. '.repeat(40)}\n\n~~~python\nprint(open("${name}.csv").read())\n~~~\n`;
  const files = NAMES.flatMap((name, at) => [
    [`0${at + 1}-${name}.md`, note(name)],
    [`${name}.csv`, name],
  ]);
  const key = await pick(
    await imported({ 'README.md': 'A course.\n', ...Object.fromEntries(files) }),
    ['Bee'],
  );
  for (const answers of ['shown', 'none']) {
    const { lessons } = await given(key, answers);
    expect(lessons).toMatchObject([
      { title: 'Bee', asked: [], intro: expect.stringContaining('Bee.csv') },
    ]);
    expect(lessons[0].start).toEqual({ 'Bee.csv': 'Bee' });
  }
});
