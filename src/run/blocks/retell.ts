// Tells a block's run as if the block had run alone: with its own lines, and only its own output.
import { baseName } from '../../base/paths.ts';
import { message, say } from '../../messages/messages.ts';
import type { Place, RunEvent } from '../protocol.ts';
import { MARK, type Program } from './program.ts';

type Origin = NonNullable<Program['lines'][number]['from']>;

const FAILURE = new RegExp(`${MARK} (\\S+) (\\d+) (.*)\\n?`, 'g');
const PYTHON_FRAME = /File "([^"\n]*)", line (\d+)(, in .*(?:\n {4}.*)?)?/g;
const SCRIPT_FRAME = /\/project\/([^\s:]+):(\d+)/g;

/** For one run of `program`, whose file is called `name`. `isAsWritten`: the learner has changed nothing. */
export function reteller(
  { lines, needs }: Program,
  name: string,
  isAsWritten: boolean,
): (event: RunEvent) => RunEvent[] {
  /** What the blocks above have printed; null once the block itself has begun. */
  let unseen: string | null = needs.length > 0 ? '' : null;
  let failures: RegExpExecArray[] = [];
  /** The start of a line of ours, whose end is still to come. */
  let held = '';

  const originOf = (path = '', line = 0): Origin | undefined =>
    baseName(path) === name ? lines[line - 1]?.from : undefined;

  const placed = ({ path, line }: Place): Place => {
    if (baseName(path ?? '') !== name) return { path, line };
    const origin = originOf(path, line);
    return { path: origin?.name ?? name, line: origin?.line };
  };

  const retraced = (trace: string): string =>
    trace
      .replace(PYTHON_FRAME, (whole, path: string, line: string, rest = '') => {
        const origin = originOf(path, Number(line));
        if (!origin) return whole;
        const scope = String(rest).replace(/\n.*/, () => `\n    ${origin.written.trim()}`);
        return `File "${origin.name}", line ${origin.line}${scope}`;
      })
      .replace(SCRIPT_FRAME, (whole, path: string, line: string) => {
        const origin = originOf(path, Number(line));
        return origin ? `${origin.name}:${origin.line}` : whole;
      });

  /** A session's errors are shown among its output, as they are at a prompt. */
  const ownOutput = (text: string, isError?: boolean): RunEvent[] => {
    const all = held + text;
    const lastMark = all.lastIndexOf(MARK);
    const isUnfinished = lastMark !== -1 && !all.includes('\n', lastMark);
    held = isUnfinished ? all.slice(lastMark) : '';
    const pieces = all.slice(0, all.length - held.length).split(FAILURE);
    const events: RunEvent[] = [];
    for (let at = 0; at < pieces.length; at += 4) {
      const [printed, path = '', line = '', error] = pieces.slice(at, at + 4);
      if (printed) events.push({ kind: 'output', text: printed, isError });
      const place = say(message('{path}, line {line}', { path, line }));
      if (error) events.push({ kind: 'output', text: `${error} (${place})\n`, isError: true });
    }
    return events;
  };

  const output = (text: string, isError?: boolean): RunEvent[] => {
    if (unseen === null) return ownOutput(text, isError);
    unseen += text;
    const end = unseen.indexOf(`${MARK}\n`, unseen.length - text.length - MARK.length);
    if (end === -1) return [];
    failures = [...unseen.slice(0, end).matchAll(FAILURE)];
    const rest = unseen.slice(end + MARK.length + 1);
    unseen = null;
    return ownOutput(rest, isError);
  };

  const notes = (): RunEvent[] => {
    const [, path = '', line = '', error] = failures[0] ?? [];
    const ofAbove =
      error &&
      message('The code above that this needs has an error at {path}, line {line}: {error}', {
        path,
        line,
        error,
      });
    const ofLesson =
      isAsWritten &&
      message(
        'You have changed nothing, so this error is not yours. A lesson may show only part of a program, or a mistake on purpose.',
      );
    return [ofAbove, ofLesson].flatMap((note) => (note ? { kind: 'note', message: note } : []));
  };

  return (event) => {
    if (event.kind === 'output') return output(event.text, event.isError);
    if (event.kind === 'missing') return [{ ...event, ...placed(event) }];
    if (event.kind === 'error') {
      const trace = event.trace && retraced(event.trace);
      return [{ ...event, ...placed(event), trace }, ...notes()];
    }
    if (event.kind !== 'input' || unseen === null) return [event];
    // A block above asks a question, which has to be seen.
    const prompt = unseen.trimEnd().split('\n').at(-1) ?? '';
    unseen += '\n';
    return [{ kind: 'output', text: `${prompt} ` }, event];
  };
}
