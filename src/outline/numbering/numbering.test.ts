import { expect, test } from 'vitest';
import { contentsEntry } from '../../render/step-heading.ts';
import { fullTitle } from '../../render/tutorial.ts';
import { requestWords } from '../message.ts';
import { numberSteps, sectionOf } from '../outline.ts';
import { findSeries, isPlausible } from './series.ts';
import { withAuthorsNumbers, withoutNumber } from './titles.ts';

function lessonsIn(names) {
  const [series] = findSeries(names.split(','), (name) => name).filter(isPlausible);
  return series?.lessons.map(
    ({ numbering: { name, rest }, start, end }) => `${name}|${rest}|${start}>${end}`,
  );
}

test.each([
  ['lesson-10,lesson-2,main', ['Lesson 2||>lesson-2', 'Lesson 10||>lesson-10']],
  ['lesson-1-2-3,lesson-1-2', ['Lesson 1.2||>lesson-1-2', 'Lesson 1.2.3||>lesson-1-2-3']],
  ['chap01,chap03', ['Chapter 1||>chap01', 'Chapter 3||>chap03']],
  ['01-set-up,02-3d-maps', ['Lesson 1|Set up|>01-set-up', 'Lesson 2|3d maps|>02-3d-maps']],
  ['Schritt 1,Schritt 2', ['Schritt 1||>Schritt 1', 'Schritt 2||>Schritt 2']],
  ['第1章,第2章 循环', ['第1章||>第1章', '第2章|循环|>第2章 循环']],
  ['lessons/1-a,lessons/2-b', ['Lesson 1|A|>lessons/1-a', 'Lesson 2|B|>lessons/2-b']],
  [
    '01-end,01-start,02-x-start,02-x-end',
    ['Lesson 1||01-start>01-end', 'Lesson 2|X|02-x-start>02-x-end'],
  ],
  [
    'start/step-1,final/step-1,final/step-2',
    ['Step 1||start/step-1>final/step-1', 'Step 2||>final/step-2'],
  ],
  [
    '01_lesson,02_lesson,02_lesson_starter',
    ['Lesson 1||>01_lesson', 'Lesson 2||02_lesson_starter>02_lesson'],
  ],
  ['01_02b,01_02e,02_01b,02_01e', ['Lesson 1.2||01_02b>01_02e', 'Lesson 2.1||02_01b>02_01e']],
  ['part1,part1-solution,part2', ['Part 1||part1>part1-solution', 'Part 2||>part2']],
  [
    '01-start,02-loops,03-final',
    ['Lesson 1|Start|>01-start', 'Lesson 2|Loops|>02-loops', 'Lesson 3|Final|>03-final'],
  ],
  ['chapter-two,ChapterEleven', ['Chapter 2||>chapter-two', 'Chapter 11||>ChapterEleven']],
  ['第二十一章,第十章,第三章', ['第3章||>第三章', '第10章||>第十章', '第21章||>第二十一章']],
  [
    'MyLesson1Intro,MyLesson2ForLoops',
    ['Lesson 1|Intro|>MyLesson1Intro', 'Lesson 2|For Loops|>MyLesson2ForLoops'],
  ],
  [
    'lab1-exercise,lab1-answer,lab2-exercise',
    ['Lab 1||lab1-exercise>lab1-answer', 'Lab 2||>lab2-exercise'],
  ],
  ['exercise-1,exercise-2', ['Exercise 1||>exercise-1', 'Exercise 2||>exercise-2']],
  [
    '01-Basics-Part-1,02-Basics-Part-2,04 - Arrays Day 1',
    [
      'Lesson 1|Basics Part 1|>01-Basics-Part-1',
      'Lesson 2|Basics Part 2|>02-Basics-Part-2',
      'Lesson 4|Arrays Day 1|>04 - Arrays Day 1',
    ],
  ],
  ['101-lesson-1,101-lesson-2', ['Lesson 1||>101-lesson-1', 'Lesson 2||>101-lesson-2']],
  ['1_sum,2_max,3_min', ['Lesson 1|Sum|>1_sum', 'Lesson 2|Max|>2_max', 'Lesson 3|Min|>3_min']],
  ['03_07,03_08,03_08e', ['Lesson 3.7||>03_07', 'Lesson 3.8||03_08>03_08e']],
  ['01intro,02-404-page', ['Lesson 1|Intro|>01intro', 'Lesson 2|404 page|>02-404-page']],
  ['01变量,02、循环', ['Lesson 1|变量|>01变量', 'Lesson 2|循环|>02、循环']],
  ['Day21-60,Day01-20', ['Day 1–20||>Day01-20', 'Day 21–60||>Day21-60']],
  ['010,020,030', ['Lesson 10||>010', 'Lesson 20||>020', 'Lesson 30||>030']],
  ['01,02,03,99', ['Lesson 1||>01', 'Lesson 2||>02', 'Lesson 3||>03', 'Lesson 99||>99']],
  [
    '01-a,01-a-solution,01-b,02-c',
    ['Lesson 1|A|01-a>01-a-solution', 'Lesson 1|B|>01-b', 'Lesson 2|C|>02-c'],
  ],
])('%s is a series', (names, expected) => {
  expect(lessonsIn(names)).toEqual(expected);
});

