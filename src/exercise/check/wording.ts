// Compares what two programs say. Values and branching count, and the words around them are the
// learner's own, unless the task gives them in code marks.
import { textsOf, type CodeFile, type Task } from './step-code.ts';

/** One trial. Each side's lines are without prompts. */
export interface Saying {
  typed: readonly string[];
  authors: readonly string[];
  yours: readonly string[];
  /** What each side said before this step. */
  authorsBefore: readonly string[];
  yoursBefore: readonly string[];
}

export type Comparison =
  | { outcome: 'agrees' | 'unclear' }
  /** `at` is the trial. With `like`, the learner's says the same for that other trial, and should not. */
  | { outcome: 'differs'; at: number; like?: number; asked?: string; isOfValues?: boolean };

/** An `echo` repeats what was typed, and a `value` is worked out. */
interface Piece {
  kind: 'word' | 'echo' | 'value';
  text: string;
  /** For an echo, the line that it repeats. */
  of?: number;
}
type Line = Piece[];

/**
 * Numbers, words, and runs of one sign, such as a row of stars. A lone full stop or comma says
 * nothing, and a name is apart from its ’s.
 */
const PIECE =
  /(?<![\p{L}\p{N})])-\d+(?:\.\d+)?|\d+(?:\.\d+)?|[\p{L}\p{M}]+(?:['’](?!s\b)[\p{L}]+)?|([^\s\p{L}\p{N}.,:;!?'"’()[\]{}])\1*/gu;
/** These stand for a choice that could as well be put in words. */
const YES_OR_NO = /^(true|false|none|null|undefined)$/i;
const LOOKS_LIKE_CODE = /\w\(|[=_<>]|\w\.\w{2,}$/;

const isNumber = (text: string): boolean => /^-?\d/.test(text);

function piecesOf(text: string): string[] {
  const found = text.match(PIECE) ?? [];
  return found.map((piece) =>
    isNumber(piece) ? String(Number(Number(piece).toPrecision(12))) : piece,
  );
}

export function wordsIn(files: readonly CodeFile[]): Set<string> {
  return new Set(
    textsOf(files, 'string').flatMap((text) => piecesOf(text.replace(/\\[nt]/g, ' '))),
  );
}

function readLines(
  lines: readonly string[],
  typed: readonly string[],
  words: ReadonlySet<string>,
): Line[] {
  const echoes = typed.map(piecesOf);
  const read = (text: string): Piece => {
    if (words.has(text) && !isNumber(text)) return { kind: 'word', text: text.toLowerCase() };
    const of = echoes.findIndex((pieces) => pieces.includes(text));
    if (of !== -1) return { kind: 'echo', text, of };
    const isWord = words.has(text) || YES_OR_NO.test(text);
    return isWord ? { kind: 'word', text: text.toLowerCase() } : { kind: 'value', text };
  };
  return lines.map((line) => piecesOf(line).map(read)).filter((line) => line.length > 0);
}

const plain = (line: Line): string => line.map(({ text }) => text.toLowerCase()).join(' ');
/** A line less its values. A number in it may be a word in one trial and a value in the next. */
const phrase = (line: Line): string =>
  line
    .filter(({ kind, text }) => kind === 'word' && !isNumber(text))
    .map(({ text }) => text)
    .join(' ');
const textsIn = (lines: readonly Line[], ...kinds: Piece['kind'][]): string[] =>
  lines.flatMap((line) => line.filter(({ kind }) => kinds.includes(kind)).map(({ text }) => text));
const everything = (lines: readonly Line[]): string[] => textsIn(lines, 'word', 'echo', 'value');

/** Each of `taken` takes away one of `all`. */
export function less<Item>(
  all: readonly Item[],
  taken: readonly Item[],
  name: (item: Item) => string = String,
): Item[] {
  const left = new Map<string, number>();
  for (const item of taken) left.set(name(item), (left.get(name(item)) ?? 0) + 1);
  return all.filter((item) => {
    const times = left.get(name(item)) ?? 0;
    left.set(name(item), times - 1);
    return times <= 0;
  });
}

interface Side {
  all: Line[];
  /** Those that this step brings. */
  fresh: Line[];
  /** The same for two trials that take the same branch. */
  phrases: string[];
}

interface Trial {
  authors: Side;
  yours: Side;
  /** What the author's no longer says. */
  gone: Line[];
}

function readTrial(saying: Saying, authorsWords: Set<string>, yourWords: Set<string>): Trial {
  const side = (now: readonly string[], before: readonly string[], words: Set<string>): Side => {
    const all = readLines(now, saying.typed, words);
    const fresh = less(all, readLines(before, saying.typed, words), plain);
    return { all, fresh, phrases: [...new Set(fresh.map(phrase))].sort() };
  };
  const authors = side(saying.authors, saying.authorsBefore, authorsWords);
  const gone = less(
    readLines(saying.authorsBefore, saying.typed, authorsWords),
    authors.all,
    plain,
  );
  return { authors, yours: side(saying.yours, saying.yoursBefore, yourWords), gone };
}

export function compareSayings(
  sayings: readonly Saying[],
  code: { authors: readonly CodeFile[]; yours: readonly CodeFile[] },
  task: Task,
): Comparison {
  // A value that is a word in one program's code and not in the other's would be read differently.
  if (sayings.every(({ authors, yours }) => authors.join('\n') === yours.join('\n'))) return AGREES;
  const [authorsWords, yourWords] = [wordsIn(code.authors), wordsIn(code.yours)];
  const trials = sayings.map((saying) => readTrial(saying, authorsWords, yourWords));
  const asked = askedPhrases(task, authorsWords, code.authors);
  const branches = new Set(trials.map(({ authors }) => authors.phrases.join('\n')));
  const hasValues = trials.some(({ authors }) => textsIn(authors.fresh, 'value').length > 0);
  // A name may be left out of an answer that has more to say, but not where it is all that is said.
  const isOnlyEcho = !hasValues && branches.size === 1;

  const found = [
    ...trials.map((trial, at) => compareValues(trial, at, isOnlyEcho)),
    ...trials.map((trial, at) => comparePhrases(trial, at, trials)),
    ...trials.map((trial, at) => compareAsked(trial, at, asked)),
    compareBranching(trials),
    compareStrayAnswers(trials),
  ];
  const worst = found.find(({ outcome }) => outcome === 'differs');
  if (worst) return worst;
  const said = (lines: Line[]): string => everything(lines).join(' ').toLowerCase();
  if (trials.every(({ authors, yours }) => said(authors.all) === said(yours.all))) return AGREES;
  if (found.some(({ outcome }) => outcome === 'unclear')) return UNCLEAR;
  if (trials.every(({ authors, yours }) => said(authors.fresh) === said(yours.fresh)))
    return AGREES;

  // The words differ. Something else has to show that the learner's mean the same.
  if (branches.size > 1) return areBranchesKnown(trials) ? AGREES : UNCLEAR;
  const hasEcho = trials.some(({ authors }) => textsIn(authors.fresh, 'echo').length > 0);
  const isAsked = trials.some(({ authors }) =>
    asked.some((each) => says(authors.fresh, each.words)),
  );
  return hasValues || hasEcho || isAsked ? AGREES : UNCLEAR;
}

const AGREES: Comparison = { outcome: 'agrees' };
const UNCLEAR: Comparison = { outcome: 'unclear' };

function isRounding(a: string, b: string): boolean {
  const [short = '', long = ''] = [a, b].sort((x, y) => x.length - y.length);
  const places = short.split('.')[1]?.length ?? 0;
  return places > 0 && isNumber(long) && Number(Number(long).toFixed(places)) === Number(short);
}

function compareValues({ authors, yours }: Trial, at: number, isOnlyEcho: boolean): Comparison {
  const said = everything(yours.all);
  const values = textsIn(authors.fresh, 'value');
  const missing = less(values, said);
  const lowered = said.map((text) => text.toLowerCase());
  const unechoed = textsIn(authors.fresh, 'echo').filter(
    (text) => !lowered.includes(text.toLowerCase()),
  );
  if (missing.some((value) => !said.some((text) => isRounding(text, value))))
    return { outcome: 'differs', at, isOfValues: true };
  if (isOnlyEcho && unechoed.length > 0) return { outcome: 'differs', at };

  const known = everything(authors.all).map((text) => text.toLowerCase());
  const isExtra = (text: string): boolean => !known.includes(text.toLowerCase());
  const extra = textsIn(yours.fresh, 'value').filter(isExtra);
  const isAlike = authors.phrases.join('\n') === yours.phrases.join('\n');
  const inOrder = (side: Side): string =>
    everything(side.fresh)
      .filter((text) => values.includes(text))
      .join();
  const isOutOfOrder =
    less(values, everything(yours.fresh)).length === 0 && inOrder(authors) !== inOrder(yours);
  if (missing.length > 0) return UNCLEAR;
  if (extra.length > 0 || isOutOfOrder)
    return isAlike ? { outcome: 'differs', at, isOfValues: true } : UNCLEAR;
  // An earlier step's line may repeat what was typed, where the new line was meant to.
  const isOnlyEarlier = textsIn(authors.fresh, 'echo').some(
    (text) => !everything(yours.fresh).some((own) => own.toLowerCase() === text.toLowerCase()),
  );
  if (isOnlyEcho && isOnlyEarlier) return isAlike ? { outcome: 'differs', at } : UNCLEAR;
  // Of several things typed, the task may be to pick one.
  const isPadded = isOnlyEcho && textsIn(yours.fresh, 'echo').some(isExtra);
  return isPadded || (isAlike && unechoed.length > 0) ? UNCLEAR : AGREES;
}

/** The author's own sentences, at the wrong time or too seldom, are no matter of wording. */
function comparePhrases(
  { authors, yours, gone }: Trial,
  at: number,
  all: readonly Trial[],
): Comparison {
  const differs: Comparison = { outcome: 'differs', at };
  const isSilent = yours.fresh.length === 0 && less(authors.fresh, yours.all, plain).length > 0;
  if (isSilent) return differs;
  const stays = less(yours.all, authors.all, plain).some((line) =>
    gone.map(plain).includes(plain(line)),
  );
  if (stays) return authors.fresh.length === 0 ? differs : UNCLEAR;

  const times = (side: Side, words: string): number =>
    side.all.filter((line) => phrase(line) === words).length;
  const isAuthors = (words: string): boolean =>
    words !== '' && all.some((trial) => trial.authors.phrases.includes(words));
  if (
    yours.phrases.some((words) => isAuthors(words) && times(yours, words) !== times(authors, words))
  )
    return differs;
  const isSaidElsewhere = (words: string): boolean =>
    all.some((trial) => trial.yours.phrases.includes(words));
  const skipped = authors.phrases.filter((words) => words && times(yours, words) === 0);
  const isReworded = yours.phrases.some((words) => !authors.phrases.includes(words));
  if (skipped.length > 0 && !isReworded) return skipped.some(isSaidElsewhere) ? differs : UNCLEAR;
  // So many lines may have been the point, whatever they say.
  const isRepeated = authors.fresh.length > authors.phrases.length;
  if (
    isRepeated &&
    textsIn(authors.fresh, 'value').length === 0 &&
    yours.fresh.length !== authors.fresh.length
  )
    return UNCLEAR;
  const orderOf = (side: Side): string => side.fresh.map(phrase).join('\n');
  return !isReworded && orderOf(authors) !== orderOf(yours) ? UNCLEAR : AGREES;
}

interface Asked {
  text: string;
  words: string;
}

/** The task's examples hold values too, which differ from trial to trial. */
function askedPhrases(task: Task, words: ReadonlySet<string>, code: readonly CodeFile[]): Asked[] {
  const names = new Set([...textsOf(code, 'name'), ...textsOf(code, 'other')]);
  const lowered = new Set([...words].map((word) => word.toLowerCase()));
  return task.quoted
    .filter((text) => !names.has(text) && !LOOKS_LIKE_CODE.test(text))
    .map((text) => {
      const own = piecesOf(text.toLowerCase()).filter(
        (piece) => lowered.has(piece) && !isNumber(piece),
      );
      return { text, words: own.join(' ') };
    })
    .filter((asked) => asked.words !== '');
}

const says = (lines: readonly Line[], words: string): boolean =>
  ` ${lines.map(phrase).join(' ')} `.replace(/ +/g, ' ').includes(` ${words} `);

function compareAsked({ authors, yours }: Trial, at: number, asked: readonly Asked[]): Comparison {
  const missed = asked.find(({ words }) => says(authors.fresh, words) && !says(yours.all, words));
  return missed ? { outcome: 'differs', at, asked: missed.text } : AGREES;
}

/** Where the author's says two things, the learner's must not say one. */
function compareBranching(trials: readonly Trial[]): Comparison {
  const branch = ({ phrases }: Side): string => phrases.join('\n');
  const whole = ({ fresh }: Side): string =>
    fresh
      .map((line) =>
        line.map(({ kind, text, of }) => (kind === 'echo' ? `<${of}>` : text)).join(' '),
      )
      .join('\n');
  let result = AGREES;
  for (const [at, trial] of trials.entries()) {
    for (const [like, other] of trials.slice(0, at).entries()) {
      const isSameBranch = branch(trial.authors) === branch(other.authors);
      if (isSameBranch === (branch(trial.yours) === branch(other.yours))) continue;
      if (!isSameBranch && whole(trial.yours) === whole(other.yours))
        return { outcome: 'differs', at, like };
      // The author's one sentence, with two values in it, may be two sentences of the learner's.
      const isReworded =
        isSameBranch &&
        whole(trial.authors) !== whole(other.authors) &&
        trial.yours.fresh.length === other.yours.fresh.length;
      if (!isReworded) result = UNCLEAR;
    }
  }
  return result;
}

/** The line that answers one trial must not come in another as well, as after `if` in place of `elif`. */
function compareStrayAnswers(trials: readonly Trial[]): Comparison {
  const has = ({ fresh }: Side, line: Line): boolean => fresh.map(plain).includes(plain(line));
  for (const { authors, yours } of trials) {
    for (const value of new Set(textsIn(authors.fresh, 'value'))) {
      const [line, ...others] = yours.fresh.filter((each) => everything([each]).includes(value));
      const isWritten = line?.every(({ kind }) => kind === 'word');
      if (!line || !isWritten || others.length > 0) continue;
      if (trials.every((trial) => has(trial.yours, line))) continue;
      const at = trials.findIndex(
        (trial) =>
          has(trial.yours, line) &&
          trial.yours.fresh.length > yours.fresh.length &&
          !everything(trial.authors.all).includes(value),
      );
      if (at >= 0) return { outcome: 'differs', at };
    }
  }
  return AGREES;
}

/** Two messages could be the wrong way round, unless all but one have the author's words or values. */
function areBranchesKnown(trials: readonly Trial[]): boolean {
  const unknown = trials.filter(({ authors, yours }) => {
    const hasWords = authors.phrases.every((words) => says(yours.fresh, words));
    const isSame = authors.phrases.join() === yours.phrases.join();
    const isOwnMeaning = /\b(not|no|never)\b|n['’]t\b/.test(
      less(yours.phrases.join(' ').split(' '), authors.phrases.join(' ').split(' ')).join(' '),
    );
    return !isSame && (!hasWords || isOwnMeaning || authors.phrases.length === 0);
  });
  return new Set(unknown.map(({ authors }) => authors.phrases.join('\n'))).size <= 1;
}
