// Plants a marker in every answer, hands the lessons out as the page would, and opens them as a learner.
import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { beforeEach, expect, test, vi } from 'vitest';
import { Checker } from '../exercise/check/checker.ts';
import { tryAhead } from '../exercise/check/try-ahead.ts';
import { openExercise, textAt, withTexts } from '../exercise/exercise.ts';
import { answerFile, questionsOf } from '../exercise/questions.ts';
import { parseBundle } from '../git/bundle.ts';
import { storeArrived } from '../library/arrived.ts';
import { takeIn } from '../library/import/import-files.ts';
import { listReceived } from '../library/received-classes.ts';
import { idOf, listRecords } from '../library/records.ts';
import { say } from '../messages/messages.ts';
import { classLink, fileInLink } from '../publish/classroom/class-link.ts';
import { outlineCode } from '../syntax/outline-code.ts';
import { allIn } from '../testing/all-in.ts';
import { runReally } from '../testing/exercises.ts';
import { writeCodeRoad } from '../testing/guides.ts';
import { job } from '../testing/lessons.ts';
import { scratch, TestRepo } from '../testing/test-repo.ts';
import { engine } from './engine.ts';
import { importAnything } from './importing.ts';
import { openLesson } from './open-lesson.ts';
import { offerLesson } from './packed-lesson.ts';

vi.hoisted(() => vi.stubGlobal('TREERING_BUILD', 'test'));
// The built app, which a pack carries, is not under test.
vi.stubGlobal('fetch', async () => new Response('["classroom.json"]'));

const port = () => ({ postMessage() {} });
const setting = { appUrl: 'https://app.invalid/', author: { name: 'Ada', email: '' } };
const secretsIn = (text) => [...new Set(text.match(/hushhush[a-z]+/g))].sort();
const fenced = (kind, body) => `\n\n\`\`\`${kind}\n${body}\n\`\`\`\n`;
const bringIn = (file, path = 'class.zip') => importAnything([{ path, file }], job);

beforeEach(async () => {
  for (const { id } of await listRecords()) await engine.remove(id);
});

async function imported(repo, address = {}) {
  const path = join(scratch(), 'lesson.bundle');
  repo.git('bundle', 'create', '--quiet', path, '--all');
  const { repo: key } = await bringIn(new Blob([readFileSync(path)]), 'lesson.bundle');
  return { id: idOf({ key }), title: 'Greetings', address };
}

async function handOut(lesson, answers, as = 'file') {
  return (await writeClass(lesson, answers, as)).zip;
}

function writeClass(lesson, answers, as = 'file') {
  const choice = { id: 'year6', title: 'Year 6', lessons: [{ ...lesson, answers }] };
  return engine.writeClass(as, choice, setting, port());
}

async function opened({ id, address }) {
  const session = await openLesson({ id, address }, setting, job);
  const info = session.info();
  const source = { contents: info.contents, step: (number) => session.step(number) };
  const snapshots = Object.fromEntries(
    ['files', 'filesBefore', 'read'].map((name) => [name, (given) => session[name](given)]),
  );
  return {
    session,
    info,
    source,
    snapshots,
    exercise: (number) => openExercise(source, snapshots, number),
  };
}
const asLearner = async (file) => opened((await bringIn(file)).received.lessons[0]);

const ONE = 'print("Hello")  # hushhushone\n';
const TWO = `${ONE}def double(n):\n    return n * 2  # hushhushtwo\n`;
const THREE = `${TWO}print(double(4))  # hushhushthree\n`;
const QUESTIONS = `- question: Which word?
  answer: hushhushword
  hint: It is hushhushhint
- question: Which are even?
  choices: [1, 2, 4]
  answer: [2, 4]
- question: Why?
  teacher: They say hushhushmodel
- question: Mistaken
  answr: hushhushmistaken  # hushhushcomment`;

function greetings() {
  const repo = new TestRepo();
  // The finished program was there first.
  const base = repo.commit('Plan hushhushearlier', {
    'solutions/notes.txt': 'hushhushfolder\n',
    'final.py': THREE,
  });
  repo.commit(`Greet${fenced('check', '- contains: hello\n  hint: Use print')}`, {
    'main.py': ONE,
  });
  repo.commit(`Double\n\nSo far:${fenced('python', ONE)}`, {
    'main.py': TWO,
    'test_double.py': 'import main\nprint("ok" if main.double(3) == 6 else "not-ok", "six")\n',
    'dist/app.js': 'x="hushhushbuilt"',
    'README.md': `# Notes\n\nforallpupils${fenced('check', '- question: Q\n  answer: hushhushfile')}`,
  });
  repo.commit(`Think${fenced('check', QUESTIONS)}`, {});
  const tip = repo.commit('Show it', { 'main.py': THREE });
  repo.commit('hushhushlater', { 'main.py': 'hushhushlater' }, { branch: 'later', parents: [tip] });
  repo.git('tag', '-a', '-m', 'hushhushtag', 'hint', base);
  return { repo, address: { to: 'main', from: base, structure: 'flat' } };
}

