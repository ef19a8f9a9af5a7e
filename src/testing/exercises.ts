// Exercises made from texts, and the real python3 and node in the sandbox's place.
import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { utf8 } from '../base/bytes.ts';
import { openExercise } from '../exercise/exercise.ts';
import { addOutput, emptyTranscript } from '../exercise/transcript.ts';
import { readChecks, withoutChecks } from '../outline/checks.ts';
import { scratch } from './test-repo.ts';

export const filesOf = (texts) =>
  Object.entries(texts).map(([path, id]) => ({ path, kind: 'file', id }));

/** A file's id is its text. Each step is its files, its prose, and whatever else its entry has. */
export function sourceOf(steps, renamedFrom = {}) {
  const contents = steps.map(({ id, title, isSolution, finishesTemplate }, index) => ({
    id,
    title,
    number: `${index + 1}`,
    size: 0,
    isSolution,
    finishesTemplate,
  }));
  const after = (at) => steps[at - 1]?.files ?? {};
  const before = (at) => steps[at - 1]?.start ?? after(at - 1);
  const snapshots = {
    files: async (at) => filesOf(after(at)),
    filesBefore: async (at) => filesOf(before(at)),
    read: async ({ id }) => ({ bytes: utf8(id), encoding: 'UTF-8' }),
  };
  const step = async (at) => {
    const { prose = '', exercise } = steps[at - 1];
    const changed = Object.keys(after(at)).filter((path) => after(at)[path] !== before(at)[path]);
    const { checks, faults } = await readChecks(prose);
    return {
      changed,
      renamedFrom,
      exercise,
      task: withoutChecks(prose),
      checks,
      hasMistakenCheck: faults.length > 0,
    };
  };
  return { source: { contents, step }, snapshots };
}

export function exerciseOf(steps, number, renamedFrom = {}) {
  const { source, snapshots } = sourceOf(steps, renamedFrom);
  return openExercise(source, snapshots, number);
}

/** Marks each line that is typed with NULs, and ends with 7 when there are no more. */
const PYTHON = `
import builtins, posix, sys
def ask(prompt=""):
    print(prompt, end="", flush=True)
    line = sys.stdin.readline()
    if not line: posix._exit(7)
    print("\\0" + line + "\\0", end="")
    return line[:-1]
builtins.input = ask
exec(compile(open(sys.argv[1]).read(), sys.argv[1], "exec"), {"__name__": "__main__"})
`;

/** A version manager's stand-in for it takes ten times as long to start. */
const python = String(execFileSync('python3', ['-c', 'import sys; print(sys.executable)'])).trim();

/** A file of tests prints a line such as "ok name" for each. */
export async function runReally(target, { files, read }, input) {
  const folder = scratch();
  for (const file of files) writeFileSync(join(folder, file.path), (await read(file)).bytes);
  const [program, ...given] = target.path.endsWith('.py')
    ? [python, '-SuB', '-c', PYTHON, target.path]
    : [process.execPath, target.path];
  const { stdout, stderr, status } = spawnSync(program, given, {
    cwd: folder,
    encoding: 'utf8',
    input: input.map((line) => `${line}\n`).join(''),
    maxBuffer: 200_000,
    timeout: 10_000,
  });
  const attempt = { ...emptyTranscript(), typed: [] };
  for (const [at, text] of stdout.split('\0').entries()) {
    addOutput(attempt, text, at % 2 ? 'typed' : 'printed');
    if (at % 2) attempt.typed.push(text.slice(0, -1));
  }
  attempt.tests = [...stdout.matchAll(/^(ok|not-ok) (.*)/gm)].map(([, word, name]) => ({
    name,
    outcome: word === 'ok' ? 'passed' : 'failed',
  }));
  if (status === 1) attempt.troubles = [{ message: stderr }];
  return { ...attempt, ending: { 7: 'waiting', null: 'too-slow' }[status] ?? 'ended' };
}
