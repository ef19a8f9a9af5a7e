// Small wrong versions of a step's new lines, of the kinds that learners write.
import { isPython } from '../../run/languages.ts';
import type { Token } from '../../syntax/outline-code.ts';
import type { RunUnattended } from '../attempt.ts';
import type { AuthorsFile, Task } from './step-code.ts';

export interface Mutant {
  path: string;
  line: number;
  /** The whole file. */
  text: string;
  /** The author's line, and what became of it. `now` is empty where the line was left out. */
  was: string;
  now: string;
}

export const MOST_MUTANTS = 12;
/** Many a wrong version loops for ever. */
const MUTANT_PATIENCE_MS = 3000;

/** Gives up on a program or a test sooner. A page keeps its usual time. */
export function hurried(run: RunUnattended): RunUnattended {
  return (target, files, input, options) => {
    if (target.kind === 'page') return run(target, files, input, options);
    return run(target, files, input, { ...options, patienceMs: MUTANT_PATIENCE_MS });
  };
}

/** Those that learners get wrong most often come first. */
const KINDS = ['boundary', 'opposite', 'dropped', 'constant', 'operator'] as const;

interface Edit extends Pick<Token, 'from' | 'to' | 'line'> {
  kind: (typeof KINDS)[number];
  put: string;
}

/** A token, and the parts of the syntax tree that hold it, the innermost last. */
interface Site {
  token: Token;
  holders: readonly Token[];
  file: AuthorsFile;
  /** The file paints a picture, in which one pixel more or less is no mistake. */
  draws: boolean;
}

const BOUNDARIES = pairs('< <=', '> >=');
const OPPOSITES = pairs('== !=', '=== !==', 'and or', '&& ||');
const TRUTHS = pairs('True False', 'true false');
const OPERATORS = new Map([
  ...pairs('+ -', '+= -=', '++ --'),
  ['*', '+'],
  ['/', '*'],
  ['//', '/'],
  ['%', '/'],
]);
const OPERATIONS = /^(BinaryExpression|UpdateStatement|AssignmentExpression|PostfixExpression)$/;
/** Without a declaration or an import a program only crashes, which teaches the author nothing. */
const DROPPABLE =
  /^((Expression|Assign|Update|Return|Break|If)Statement|Declaration|Element|JSXElement)$/;
