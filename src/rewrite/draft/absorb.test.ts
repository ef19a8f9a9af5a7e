import { Script } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { say } from '../../messages/messages.ts';
import { editorOf } from '../../testing/editor.ts';
import { titles } from '../../testing/load.ts';
import { allSaid } from '../../testing/said.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { findStep, leaves } from './draft.ts';
import { findFixes } from './find-fixes.ts';
import { planAbsorb } from './plan-absorb.ts';

function editorWith(path, versions) {
  const repo = new TestRepo();
  const entries = Object.entries(versions);
  repo.commitMany(entries.length, (n) => ({
    message: entries[n][0],
    files: { [path]: entries[n][1] },
  }));
  return editorOf(repo);
}

const planOf = async (editor, title) =>
  (await planAbsorb(editor, editor.key(title))).map(({ to, why }) =>
    to ? findStep(editor.draft.steps, to).title : why,
  );

test('a block whose lines came from several steps stays whole', async () => {
  const editor = await editorWith('a.py', {
    One: 'a = 1\n',
    Two: 'a = 1\nb = 2\n',
    Fix: 'if c:\n  d = 3\n',
  });
  expect(allSaid(await planOf(editor, 'Fix'))).toEqual(['Its lines come from more than one step.']);
});

test('a hunk that would break a step stays with the reason, and the others go', async () => {
  const editor = await editorWith('a.js', {
    One: 'typo();\n\na();\nb();\n',
    Two: 'typo();\n\na();\nb();\nc();\nd();\n',
    Fix: 'type();\n\nif (x) { a();\nb();\nc();\nd(); }\n',
  });
  expect(allSaid(await planOf(editor, 'Fix'))).toEqual([
    'One',
    expect.stringMatching(/^It would break “One”, at line \d of a\.js/),
    expect.stringMatching(/^It would break “Two”, at line 6 of a\.js/),
  ]);
});

test('a hunk that uses a later step’s name stays', async () => {
  const editor = await editorWith('a.js', {
    One: 'show(3.14);\n\n',
    Two: 'show(3.14);\n\nfunction pi() {}\n',
    Fix: 'show(pi());\n\nfunction pi() {}\n',
  });
  expect(allSaid(await planOf(editor, 'Fix'))).toEqual([
    'It would break “One”, where “pi” would not be declared.',
  ]);
});

test.each([
  [false, 'First.\n\nMind the spelling.'],
  [true, 'First.'],
])('a fix’s prose is carried over unless it is dropped (%s)', async (dropsProse, prose) => {
  const editor = await editorWith('a', {
    'One\n\nFirst.': 'teh\n',
    'Fix\n\nMind the spelling.': 'the\n',
  });
  await editor.do('absorb', 'Fix', { dropsProse });
  expect(editor.draft.steps).toMatchObject([{ title: 'One', prose }]);
});

test('fixes are told from lessons, and the fix of a fix follows it home', async () => {
  const editor = await editorWith('a', {
    One: 'teh\n',
    Two: 'teh\nb\n',
    'Fix a word': 'hte\nb\n',
    Oops: 'the\nb\n',
    'Add more': 'the\nb\nc\n',
  });
  const fixes = await findFixes(editor);
  expect(fixes.map(({ isLikely, plan }) => [isLikely, plan[0].to])).toEqual([
    [false, editor.key('One')],
    [true, editor.key('One')],
    [true, editor.key('One')],
    [false, editor.key('Two')],
  ]);
  const { name } = await editor.do('absorb', null, {
    fixes: ['Oops', 'Fix a word'].map(editor.key),
  });
  expect(allSaid([name, titles(editor.draft.steps), await editor.text('One', 'a')])).toEqual([
    'Absorb 2 fixes',
    ['One', 'Two', 'Add more'],
    'the\n',
  ]);
});

/** The engine itself is the judge. */
function parses(text) {
  try {
    new Script(text);
    return true;
  } catch {
    return false;
  }
}

/** Each keeps a program whole, mostly by changing two places that need each other. */
const CHANGES = [
  (lines, at, _, n) => lines.toSpliced(at, 0, `f${n}();`, `g${n}();`, `h${n}();`),
  (lines, from, to, n) => lines.toSpliced(to, 0, `} // ${n}`).toSpliced(from, 0, `if (c${n}) {`),
  (lines, from, to, n) =>
    lines.toSpliced(to, 0, `}); // ${n}`).toSpliced(from, 0, `on(${n}, () => {`),
  (lines, at, _, n) => lines.map((line, index) => (index === at ? `${line} // ${n}` : line)),
  (lines, from, to) => lines.toSpliced(to, 1).toSpliced(from, 1),
];

test('absorbing never turns a file that parses into one that does not', async () => {
  const seen = { absorbed: 0, held: 0 };
  const change = fc.tuple(fc.nat(CHANGES.length - 1), fc.nat(99), fc.nat(99));
  const history = fc.array(fc.array(change, { minLength: 1, maxLength: 3 }), {
    minLength: 4,
    maxLength: 6,
  });
  const property = fc.asyncProperty(history, async (steps) => {
    let lines = ['a();', 'b();', 'c();'];
    let made = 0;
    const versions = { Start: `${lines.join('\n')}\n` };
    for (const [number, changes] of steps.entries()) {
      for (const [kind, ...places] of changes) {
        const [from, to] = places.map((place) => place % (lines.length + 1)).sort((a, b) => a - b);
        const changed = CHANGES[kind](lines, from, to, made++);
        if (parses(changed.join('\n'))) lines = changed;
      }
      versions[`Step ${number}`] = `${lines.join('\n')}\n`;
    }
    const editor = await editorWith('a.js', versions);
    const { draft, replayed } = editor;
    for (const { title } of draft.steps) {
      await editor.set(draft);
      const plan = await planAbsorb(editor, editor.key(title));
      if (plan.some(({ why }) => say(why).includes('would break'))) seen.held++;
      if (!plan.some(({ to }) => to)) continue;
      await editor.do('absorb', title);
      seen.absorbed++;
      expect(editor.replayed.finalTree).toBe(replayed.finalTree);
      for (const step of leaves(editor.draft.steps))
        expect(parses(await editor.text(step.title, 'a.js'))).toBe(true);
    }
  });
  await fc.assert(property, { seed: 14, numRuns: 25 });
  expect(Math.min(seen.absorbed, seen.held)).toBeGreaterThan(10);
}, 300_000);