async function greetingsLesson() {
  const { repo, address } = greetings();
  const result = 'https://example.org/hushhushlink/{path}';
  return { ...(await imported(repo, { ...address, result })), ticks: { 'tag hint': true } };
}

function templates() {
  const repo = new TestRepo();
  const stub = (name) => `def ${name}():\n    pass  # forallpupils\n`;
  // The first is too short to be recognised by itself.
  const bodies = { first: 'hushhusha', second: 'return "hushhushsecond"' };
  const solved = (name) => `def ${name}():\n    ${bodies[name]}\n`;
  const step = (title, text, code) =>
    repo.commit(title, { 'README.md': `# ${title}\n\n${text}\n`, 'main.py': code });
  step('section: Begin', 'Welcome', '');
  step('template: First', 'Write first', stub('first'));
  step('solution: First', 'It is hushhushprose', solved('first'));
  step('template: Second', 'Write second', solved('first') + stub('second'));
  step('solution: Second', 'It is hushhushprose', solved('first') + solved('second'));
  return imported(repo);
}

function folders() {
  const repo = new TestRepo();
  repo.commit('A course', {
    'lesson-1/main.py': ONE,
    'lesson-1/README.md': `# One\n\nforallpupils ![A cat](cat.png)${fenced('check', QUESTIONS)}`,
    'lesson-1/cat.png': 'picture',
    'lesson-2/main.py': TWO,
    'lesson-2/README.md': `# Two${fenced('diff', TWO.replace(/^(?=.)/gm, '+'))}`,
    'lesson-3/main.py': THREE,
  });
  return imported(repo, { structure: 'folders' });
}

test.each([greetingsLesson, templates, folders])(
  'no answer is in what goes out of %o',
  async (make) => {
    const lesson = await make();
    const sheet = async (kind) => {
      const words = {
        title: 'T',
        name: '',
        date: '',
        yourCode: '',
        chooseAll: '',
        lookFor: '{note}',
      };
      return (await engine.printSheet({ kind, words, choice: lesson }, setting, port())).join();
    };
    const file = await handOut(lesson, 'none');
    const teachers = await opened(lesson);
    const outputs = [await allIn(file), await allIn(await handOut(lesson, 'none', 'pack'))];
    for (const text of [...outputs, await sheet('worksheet')]) {
      expect(secretsIn(text)).toEqual([]);
      expect(text).toContain('forallpupils');
      for (const { commit } of teachers.info.contents) expect(text).not.toContain(commit);
    }
    expect(secretsIn(await allIn(await handOut(lesson, 'request'))).length).toBeGreaterThan(2);
    expect(secretsIn(await sheet('answers')).length).toBeGreaterThan(2);

    // Work hangs on these.
    const names = ({ info }) => [
      info.id,
      info.contents.map(({ id, number, label, title }) => [id, number, label, title]),
    ];
    const learners = await asLearner(file);
    expect(names(learners)).toEqual(names(teachers));
    for (const { number } of teachers.info.contents.filter(({ size }) => size === 0))
      expect((await learners.exercise(number)).asked).toEqual(
        (await teachers.exercise(number)).asked,
      );
    expect(names(await opened(lesson))).toEqual(names(teachers));
  },
);

test('a guide’s answer stays out, however short it is', async () => {
  const lesson = await imported(writeCodeRoad(new TestRepo()));
  expect(await allIn(await handOut(lesson, 'request'))).toContain('secret');
  expect(await allIn(await handOut(lesson, 'none'))).not.toContain('secret');
});

test('a later template has the earlier one’s gap, and a text keeps its picture', async () => {
  const { exercise, info } = await asLearner(await handOut(await templates(), 'none'));
  const { start } = await exercise(info.contents.at(-1).number);
  expect((await textAt(start.do, 'main.py')).match(/def \w+|pass/g)).toEqual([
    'def first',
    'pass',
    'def second',
    'pass',
  ]);
  const { session } = await asLearner(await handOut(await folders(), 'none'));
  expect((await session.step('1')).intro).toContain('data:image/png');
});

