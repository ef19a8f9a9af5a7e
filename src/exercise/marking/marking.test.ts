import 'fake-indexeddb/auto';
import { execFileSync } from 'node:child_process';
import { zipSync } from 'fflate';
import { beforeEach, expect, test } from 'vitest';
import { takeMarks } from '../../app/hand-in/reports.ts';
import { utf8 } from '../../base/bytes.ts';
import { Job } from '../../base/job.ts';
import { addLearner, chooseLearner } from '../../library/learners.ts';
import {
  changeRowNotes,
  listMarks,
  listReceived,
  listRowNotes,
  listVerdicts,
  removeRows,
  writeMark,
} from '../../library/marking.ts';
import { say } from '../../messages/messages.ts';
import { outlineCode } from '../../syntax/outline-code.ts';
import { runReally, sourceOf } from '../../testing/exercises.ts';
import { handInBytes, handInOf } from '../../testing/hand-ins.ts';
import { readHandIn } from '../hand-in/read-hand-in.ts';
import { readMarks, writeMarks } from '../marks.ts';
import { AnswerKey } from './answer-key.ts';
import { markKey, marksFor, placeMarks } from './given-marks.ts';
import { judge, keptVerdicts, verdictName } from './judge.ts';
import { likeAnswers } from './like-answers.ts';
import { marksCsv } from './marks-csv.ts';
import { ownChanges } from './own-changes.ts';
import { emptyReceipt, receive } from './receive.ts';
import { classOf, partOf, rowsOf, sheetOf } from './sheet.ts';
import { columnName, standingOf } from './standing.ts';

const { tutorial, register } = handInOf('', []).lessons[0];
const START = 'age = int(input("Age? "))\n';
const NEXT = `${START}print(age + 1)\n`;
const LESSON = [
  { id: 'ask', title: 'Ask', files: { 'main.py': START } },
  { id: 'next', title: 'Next year', files: { 'main.py': NEXT } },
];

const work = (code, more = {}) => ({
  id: 'next',
  title: 'Next year',
  edits: { 'main.py': code },
  ...more,
});
const fileOf = (path, bytes) => ({ path, file: new Blob([bytes]) });

async function drop(...files) {
  const receipt = emptyReceipt();
  await receive(files, readHandIn, receipt, new Job());
  return receipt;
}

async function dropHandIns(...handIns) {
  const all = await Promise.all(handIns.map(handInBytes));
  return drop(...all.map((bytes) => fileOf('work.bundle', bytes)));
}

/** What the view does on opening. With no steps, this device lacks the lesson. */
async function openSheet(steps = LESSON, known = [], givenSteps = []) {
  const { source, snapshots } = sourceOf(steps ?? []);
  const key =
    steps &&
    new AnswerKey(source, snapshots, { id: register, steps: known, readings: [] }, 'build');
  const rows = rowsOf(await listReceived(), await listRowNotes());
  const sheet = await sheetOf(rows, [{ tutorial, title: 'Ages', key, givenSteps }], new Job());
  const verdicts = await keptVerdicts(sheet);
  const marks = placeMarks(sheet, await listMarks());
  const verdictOf = (cell) => verdicts.get(verdictName(cell));
  return {
    ...sheet,
    verdictOf,
    markOf: (cell) => marks.get(cell),
    standings: (at) => sheet.columns[at].cells.map((cell) => standingOf(cell, verdictOf)),
    check(run = runReally, job = new Job()) {
      const cells = sheet.columns.flatMap((column) => column.cells);
      const unchecked = cells.filter((cell) => !verdictOf(cell));
      return judge(unchecked, { run, outline: outlineCode }, job, (...each) =>
        verdicts.set(...each),
      );
    },
  };
}

beforeEach(async () => {
  await removeRows((await listReceived()).map(({ learner }) => learner.id));
  await openSheet();
});

test('a platform’s nested zip is read, and every file that is left out is named', async () => {
  const [ada, bo, cy] = await Promise.all(
    ['Ada', 'Bo', 'Cy'].map((name) => handInBytes(handInOf(name, [work(NEXT)]))),
  );
  const zip = zipSync({
    'Ada_1_assignsubmission_file/renamed': ada,
    'Bo_2/mine.zip': zipSync({ 'work.bundle': bo, '__MACOSX/._work.bundle': utf8('fork') }),
    'Bo_2/essay.docx': zipSync({ 'word/document.xml': utf8('<w/>') }),
    'Cy_3/work.bundle': cy.subarray(0, cy.length - 40),
    'Di_4/cut.zip': zipSync({ 'work.bundle': cy }).subarray(0, 60),
    '.DS_Store': utf8('litter'),
  });
  const { added, broken, others } = await drop(fileOf('all.zip', zip));
  expect(added).toBe(2);
  expect(broken.map(({ path }) => path)).toEqual([
    'all.zip/Cy_3/work.bundle',
    'all.zip/Di_4/cut.zip',
  ]);
  expect(others).toEqual(['all.zip/Bo_2/essay.docx']);
  expect((await openSheet()).rows.map(({ label }) => label)).toEqual(['Ada', 'Bo']);
});

