import { expect, test } from 'vitest';
import { outlineCode } from '../../syntax/outline-code.ts';
import { exerciseOf } from '../../testing/exercises.ts';
import { mutantsOf } from './mutants.ts';
import { readAuthorsCode, readTask } from './step-code.ts';

async function mutants(path, text, { before = '', prose = '', most = 50 } = {}) {
  const steps = [{ files: { [path]: before } }, { files: { [path]: before + text } }];
  const code = await readAuthorsCode(await exerciseOf(steps, '2'), outlineCode);
  return mutantsOf(code, readTask(prose), most);
}

const told = async (...given) =>
  (await mutants(...given)).map(({ was, now }) => now || `without ${was}`).sort();

test('only the new lines are changed, and never their wording or comments', async () => {
  const text = 'if age >= 18:  # 1 < 2\n    print("3 > 2, " + name)\n';
  expect(await told('a.py', text, { before: 'age = 1 + 2\n', prose: 'From 18.' })).toEqual([
    'if age > 18:  # 1 < 2',
    'if age >= 19:  # 1 < 2',
    'without print("3 > 2, " + name)',
  ]);
});

test('a line that is left out leaves its block whole', async () => {
  expect((await mutants('a.py', 'if a:\n    b()\nc\n'))[0].text).toBe('if a:\n    pass\nc\n');
  expect((await mutants('a.js', 'if (a)\n  b();\nc\n'))[0].text).toBe('if (a)\n  ;\nc\n');
});

test('a page’s markup, styles and scripts are all changed, but no tag’s brackets', async () => {
  const page = `<meta charset="utf-8">
<h1>Hi</h1>
<style>
  h1 { color: red; margin: 4px; width: 90px }
</style>
<script>
  const isOn = a === "on" && b < c;
</script>
`;
  expect(await told('index.html', page, { prose: 'A margin of 4 pixels.' })).toEqual([
    'const isOn = a !== "on" && b < c;',
    'const isOn = a === "on" && b <= c;',
    'const isOn = a === "on" || b < c;',
    'const isOn = a === "onx" && b < c;',
    'h1 { color: red; margin: 8px; width: 90px }',
    'without <h1>Hi</h1>',
    'without color: red;',
    'without margin: 4px;',
    'without width: 90px',
  ]);
});

test('a change that evidently gives the same program is not made', async () => {
  const text = '"""Notes."""\nprint()\nif x > best:\n    best = x\n';
  expect(await told('a.py', text)).toEqual(['without best = x']);
});

test('of many, every kind gets its turn, from all over the step', async () => {
  const lines = Array.from({ length: 40 }, (_, at) => `f(a${at} < b)\n`).join('');
  const few = await mutants('a.py', lines, { most: 10 });
  expect(few.filter(({ now }) => now).length).toBe(5);
  expect(few.filter(({ line }) => line > 20).length).toBeGreaterThanOrEqual(4);
});

test('a colour is only left out where the task names it', async () => {
  const text = 'pen.color("red")\npen.color("teal")\n';
  expect(await told('a.py', text, { prose: 'Draw it in red.' })).toEqual([
    'without pen.color("red")',
  ]);
});

test('a picture is changed by more than a pixel', async () => {
  const before = 'const pen = canvas.getContext("2d");\n';
  const text = 'const isOut = x > 580, ring = [0, 30, Math.PI * 2];\n';
  expect(await told('a.js', text, { before, prose: 'At 0, 30 and 2.' })).toEqual([
    'const isOut = x > 580, ring = [0, 30, Math.PI + 2];',
    'const isOut = x > 580, ring = [0, 60, Math.PI * 2];',
  ]);
});

test('a style is not left out where the task asks for others', async () => {
  const text = 'h1 { text-align: center; margin: 0 }';
  expect(await told('a.css', text, { prose: 'Use `text-align`.' })).toEqual([
    'without text-align: center;',
  ]);
});
