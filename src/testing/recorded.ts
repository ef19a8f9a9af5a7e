// Records a program with the real runners, as Step through does.
import { recordRun } from '../exercise/step-through/record-run.ts';
import { viewAt } from '../exercise/step-through/view.ts';
import { runPython } from './python.ts';
import { run } from './run-javascript.ts';

/** Of the first of `files`. */
export async function recorded(files, { input = [], aim = { kind: 'start' }, test, retold } = {}) {
  const [path] = Object.keys(files);
  const host = {
    async run({ record }, listen) {
      const { events } = await (path.endsWith('.py') ? runPython : run)(files, { record });
      for (const event of [...events, { kind: 'end' }]) listen(event);
    },
    stop() {},
  };
  const subject = { target: { path }, gather: async () => [], seed: 1, input, aim, test, retold };
  const result = await recordRun(host, subject, new AbortController().signal);
  const at = (index) => viewAt(result.moments, index < 0 ? result.moments.length + index : index);
  const printed = (at(-1)?.output ?? []).filter(({ kind }) => kind === 'printed');
  return { ...result, at, stdout: printed.map(({ text }) => text).join('') };
}

/** One line for each moment, such as `double:2 return 4 | n=2`: the calls, what happens, and what has changed. */
export function story({ moments, at }) {
  return moments.map((_, index) => told(at(index)));
}

export function told({ calls, moment: { kind, line, value } }) {
  const names = calls.filter(({ name }) => name).map(({ name }) => name);
  const changes = calls.flatMap(({ variables }) =>
    variables.filter(({ change }) => change).map(({ name, text }) => `${name}=${text}`),
  );
  const place = kind === 'end' ? '' : `${names.join('>')}:${line}`;
  const what = [place, kind === 'line' ? '' : kind, value].filter(Boolean).join(' ');
  return changes.length > 0 ? `${what} | ${changes.join(' ')}` : what;
}

export const variablesOf = ({ calls }) =>
  Object.fromEntries(
    calls.flatMap(({ variables }) => variables.map(({ name, text }) => [name, text])),
  );