test('the teacher is told beforehand, and can hand out a step as starter code', async () => {
  const lesson = await greetingsLesson();
  const { withholding } = await offerLesson({ ...lesson, answers: 'none' }, setting, job);
  expect(withholding.steps.map(({ canBeJudged }) => canBeJudged)).toEqual([true, false, false]);
  expect(withholding).toMatchObject({
    filesLeftOut: ['final.py', 'solutions/notes.txt', 'dist/app.js'],
    telling: [{ title: '2 Double' }],
  });
  const file = await handOut({ ...lesson, givenSteps: [withholding.steps[0].id] }, 'none');
  expect(secretsIn(await allIn(file))).toEqual(['hushhushone']);
  expect(await textAt((await (await asLearner(file)).exercise('2')).start.do, 'main.py')).toBe(ONE);
});

test('an answer that a sentence, a title or a hint spells out stays out, unless its text is ticked', async () => {
  const repo = new TestRepo();
  const first = '# Keep it\nword = "hushhushone";  # for later\n';
  const hint = fenced('check', '- contains: six\n  hint: Try hushhushtwo(2*3)');
  repo.commit('Keep\n\nType `word="hushhushone"` forallpupils.', { 'main.py': first });
  repo.commit(`Call hushhushtwo(2 * 3)\n\nYou wrote word = “hushhushone”.${hint}`, {
    'main.py': `${first}hushhushtwo(2 * 3)\n`,
  });
  repo.commit('Count\n\nUnlike n = 10, it begins at one.', {
    'main.py': `${first}hushhushtwo(2 * 3)\nn = 1\n`,
  });
  const lesson = await imported(repo, { structure: 'flat' });
  const sent = await allIn(await handOut(lesson, 'none'));
  expect(secretsIn(sent)).toEqual([]);
  expect(sent).toContain('Type `…` forallpupils.');
  expect(sent).toContain('Unlike n = 10,');
  const { telling } = (await offerLesson({ ...lesson, answers: 'none' }, setting, job)).withholding;
  expect(telling.map(({ title }) => title)).toEqual(['1 Keep', '2 Call hushhushtwo(2 * 3)']);
  const ticked = await handOut({ ...lesson, keptTexts: [telling[0].id] }, 'none');
  expect(secretsIn(await allIn(ticked))).toEqual(['hushhushone']);
});

test('a task keeps the wording that it has to give, and English that is also code', async () => {
  const repo = new TestRepo();
  const tasks = ['Make the page say `Welcome to my shop`.', 'It should return True at once.'];
  repo.commit(`Greet\n\n${tasks[0]}`, { 'index.html': '<p>\n  Welcome to my shop\n</p>\n' });
  repo.commit(`Agree\n\n${tasks[1]}`, { 'a.py': 'return True\n' });
  repo.commit('Answer\n\nType `return hushhushone`.', { 'b.py': 'return hushhushone\n' });
  const sent = await allIn(await handOut(await imported(repo, { structure: 'flat' }), 'none'));
  for (const task of tasks) expect(sent).toContain(task);
  expect(secretsIn(sent)).toEqual([]);
});

test('Check goes by the checks and the tests, reports errors, and is otherwise unsure', async () => {
  const lesson = await greetingsLesson();
  const learner = await asLearner(await handOut(lesson, 'none'));
  const outcome = async (number, code, answers = []) => {
    const exercise = await learner.exercise(number);
    const answered = questionsOf(exercise.checks)
      .slice(0, answers.length)
      .map((each, at) => [each.path, answerFile(each, answers[at])]);
    const files = withTexts(exercise.start.do, {
      'main.py': code,
      ...Object.fromEntries(answered),
    });
    return (await new Checker(exercise, outlineCode).check(files, runReally)).outcome;
  };
  expect(await outcome('1', 'print("hello you")')).toBe('passed');
  expect(await outcome('1', 'print("bye")')).toBe('failed');
  expect(await outcome('4', '')).toBe('failed');
  expect(await outcome('4', 'print(8')).toBe('failed');
  expect(await outcome('4', 'print(8)')).toBe('unsure');
  expect(await outcome('3', '')).toBe('failed');
  expect(await outcome('3', '', ['wrong', '1', 'Because'])).toBe('unsure');
  expect(await outcome('2', 'def double(n): return n', ['A'])).toBe('failed');
  // It has a question too.
  expect(await outcome('2', 'def double(n): return n + n', ['A'])).toBe('unsure');
  const questions = questionsOf((await learner.exercise('3')).checks);
  expect(questions.map(({ isOfSeveral }) => isOfSeveral)).toEqual([false, true, false]);
});