test('zips that nest without end are refused by name', async () => {
  let zip = zipSync({ 'a.txt': utf8('a') });
  for (let depth = 0; depth < 8; depth++) zip = zipSync({ 'z.zip': zip });
  const { broken } = await drop(fileOf('z.zip', zip));
  expect(broken.map(({ problem }) => problem.code)).toEqual(['limit']);
});

test.for(['first', 'last'])('the newer hand-in counts when it is dropped %s', async (when) => {
  const older = handInOf('Ada', [work('old')], {}, { made: 1000 });
  const newer = handInOf('Ada', [work('new')], {}, { made: 2000 });
  await dropHandIns(...(when === 'first' ? [newer, older] : [older, newer]));
  const { columns } = await openSheet();
  expect(columns[1].cells.map((cell) => cell.work.edits['main.py'])).toEqual(['new']);
});

test('a newer hand-in of another lesson leaves this one', async () => {
  const other = handInOf('Ada', [work('other')], { tutorial: 'other' }, { made: 2000 });
  await dropHandIns(handInOf('Ada', [work(NEXT)], {}, { made: 1000 }), other);
  const { rows, columns } = await openSheet();
  expect(rows[0].received).toHaveLength(2);
  expect(columns[1].cells[0].work.edits['main.py']).toBe(NEXT);
});

test('two learners of one name stay apart, and the teacher can name them', async () => {
  const sam = (id, name) => handInOf(name, [work(id)], {}, { learner: { id, name } });
  await dropHandIns(sam('one', 'Sam'), sam('two', 'sam'));
  const labels = async () => (await openSheet()).rows.map(({ label }) => label.toLowerCase());
  const tagged = await labels();
  expect(new Set(tagged).size).toBe(2);
  await dropHandIns(sam('three', 'Sam'));
  expect(await labels()).toEqual(expect.arrayContaining(tagged));
  await changeRowNotes(['two'], { name: 'Sam Jones' });
  expect(await labels()).toContain('sam jones');
});

test('a learner with no name is told by their file', async () => {
  const nameless = handInOf('', [work(NEXT)], {}, { learner: { id: 'one', name: ' ' } });
  await dropHandIns(nameless, handInOf('Ada', [work(NEXT)]));
  const { rows } = await openSheet();
  expect(rows.map(({ label, isUnclear }) => [label, isUnclear])).toEqual([
    ['Ada', false],
    ['No name', true],
  ]);
});

test('starter code is no task, and counts towards no total', async () => {
  const counted = async () =>
    (await openSheet(LESSON, [], ['ask'])).columns.map(({ id, isCounted }) => [id, isCounted]);
  await dropHandIns(handInOf('Ada', [work(NEXT)]));
  expect(await counted()).toEqual([['next', true]]);
  await dropHandIns(handInOf('Bo', [work(NEXT, { id: 'ask', title: 'Ask' })]));
  expect(await counted()).toEqual([
    ['ask', false],
    ['next', true],
  ]);
});

test('two classes with one lesson can be shown apart', async () => {
  const inClass = (name, title) => handInOf(name, [work(name)], {}, { title });
  await dropHandIns(inClass('Ada', '7A'), inClass('Bo', '7B'), inClass('Cy', 'Lesson'));
  const sheet = await openSheet();
  expect(sheet.rows.map(classOf)).toEqual(['7A', '7B', '']);
  const { columns } = partOf(sheet, (row) => classOf(row) === '7B');
  expect(columns[1].cells.map((cell) => cell.work.edits['main.py'])).toEqual(['Bo']);
});

