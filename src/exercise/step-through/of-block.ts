// A lesson's block runs inside a program of ours, after what it needs of the blocks above it.
// Step through shows the block alone, with the line numbers that it has in the editor.
import { utf8 } from '../../base/bytes.ts';
import type { Program } from '../../run/blocks/program.ts';
import { reteller } from '../../run/blocks/retell.ts';
import type { Assignment, Moment, Printed } from '../../run/trace/recording.ts';
import type { Retold } from './record-run.ts';

const OUR_NAMES = ['_show', '_error'];

/** One moment, with all that had changed at those before it. */
function merged(moments: readonly Moment[]): Moment {
  const assigned = new Map<string, Assignment>();
  for (const each of moments.flatMap((moment) => moment.assigned ?? []))
    if (!OUR_NAMES.includes(each[1])) assigned.set(`${each[0]} ${each[1]}`, each);
  const output = moments.flatMap((moment) => moment.output ?? []);
  const drawn = moments.flatMap((moment) => moment.drawn ?? []);
  return {
    ...(moments.at(-1) as Moment),
    calls: moments.flatMap(({ calls = [] }) => calls),
    assigned: [...assigned.values()],
    output: output.length > 0 ? output : undefined,
    drawn: drawn.length > 0 ? drawn : undefined,
  };
}

/** `program` is in the file `path`, and its block is called `name`. */
export function asBlock(program: Program, path: string, name: string): Retold {
  const own = program.lines.flatMap(({ from }) => (from?.name === name ? from : []));
  const written: string[] = [];
  for (const { line, written: text } of own) written[line - 1] = text;
  const lineOf = (line: number): number => {
    const from = program.lines[line - 1]?.from;
    return from?.name === name ? from.line : 0;
  };

  return (recorded) => {
    const retell = reteller(program, name, false);
    const retold = (part: Printed): Printed[] => {
      if (part.kind === 'typed') return [part];
      const events = retell({ kind: 'output', text: part.text, isError: part.kind === 'error' });
      return events.flatMap((event) =>
        event.kind === 'output'
          ? { text: event.text, kind: event.isError ? 'error' : 'printed' }
          : [],
      );
    };
    const inProgram = new Set<number>();
    const moments: Moment[] = [];
    const passed: Moment[] = [];
    for (const moment of recorded.moments) {
      const calls = moment.calls?.map((call) => {
        if (call.path !== path) return call;
        inProgram.add(call.id);
        return { ...call, path: name, line: lineOf(call.line) };
      });
      const line = inProgram.has(moment.call) ? lineOf(moment.line) : moment.line;
      passed.push({ ...moment, calls, line, output: moment.output?.flatMap(retold) });
      if (line > 0 || moment.kind === 'end' || moment.kind === 'input')
        moments.push(merged(passed.splice(0)));
    }
    // It went wrong in a function of another block, and the last line of this one called that.
    const last = moments.at(-1);
    const error = passed.findLast(({ kind }) => kind === 'error');
    if (last && error) {
      const { call, line } = last;
      moments.push(merged([...passed, { kind: 'error', value: error.value, call, line }]));
    }
    const troubles = recorded.transcript.troubles.map((trouble) =>
      trouble.path === path
        ? { ...trouble, path: name, line: lineOf(trouble.line ?? 0) || undefined }
        : trouble,
    );
    return {
      ...recorded,
      moments,
      files: [[name, utf8(written.join('\n'))], ...recorded.files],
      transcript: { ...recorded.transcript, troubles },
    };
  };
}
