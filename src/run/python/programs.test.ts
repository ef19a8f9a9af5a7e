// Sixty beginners' programs, written by a model before Brython was mended, against CPython.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { runPython } from '../../testing/python.ts';
import { scratch } from '../../testing/test-repo.ts';

const FOLDER = resolve('e2e/python-programs');
/** docs/python.md says how. */
const DIFFERENT = ['calculator.py', 'common-errors.py', 'exact-money.py'];

const recorded = JSON.parse(readFileSync(`${FOLDER}/outputs.json`, 'utf8'));
const programs = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.py'))
  .map((name) => {
    const text = readFileSync(`${FOLDER}/${name}`, 'utf8');
    return { name, text, typed: /^# Typed: (.*)/.exec(text)?.[1].split(' | ') ?? [] };
  });
// Some of them use `match`. The name on PATH may be a version manager's slow script.
const FIND_PYTHON = 'import sys\nmatch 0:\n case _: print(sys.executable)';
const python = spawnSync('python3', ['-c', FIND_PYTHON], { encoding: 'utf8' }).stdout?.trim();
const hasPython = Boolean(python);

function inCPython({ name, typed }) {
  const { stdout, stderr } = spawnSync(python, ['-I', '-X', 'utf8', `${FOLDER}/${name}`], {
    input: typed.map((line) => `${line}\n`).join(''),
    cwd: scratch(),
    encoding: 'utf8',
  });
  expect(stderr).toBe('');
  return stdout;
}

test('every program has a recorded output, and the manual names those that differ', () => {
  expect(programs.map(({ name }) => name)).toEqual(Object.keys(recorded));
  const manual = readFileSync('docs/python.md', 'utf8');
  expect(manual.match(/(?<=^\| `)[\w-]+\.py/gm)).toEqual(DIFFERENT);
});

test.each(programs.filter(({ name }) => !DIFFERENT.includes(name)))(
  '$name prints what CPython prints',
  async (program) => {
    const { output, errorOutput, events } = await runPython(program.text, program);
    expect([errorOutput, events.filter(({ kind }) => kind !== 'note')]).toEqual(['', []]);
    expect(output).toBe(recorded[program.name]);
    if (hasPython) expect(output).toBe(inCPython(program));
  },
);

test.each(programs.filter(({ name }) => DIFFERENT.includes(name)))(
  '$name differs, as the manual says',
  async (program) => {
    const { output } = await runPython(program.text, program);
    expect(output).not.toBe(recorded[program.name]);
    expect(output.split('\n')[0]).toBe(recorded[program.name].split('\n')[0]);
  },
);