test('verdicts are worked out again, kept, and stale once the step changes', async () => {
  await dropHandIns(
    handInOf('Ada', [work(`${START}later = 1 + age\nprint(later)\n`)]),
    handInOf('Bo', [work(`${START}print(13)\n`, { isPassed: true })]),
    handInOf('Cy', [work(`${NEXT}\n`, { mode: 'try', isPassed: true })]),
    handInOf('Di', [work('', { edits: {}, sawSolution: true })]),
  );
  const sheet = await openSheet();
  expect(sheet.standings(1)).toEqual(['unchecked', 'unchecked', 'unsure', 'not-begun']);
  await sheet.check();
  expect(sheet.columns[1].cells[3].sawSolution).toBe(true);
  expect((await openSheet()).standings(1)).toEqual(['passed', 'failed', 'unsure', 'not-begun']);
  expect((await openSheet(null)).standings(0)).toContain('unchecked');
  expect((await openSheet()).standings(1)[0]).toBe('passed');

  const files = { 'main.py': `${START}print(age * 2)\n` };
  const mended = await openSheet([LESSON[0], { ...LESSON[1], files }]);
  expect(mended.standings(1)[0]).toBe('unchecked');
  await mended.check();
  expect(mended.standings(1)[0]).toBe('failed');

  await removeRows(mended.rows.map(({ learner }) => learner.id));
  await openSheet();
  expect(await listVerdicts()).toEqual([]);
});

test('the author’s side and an identical answer are run once, and Cancel keeps what is done', async () => {
  const wrong = (name, number) => handInOf(name, [work(`${START}print(${number})\n`)]);
  const runsFor = async (...handIns) => {
    await removeRows((await listReceived()).map(({ learner }) => learner.id));
    await openSheet();
    await dropHandIns(...handIns);
    let runs = 0;
    await (await openSheet()).check((...given) => (runs++, runReally(...given)));
    return runs;
  };
  const one = await runsFor(wrong('Ada', 13));
  expect(await runsFor(wrong('Ada', 13), wrong('Bo', 13))).toBe(one);
  expect(await runsFor(wrong('Ada', 13), wrong('Bo', 14))).toBeLessThan(2 * one);

  await dropHandIns(wrong('Cy', 15), wrong('Di', 16));
  const stopper = new AbortController();
  const sheet = await openSheet();
  const run = (...given) => {
    if (sheet.standings(1)[2] === 'failed') stopper.abort();
    return runReally(...given);
  };
  await expect(sheet.check(run, new Job(stopper.signal))).rejects.toThrow(/abort/);
  expect((await openSheet()).standings(1)).toEqual(['failed', 'failed', 'failed', 'unchecked']);
});

test('work on a step that is gone is shown, and work under an earlier id is found', async () => {
  const gone = work('print("bye")', { id: 'gone', title: 'Say goodbye' });
  await dropHandIns(handInOf('Ada', [work(NEXT, { id: 'earlier' }), gone]));
  const sheet = await openSheet(LESSON, [{ id: 'next', aliases: ['earlier'] }]);
  await sheet.check();
  expect(sheet.columns.map(columnName)).toEqual([
    'Ask',
    'Next year',
    'Say goodbye (no longer in the lesson)',
  ]);
  expect([0, 1, 2].flatMap(sheet.standings)).toEqual(['not-begun', 'passed', 'unsure']);
  expect(sheet.columns.map(({ isCounted }) => isCounted)).toEqual([true, true, false]);
});

test('like failures come together, the commonest first', async () => {
  await dropHandIns(
    handInOf('Ada', [work(`${START}print(13)\n`)]),
    handInOf('Bo', [work(NEXT)]),
    handInOf('Cy', [work(NEXT)]),
    handInOf('Di', [work(`${START}print(aeg + 1)\n`)]),
    handInOf('Ed', [work(`${START}print(agr + 1)\n`)]),
  );
  const sheet = await openSheet();
  // A runner reports an error's last line, where python3 prints the whole traceback.
  await sheet.check(async (...given) => {
    const attempt = await runReally(...given);
    const troubles = attempt.troubles.map((each) => ({
      message: say(each.message).trim().split('\n').at(-1),
    }));
    return { ...attempt, troubles };
  });
  const groups = likeAnswers(sheet.columns[1], sheet.verdictOf);
  const names = groups.map(({ answers }) =>
    answers.map((same) => same.map(({ row }) => row.label)),
  );
  expect(names).toEqual([[['Di'], ['Ed']], [['Ada']], [['Bo', 'Cy']]]);
});

test('what a learner added is set against their own earlier code', async () => {
  const own = 'years = int(input("How old? "))\n';
  const earlier = { 'main.py': own };
  await dropHandIns(handInOf('Ada', [work(`${own}print(years + 1)`, { earlier })]));
  const { step, cells } = (await openSheet()).columns[1];
  const [{ hunks }] = await ownChanges(step.exercise, cells[0].work, true);
  expect(hunks.flat().map(({ kind, text }) => [kind, text])).toEqual([
    ['same', own.trim()],
    ['added', 'print(years + 1)'],
  ]);
});

