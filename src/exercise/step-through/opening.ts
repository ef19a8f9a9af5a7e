// Finds the moment that matters, at which Step through opens.
import type { Place } from '../../run/protocol.ts';
import type { Moment, RecordedCall } from '../../run/trace/recording.ts';

/** What the learner has come to see. */
export type Aim =
  | { kind: 'start' }
  | { kind: 'error' }
  /** What their code gives to a test, or to a call that Check has added at the line `from`. */
  | { kind: 'result'; path: string; from: number }
  /**
   * Something wrong in the output. `authors` is what the author's program prints, `unwanted` is
   * text that it should not print, and `suspect` is the line that Check blames.
   */
  | { kind: 'output'; authors?: string; unwanted?: string; suspect?: Place };

export interface Opening {
  index: number;
  /** What the line at that moment goes on to print, if that is why it was chosen. */
  printed?: string;
}

/** A test framework calls these to compare a result, or to word its message. */
const COMPARES = /^(__(eq|ne|repr|str|hash)__|toString|toJSON|valueOf)$/;
const NUMBER = /-?\d+(?:\.\d+)?/g;

const bare = (text: string): string => text.toLowerCase().replace(/\s+/g, ' ').trim();

function callsOf(moments: readonly Moment[]): Map<number, RecordedCall> {
  return new Map(moments.flatMap(({ calls = [] }) => calls.map((call) => [call.id, call])));
}

function errorMoment(moments: readonly Moment[], { path, line }: Place): number {
  const calls = callsOf(moments);
  const isError = ({ kind }: Moment): boolean => kind === 'error';
  const atPlace = moments.findLastIndex(
    (moment) => isError(moment) && moment.line === line && calls.get(moment.call)?.path === path,
  );
  return atPlace >= 0 ? atPlace : moments.findLastIndex(isError);
}

/** A test stops at its first failure, so the last answer that it was given is the wrong one. */
function resultMoment(moments: readonly Moment[], aim: Aim & { kind: 'result' }): number {
  const calls = callsOf(moments);
  const isLearners = ({ call, line }: Moment): boolean => {
    const { path, name = '' } = calls.get(call) ?? {};
    return (path !== aim.path || line < aim.from) && !COMPARES.test(name);
  };
  const last = moments.findLastIndex((moment) => moment.kind !== 'end' && isLearners(moment));
  // Where the tests are in the learner's own file, it is all one.
  return last >= 0 ? last : moments.findLastIndex(({ kind }) => kind === 'return');
}

/** Each line of output, prompts aside, with the moment at which the line that prints it is about to run. */
function printsOf(moments: readonly Moment[]): Required<Opening>[] {
  const calls = callsOf(moments);
  const lastLines = new Map<number, number>();
  const prints: Required<Opening>[] = [];
  let running = 0;
  for (const [index, { kind, call, output = [] }] of moments.entries()) {
    for (const [at, part] of output.entries()) {
      if (part.kind !== 'printed') continue;
      const lines = part.text.split('\n');
      if (output[at + 1]?.kind === 'typed') lines.pop();
      for (const printed of lines)
        if (printed.trim()) prints.push({ index: lastLines.get(running) ?? 0, printed });
    }
    if (kind === 'line') lastLines.set(call, index);
    running = kind === 'return' || kind === 'yield' ? (calls.get(call)?.caller ?? 0) : call;
  }
  return prints;
}

function outputMoment(moments: readonly Moment[], aim: Aim & { kind: 'output' }): Opening {
  const { authors, unwanted, suspect } = aim;
  const calls = callsOf(moments);
  const prints = printsOf(moments);
  const suspected = moments.findIndex(
    ({ call, line }) => line === suspect?.line && calls.get(call)?.path === suspect.path,
  );
  const theirs = bare(authors ?? '');
  const theirLines = (authors ?? '').split('\n').map(bare);
  const theirNumbers = new Set<string>(theirs.match(NUMBER));
  // A line of theirs may begin with a prompt, and one of the learner's may be printed in pieces.
  const odd = authors ? prints.filter(({ printed }) => !theirLines.includes(bare(printed))) : [];
  const foreign = odd.filter(({ printed }) => !theirs.includes(bare(printed)));
  const found =
    prints.find(({ printed }) => unwanted && bare(printed).includes(bare(unwanted))) ??
    // The words are the learner's own, so a number that differs tells more.
    odd.find(({ printed }) => printed.match(NUMBER)?.some((each) => !theirNumbers.has(each))) ??
    foreign.find(({ index }) => index >= suspected) ??
    foreign[0];
  if (found) return found;
  if (suspected >= 0) return { index: suspected };
  return { index: prints.at(-1)?.index ?? moments.length - 1 };
}

/** `error` is the one that ended the run, if any did. */
export function openingOf(moments: readonly Moment[], aim: Aim, error?: Place): Opening {
  if (aim.kind === 'start' || (aim.kind === 'error' && !error)) return { index: 0 };
  if (aim.kind === 'output' && !error) return outputMoment(moments, aim);
  const index =
    aim.kind === 'result' && !error
      ? resultMoment(moments, aim)
      : errorMoment(moments, error ?? {});
  return { index: index >= 0 ? index : moments.length - 1 };
}