test.each([
  'patch-1,patch-2,patch-3',
  '1.x,2.x,3.x,4.x',
  '1.0,1.1,2.0,2.1',
  '1-0-stable,2-0-stable,3-0-stable',
  'issue-1,issue-2,issue-77',
  '12-fix-login,14-add-search,15-typo',
  'feature/1-login,feature/2-search,feature/3-tags',
  'v1,v2,v3',
  '0001_initial,0002_users,0003_posts',
  '2019,2020,2021',
  'ch101/login,ch377/search,ch902/tags',
])('%s is not', (names) => {
  expect(lessonsIn(names)).toBeUndefined();
});

test.each([
  ['17 Snake', 'Snake'],
  ['📘 Day 17', ''],
  ['Chapter 17: Snake', 'Snake'],
  ['Dia 17: Snake', 'Snake'],
  ['99 Bottles', '99 Bottles'],
])('in lesson 17, the heading %j is the title %j', (heading, title) => {
  expect(withoutNumber(heading, '17')).toBe(title);
});

const leaf = (title) => ({ id: title, commit: title, title, prose: '', steps: [] });
const shown = (steps, areChapters = false) =>
  numberSteps(withAuthorsNumbers(steps, areChapters)).map((step) => fullTitle(contentsEntry(step)));

test('a step shows one number: the author’s, where there is one', () => {
  const steps = [
    leaf('Initial commit'),
    sectionOf([leaf('Chapter 2: Routes (2a)'), leaf('Chapter 2: Forms (2b)')], 'Chapter 2'),
    sectionOf([leaf('Step 4.1: Draw'), leaf('A stray fix')], 'Step 4: Canvas'),
    sectionOf([leaf('Add a ball'), leaf('3 small fixes')], 'ep5'),
  ];
  expect(shown(steps, true)).toEqual([
    'Initial commit',
    'Chapter 2',
    '2a Routes',
    '2b Forms',
    'Step 4: Canvas',
    '4.1 Draw',
    'A stray fix',
    'Episode 5',
    '5.1 Add a ball',
    '5.2 3 small fixes',
  ]);
});

test('numbers in a flat history count only when they run through it', () => {
  expect(shown(['Step 0: Set up', 'Step 1: Draw'].map(leaf))).toEqual(['0 Set up', '1 Draw']);
  expect(shown(['103: Fix', '107: Fix'].map(leaf))).toEqual(['1 103: Fix', '2 107: Fix']);
  expect(shown(['A', 'Part 1: B', 'C'].map(leaf))).toEqual(['1 A', '2 Part 1: B', '3 C']);
});

test('no two steps share an id, and a commit keeps its own', () => {
  const inner = sectionOf([leaf('a')], 'Inner');
  const ids = numberSteps([sectionOf([inner], 'Outer'), leaf('a')]).map(({ id }) => id);
  expect(new Set(ids).size).toBe(4);
  expect(ids[2]).toBe('a');
});

test.each([
  ['Merge pull request #12 from pupil/patch-1', 'Add a login form', 'Add a login form'],
  [
    "Merge branch 'login' into 'main'",
    'Add a login form\n\nSee merge request o/r!3',
    'Add a login form',
  ],
  ["Merge pull request 'Add a login form' (#3) from a into main", '', 'Add a login form'],
  [
    'Merged in login (pull request #3)',
    'Add a login form\n\nApproved-by: Test',
    'Add a login form',
  ],
  ['Merge pull request #12 from pupil/patch-1', '', 'Merge pull request #12 from pupil/patch-1'],
  ["Merge branch 'login'", 'Conflicts:\n\ta.js', "Merge branch 'login'"],
])('“%s” with %j is shown as “%s”, and no word is lost', (title, prose, expected) => {
  const words = requestWords({ title, prose });
  expect(words.title).toBe(expected);
  for (const line of [title, ...prose.split('\n')])
    expect(`${words.title}\n${words.prose}`).toContain(line);
});