test('marks outlast a newer hand-in, and go back under the learner’s own ids', async () => {
  const known = [{ id: 'next', aliases: ['earlier'] }];
  await dropHandIns(handInOf('Ada', [work('a', { id: 'earlier' })]), handInOf('Bo', [work('b')]));
  const first = await openSheet(LESSON, known);
  await writeMark(markKey(first.columns[1].cells[0]), { mark: '7', comment: 'Good', answer: '' });
  const stepsFor = async (at) => {
    const sheet = await openSheet(LESSON, known);
    return marksFor(sheet, at, sheet.markOf, 1)?.lessons[0].steps;
  };
  expect(await stepsFor(0)).toMatchObject([{ id: 'earlier', mark: '7', comment: 'Good' }]);
  expect(await stepsFor(1)).toBeUndefined();
  await dropHandIns(handInOf('Ada', [work('c')], {}, { made: Date.now() }));
  expect(await stepsFor(0)).toMatchObject([{ id: 'next', mark: '7' }]);
});

/** As Python's own reader sees it. */
function readCsv(text, delimiter) {
  const program = `import csv, io, json, sys
print(json.dumps(list(csv.reader(io.TextIOWrapper(sys.stdin.buffer, "utf-8-sig", newline=""), delimiter="${delimiter}"))))`;
  return JSON.parse(execFileSync('python3', ['-c', program], { input: text }));
}

test.for([
  ['en-GB', ',', ';'],
  ['de', ';', ','],
])('in %s, the CSV keeps every script and holds no formula', async ([locale, delimiter, other]) => {
  const names = ['=1+1', 'x;=2+2,"@3', 'प्रिया'];
  await dropHandIns(...names.map((name) => handInOf(name, [work('a', { sawSolution: true })])));
  const given = [
    ['7/10', '=SUM(A1)\nsecond line'],
    ['-1', ' +1'],
    ['8', 'Say "hello", then; 再见'],
  ];
  for (const [at, cell] of (await openSheet()).columns[1].cells.entries())
    await writeMark(markKey(cell), { mark: given[at][0], comment: given[at][1], answer: '' });
  const sheet = await openSheet();
  const text = marksCsv(sheet, sheet, locale);
  expect(text[0]).toBe('\uFEFF');
  const [head, ...rows] = readCsv(text, delimiter);
  expect(head.at(-2)).toBe('Mark for Ages: Next year');
  expect(rows.map((row) => [row[0], ...row.slice(-3)])).toEqual([
    ["'=1+1", 'Not checked, solution seen', "'7/10", "'=SUM(A1)\nsecond line"],
    [`x;'=2+2,'"@3`, 'Not checked, solution seen', '-1', "' +1"],
    ['प्रिया', 'Not checked, solution seen', '8', 'Say "hello", then; 再见'],
  ]);
  expect(readCsv(text, other).flat()).not.toContainEqual(expect.stringMatching(/^[=+@]/));
});

test('two rows that the teacher makes one keep their code and marks, and can be parted', async () => {
  const sam = (id, steps) => handInOf('Sam', steps, {}, { learner: { id, name: 'Sam' } });
  await dropHandIns(
    sam('school', [work(START, { id: 'ask', title: 'Ask', saved: 1 }), work('old', { saved: 2 })]),
    sam('home', [work(NEXT, { saved: 3 })]),
  );
  const marksOf = ({ rows, columns, markOf }, id) => {
    const at = rows.findIndex(({ ids }) => ids.includes(id));
    return columns.map(({ cells }) => markOf(cells[at])?.mark);
  };
  const give = (cell, mark) => writeMark(markKey(cell), { mark, comment: '', answer: '' });
  const apart = await openSheet();
  expect(apart.rows).toHaveLength(2);
  const [ask] = apart.columns;
  await give(
    ask.cells.find(({ by }) => by === 'school'),
    'A',
  );

  await changeRowNotes(['school'], { sameAs: 'home' });
  const one = await openSheet();
  expect(one.rows.map(({ label }) => label)).toEqual(['Sam']);
  expect(one.columns.map(({ cells }) => cells[0].work.edits['main.py'])).toEqual([START, NEXT]);
  await give(one.columns[1].cells[0], 'B');
  const marked = await openSheet();
  const file = readMarks(writeMarks(marksFor(marked, 0, marked.markOf, 9)));
  for (const id of ['school', 'home']) {
    await chooseLearner((await addLearner('Sam', id)).id);
    expect((await takeMarks([file])).lessons[0].steps).toEqual(['ask', 'next']);
  }

  await changeRowNotes(['school', 'home'], { sameAs: '' });
  const parted = await openSheet();
  expect(marksOf(parted, 'school')).toEqual(['A', undefined]);
  expect(marksOf(parted, 'home')).toEqual([undefined, 'B']);
});