/** Nobody could tell that one of these is missing. */
const DOES_NOTHING =
  /^(return( None)?;?$|["'`]|\.\.\.|(print|console\.log)\((""|'')?\);?$|<(meta|br|html|head|body)\b|(\w+\.)?(done|mainloop|exitonclick|speed|sleep|close|closePath)\()/i;
const SETS_COLOUR = /^[\w.]*(?:color|fillStyle|strokeStyle) *[=(] *["']([^"']*)/i;
const DRAWS = /\b(getContext|turtle)\b/;
/** In a picture, a number up to this may be a count, and a larger one is a size or a place. */
const LARGEST_COUNT = 10;

function pairs(...all: string[]): Map<string, string> {
  const split = all.map((pair) => pair.split(' ') as [string, string]);
  return new Map([...split, ...split.map(([a, b]): [string, string] => [b, a])]);
}

const isIn = ({ holders }: Site, part: RegExp): boolean => part.test(holders.at(-1)?.text ?? '');

function operandsOf({ token, holders, file: { text } }: Site): [string, string] {
  const { from, to } = holders.at(-1) ?? token;
  return [text.slice(from, token.from).trim(), text.slice(token.to, to).trim()];
}

/** In `if x > best: best = x`, beside a random number or at a place in a picture, `>=` does the same as `>`. */
function isSameAtBoundary(site: Site): boolean {
  const [left, right] = operandsOf(site).map((each) => each.replace(/\s/g, ''));
  const end = site.holders.at(-1)?.to ?? 0;
  const next = site.file.text
    .slice(end, end + 200)
    .replace(/\s/g, '')
    .replace(/^[):{]+/, '');
  return (
    (site.draws && !(Number(right) > 0 && Number(right) <= LARGEST_COUNT)) ||
    /random\(\)/.test(`${left} ${right}`) ||
    [`${left}=${right}`, `${right}=${left}`].some((setting) => next.startsWith(setting))
  );
}

function operatorEdit(site: Site): Pick<Edit, 'kind' | 'put'> | null {
  const { text } = site.token;
  const [truth, boundary, opposite, operator] = [TRUTHS, BOUNDARIES, OPPOSITES, OPERATORS].map(
    (swaps) => swaps.get(text),
  );
  // As an argument it is mostly a setting, such as the `false` of `addEventListener`.
  if (truth) return isIn(site, /^ArgList$/) ? null : { kind: 'opposite', put: truth };
  if (!isIn(site, OPERATIONS)) return null;
  if (boundary) return isSameAtBoundary(site) ? null : { kind: 'boundary', put: boundary };
  if (opposite) return { kind: 'opposite', put: opposite };
  const joinsTexts = operandsOf(site).some((operand) => /["'`]/.test(operand));
  return operator && !joinsTexts ? { kind: 'operator', put: operator } : null;
}

/** A size or a speed that the task does not give is the learner's to choose. */
function otherNumber(site: Site, task: Task): string | null {
  const [, digits, unit = ''] = /^(\d+(?:\.\d+)?)([a-z%]*)$/.exec(site.token.text) ?? [];
  const value = Number(digits);
  // `range(1, 11)` counts to the 10 that the task names.
  const isGiven = task.numbers.has(value) || (!unit && task.numbers.has(value - 1));
  const isStep = value <= 1 && isIn(site, OPERATIONS);
  if (!digits || !(isGiven || isStep)) return null;
  if (!unit && !site.draws) return String(Number((value + 1).toPrecision(12)));
  // Twice a whole turn looks the same, and so does twice nothing.
  const isTurn = site.file.text.slice(site.holders.at(-1)?.from, site.token.from).includes('PI');
  return value === 0 || isTurn ? null : `${value * 2}${unit}`;
}

/** A colour that the task does not name is the learner's to choose, and so is having none. */
function setsFreeColour(statement: string, task: Task): boolean {
  const [, colour] = SETS_COLOUR.exec(statement) ?? [];
  return colour !== undefined && !task.words.has(colour.toLowerCase());
}

/** A task that spells out code, and has no word of this style, does not ask for it. */
function isFreeStyle(declaration: string, { quoted, words }: Task): boolean {
  const own = declaration.toLowerCase().match(/[a-z#][\w#]+/g) ?? [];
  return quoted.length > 0 && !own.some((word) => word !== 'px' && words.has(word));
}

function dropEdit({ token, file }: Site, task: Task): Edit | null {
  const { from, line } = token;
  const to = token.to + (file.text[token.to] === ';' ? 1 : 0);
  const code = file.text.slice(from, to).trim();
  const isWholeLine = code === lineAround(file.text, from);
  if (!DROPPABLE.test(token.text) || code.includes('\n') || DOES_NOTHING.test(code)) return null;
  if (setsFreeColour(code, task)) return null;
  if (token.text === 'Declaration' && isFreeStyle(code, task)) return null;
  // Several declarations of a style often share a line.
  if (!isWholeLine && token.text !== 'Declaration') return null;
  const edit = { kind: 'dropped', from, to: from + code.length, line, put: '' } as const;
  if (isPython(file.path)) return { ...edit, put: 'pass' };
  // An `if` with no braces would take the next line for its own.
  return token.text.endsWith('Statement') ? { ...edit, put: ';' } : edit;
}

function editAt(site: Site, task: Task): Edit | null {
  const { kind, text, from, to, line, isTelling } = site.token;
  if (kind === 'shape') return dropEdit(site, task);
  if (kind === 'number') {
    const put = otherNumber(site, task);
    return put ? { kind: 'constant', put, from, to, line } : null;
  }
  // Other texts are wording, which is the learner's own.
  if (kind === 'string' && isTelling && isIn(site, OPERATIONS) && text !== '__main__')
    return { kind: 'constant', put: 'x', from: to - 1, to: to - 1, line };
  const edit = kind === 'other' ? operatorEdit(site) : null;
  return edit && { ...edit, from, to, line };
}

function editsIn(file: AuthorsFile, task: Task): Edit[] {
  const holders: Token[] = [];
  const edits: Edit[] = [];
  const draws = DRAWS.test(file.text);
  for (const token of file.tokens) {
    const isClosing = token.kind === 'shape' && token.text === '';
    const edit =
      !isClosing && file.newLines.has(token.line) && editAt({ token, holders, file, draws }, task);
    if (edit) edits.push(edit);
    if (isClosing) holders.pop();
    else if (token.kind === 'shape') holders.push(token);
  }
  return edits;
}

function lineAround(text: string, offset: number): string {
  const start = text.slice(0, offset).lastIndexOf('\n') + 1;
  return (text.slice(start).split('\n', 1)[0] ?? '').trim();
}

function applied({ path, text: whole }: AuthorsFile, { kind, from, to, line, put }: Edit): Mutant {
  const text = whole.slice(0, from) + put + whole.slice(to);
  if (kind === 'dropped') return { path, line, text, was: whole.slice(from, to), now: '' };
  return { path, line, text, was: lineAround(whole, from), now: lineAround(text, from) };
}

/** At most `most`, with the kinds in turn, and each kind's spread over the new lines. */
export function mutantsOf(files: readonly AuthorsFile[], task: Task, most: number): Mutant[] {
  const all = files.flatMap((file) => editsIn(file, task).map((edit) => ({ file, edit })));
  const ranked = KINDS.flatMap((kind) => {
    const ofKind = all.filter(({ edit }) => edit.kind === kind);
    const stride = Math.ceil((ofKind.length * KINDS.length) / most);
    const rankOf = (at: number): number => (at % stride) * most + Math.floor(at / stride);
    return ofKind.map((each, at) => ({ ...each, rank: rankOf(at) }));
  });
  return ranked
    .sort((a, b) => a.rank - b.rank)
    .slice(0, most)
    .map(({ file, edit }) => applied(file, edit));
}