test('a learner is held only to what the author’s own answer does', async () => {
  const repo = new TestRepo();
  const step = (title, checks, files) => repo.commit(title + fenced('check', checks), files);
  step('Mistaken', '- contains: hello\n- contains: helo', { 'main.py': 'print("hello")\n' });
  step('Number', '- call: five()\n  returns: 5', { 'main.py': 'def five():\n    return 5\n' });
  step('Text', '- call: five()\n  returns: 5', { 'main.py': 'def five():\n    return "5"\n' });
  const ask = '- input: Ada\n  contains: welcome';
  step('Printed', ask, { 'main.py': 'input()\nprint("Welcome")\n' });
  step('Prompted', ask, { 'main.py': 'input("Welcome")\n' });
  repo.commit('Tested', {
    'main.py': 'six = 6\n',
    'test_six.py':
      'import main\nprint("ok" if main.six == 6 else "not-ok", "six")\nprint("not-ok later")\n',
  });
  const lesson = await imported(repo, { structure: 'flat' });
  const { source, snapshots } = await opened(lesson);
  const tried = await tryAhead(source, snapshots, { run: runReally, outline: outlineCode }, job);
  const { zip, contents } = await writeClass({ ...lesson, tried }, 'none');
  expect(contents.map(say).join(' ')).toContain('There is one in: 1 Mistaken.');

  const learner = await asLearner(zip);
  // As on the page, where a step stays open from one Check to the next.
  const exercises = {};
  for (const [number, code, outcome] of [
    ['1', 'print("hello")', 'unsure'],
    ['1', 'print("bye")', 'failed'],
    ['2', 'def five(): return 2 + 3', 'passed'],
    ['2', 'def five(): return "5"', 'failed'],
    ['3', 'def five(): return str(5)', 'passed'],
    ['3', 'def five(): return 5', 'failed'],
    ['4', 'print("welcome", input())', 'passed'],
    ['4', 'input("Welcome")', 'failed'],
    ['5', 'input("Welcome! ")', 'passed'],
    ['6', 'six = 2 * 3', 'passed'],
    ['6', 'six = 7', 'failed'],
  ]) {
    const exercise = (exercises[number] ??= await learner.exercise(number));
    const files = withTexts(exercise.start.do, { 'main.py': code });
    const verdict = await new Checker(exercise, outlineCode).check(files, runReally);
    expect([number, code, verdict.outcome]).toEqual([number, code, outcome]);
  }
});

test('a hand-in that an earlier release put in the library is not given to a class', async () => {
  const lesson = await greetingsLesson();
  const delivery = parseBundle(readFileSync('e2e/stored/format-2-hand-in.bundle'));
  const arrived = await takeIn({ name: 'pupil.bundle', delivery }, job);
  const { id } = await storeArrived(arrived, arrived.origin, job);
  expect((await listRecords()).map((each) => each.id).sort()).toEqual([id, lesson.id].sort());
  expect(await engine.listedHandIns()).toEqual([id]);
  await expect(handOut({ id, title: 'Pupil', address: {} }, 'shown')).rejects.toThrow('hand-in');
});

test('a newer class file replaces the older, and never the teacher’s own lesson', async () => {
  const lesson = await greetingsLesson();
  const older = await handOut(lesson, 'request');
  const newer = await handOut(lesson, 'none');
  const first = await asLearner(older);
  expect(first.info.answers).toBe('request');
  const second = await asLearner(newer);
  expect(second.info.answers).toBe('none');
  expect(second.info.contents.map(({ id }) => id)).toEqual(first.info.contents.map(({ id }) => id));
  expect((await bringIn(older)).received.earlier).toBe('kept');
  expect(await listRecords()).toHaveLength(2);
  expect(await textAt((await (await opened(lesson)).exercise('4')).goal, 'main.py')).toBe(THREE);

  const [{ lessons }] = await listReceived();
  await expect(handOut(lessons[0], 'shown')).rejects.toThrow('came without its answers');
  await engine.remove(lessons[0].id);
  expect(await listReceived()).toEqual([]);
});

test('a class file with a lesson missing, or a link that is cut short, changes nothing', async () => {
  const lesson = await greetingsLesson();
  const bytes = new Uint8Array(await (await handOut(lesson, 'none')).arrayBuffer());
  const { hash } = new URL(classLink(setting.appUrl, bytes));
  expect(fileInLink(hash)).toEqual(bytes);
  expect(() => fileInLink(hash.slice(0, -10))).toThrow('A part of this link is missing');
  expect(() => classLink(setting.appUrl, new Uint8Array(13_000))).toThrow('too large for a link');

  const files = unzipSync(bytes);
  const listing = JSON.parse(Buffer.from(files['classroom.json']));
  listing.lessons.push({ address: { repo: './lessons/gone.bundle.bin' } });
  const broken = zipSync({ ...files, 'classroom.json': Buffer.from(JSON.stringify(listing)) });
  await expect(bringIn(new Blob([broken]))).rejects.toThrow('a lesson is missing');
  expect(await listRecords()).toHaveLength(1);
});
