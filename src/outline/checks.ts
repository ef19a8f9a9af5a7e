// An author's checks: a fenced block marked `check` in a step's prose, which holds a YAML list.
import type * as Yaml from 'yaml';
import { list, message, type Words } from '../messages/messages.ts';
import { Budget } from '../tera/budget.ts';
import { matchesPattern } from '../tera/pattern.ts';
import { checkBlocks, mayHaveChecks, splitLines, type CheckBlock } from './check-blocks.ts';

export { withoutChecks } from './check-blocks.ts';

export const CONSTRUCTS = ['loop', 'for', 'while', 'if', 'function'] as const;
export type Construct = (typeof CONSTRUCTS)[number];

export interface DeclaredCheck {
  /** Where it begins, from 1 in the prose. */
  line: number;
  /** The program or page that it is for, if that is not the one that Result starts with. */
  file?: string;
  /** The lines that are typed to the program, or into the page's boxes. */
  input: string[];
  contains: string[];
  lacks: string[];
  /** A regular expression. */
  matches?: string;
  /** Both as they are written in the program's language. */
  call?: string;
  returns?: string;
  /** The words on each control that is pressed, or a CSS selector for it. */
  click: string[];
  /** A CSS selector, how many must match, and the computed styles that each has. */
  element?: string;
  atLeast: number;
  style: Record<string, string>;
  uses: Construct[];
  question?: string;
  choices: string[];
  /** All the right choices, or with no choices, the answers that are accepted. */
  answer: string[];
  /** Several choices are right, though `answer` was left out. */
  isOfSeveral?: boolean;
  hint?: string;
  /** What a person has to decide. */
  teacher?: string;
  /** Where the answer was left out, this stands in for it. */
  tried?: TriedCheck;
}

/** What a check's words leave open, and the author's own answer settles. */
export interface TriedCheck {
  /** What the call gives, as code: `5` or `"5"`. */
  gives?: string;
  /** The author's program has the check's words only in a prompt. */
  countsPrompts?: boolean;
}

/** For the author. `line` counts from 1 in the prose. */
export interface CheckFault {
  line: number;
  message: Words;
}

/** Whether each key takes one text, one or several, or properties with their values. */
export const KEYS = {
  question: 'text',
  choices: 'list',
  answer: 'list',
  file: 'text',
  input: 'list',
  call: 'text',
  returns: 'text',
  click: 'list',
  element: 'text',
  atLeast: 'text',
  contains: 'list',
  lacks: 'list',
  matches: 'text',
  style: 'pairs',
  uses: 'list',
  teacher: 'text',
  hint: 'text',
} as const;
export type Key = keyof typeof KEYS;

/** A check as it was typed, with only the keys that it has. */
export type TypedCheck = {
  [K in Key]?: { text: string; list: string[]; pairs: Record<string, string> }[(typeof KEYS)[K]];
};

const KEY_NAMES = Object.keys(KEYS) as Key[];
const PAGE_KEYS: Key[] = ['click', 'element', 'atLeast', 'style'];
const QUESTION_KEYS: Key[] = ['question', 'choices', 'answer', 'teacher', 'hint'];
const ASKING_KEYS: Key[] = ['contains', 'lacks', 'matches', 'returns', 'element', 'uses'];

/** Whatever its case, so that `Contains` and `at least` are understood. */
export function keyNamed(name: string): Key | undefined {
  return KEY_NAMES.find((key) => key.toLowerCase() === name.toLowerCase().replace(/[\s_-]/g, ''));
}

/** A block's list. Every value stays the text that was typed, so `007` and `no` are not changed. */
export function parseBlock(yaml: typeof Yaml, { body }: CheckBlock): Yaml.Document {
  const document: Yaml.Document = yaml.parseDocument(body, { schema: 'failsafe' });
  const { contents } = document;
  // A lone check needs no dash.
  if (!contents || yaml.isMap(contents))
    document.contents = document.createNode(contents ? [contents] : []);
  return document;
}

/** A check with a mistake in it is left out, so that it fails no learner. */
export async function readChecks(
  prose: string,
): Promise<{ checks: DeclaredCheck[]; faults: CheckFault[] }> {
  const checks: DeclaredCheck[] = [];
  const faults: CheckFault[] = [];
  if (!mayHaveChecks(prose)) return { checks, faults };
  const yaml = await import('yaml');
  for (const block of checkBlocks(splitLines(prose))) {
    const lineAt = (offset = 0): number =>
      block.start + 1 + block.body.trimEnd().slice(0, offset).split('\n').length;
    const { contents, errors } = parseBlock(yaml, block);
    const [error] = errors;
    if (!block.isClosed) faults.push({ line: block.start + 1, message: NOT_CLOSED });
    if (error || !yaml.isSeq<Yaml.Node>(contents)) {
      const line = lineAt(error?.pos[0]);
      if (block.isClosed) faults.push({ line, message: syntaxMessage(error?.code) });
      continue;
    }
    for (const item of contents.items) {
      const line = lineAt(item.range?.[0]);
      const { typed, mistakes } = readItem(yaml, item, block.body);
      const [first] = mistakes;
      const mistake = first?.message ?? mistakeIn(typed);
      if (mistake) faults.push({ line: first ? lineAt(first.offset) : line, message: mistake });
      else checks.push(completed(typed, line));
    }
  }
  return { checks, faults };
}

const NOT_CLOSED = message('This block has no end. Add a line of ``` after its last check.');
const NOT_A_CHECK = message('Each check begins with a dash and a key, as in “- contains: hello”.');

function syntaxMessage(code: Yaml.ErrorCode | undefined): Words {
  if (!code) return NOT_A_CHECK;
  if (code === 'DUPLICATE_KEY')
    return message('One check has this key twice. Begin the next check with a dash.');
  return message(
    'This line cannot be read. Line up the keys of a check, close each bracket and quote, and put a text that has a colon or a # in "quotes".',
  );
}

/** What can be understood of one item of the list, and where in `body` the rest is. */
export function readItem(
  yaml: typeof Yaml,
  item: Yaml.Node,
  body: string,
): { typed: TypedCheck; mistakes: { offset?: number; message: Words }[] } {
  if (!yaml.isMap<Yaml.Node | null, Yaml.Node | null>(item))
    return { typed: {}, mistakes: [{ offset: item.range?.[0], message: NOT_A_CHECK }] };
  const typed: Record<string, unknown> = {};
  const mistakes = [];
  for (const pair of item.items) {
    const name = String(pair.key);
    const key = keyNamed(name);
    const value = key && valueOf(yaml, key, pair.value, body);
    if (key && value !== null) typed[key] = value;
    else mistakes.push({ offset: pair.key?.range?.[0], message: valueMessage(name, key) });
  }
  return { typed, mistakes };
}

/** YAML takes the end of `You are #1` for a comment. One that is meant has a space after its #. */
export function isCutShort(node: Yaml.Node): boolean {
  return 'type' in node && node.type === 'PLAIN' && /^\S/.test(node.comment ?? '');
}

/** Null where it is not of the kind that the key takes. */
function valueOf(yaml: typeof Yaml, key: Key, node: Yaml.Node | null, body: string): unknown {
  // With nothing after the colon, the value may have been taken for a comment, as `#title` is.
  const isText = (each: unknown): each is Yaml.Scalar<string> =>
    yaml.isScalar(each) && (each.value !== '' || each.type !== 'PLAIN') && !isCutShort(each);
  if (KEYS[key] === 'pairs') {
    if (!yaml.isMap(node) || !node.items.every(({ value }) => isText(value))) return null;
    return Object.fromEntries(node.items.map((pair) => [String(pair.key), String(pair.value)]));
  }
  if (KEYS[key] === 'list') {
    const items: unknown[] = yaml.isSeq(node) ? node.items : [node];
    return items.every(isText) ? items.map(String) : null;
  }
  if (isText(node)) return node.value.replace(/\n$/, '');
  const isCode = key === 'returns' && yaml.isCollection(node) && node.flow;
  return isCode ? body.slice(node.range?.[0], node.range?.[1]) : null;
}

function valueMessage(name: string, key: Key | undefined): Words {
  if (!key) {
    const keys = list(KEY_NAMES, 'commas');
    return message('“{name}” is not a key of a check. These are: {keys}.', { name, keys });
  }
  if (key === 'style')
    return message('“style” needs a value for each property, as in {example}.', {
      example: '{ color: "#f00" }',
    });
  return message(
    '“{key}” needs a text after it. Put one that has a colon, a bracket or a # in "quotes".',
    { key },
  );
}

function mistakeIn(typed: TypedCheck): Words | null {
  const { atLeast = '1', uses = [], matches, contains = [], lacks = [] } = typed;
  const has = (key: Key): boolean => Object.keys(typed[key] ?? {}).length > 0;
  if (has('question') || has('choices') || has('answer')) return mistakeInQuestion(typed);
  if (!/^\d+$/.test(atLeast.trim())) return message('How many there are has to be a whole number.');
  if (!has('element') && (has('style') || has('atLeast')))
    return message('Say which element this is about.');
  if (typed.returns !== undefined && !has('call')) return message('Say which call gives this.');
  if (has('call') && PAGE_KEYS.some(has))
    return message('One check is about a call or about a page. Make two of this one.');
  const unknown = uses.find((each) => !CONSTRUCTS.some((name) => name === each.toLowerCase()));
  if (unknown !== undefined) {
    const known = list(CONSTRUCTS, 'or');
    return message('“uses” takes {known}, and not “{unknown}”.', { known, unknown });
  }
  if (matches && findsPattern(matches, '') === null)
    return message('“{matches}” is not a pattern that can be used here.', { matches });
  if ([...contains, ...lacks].some((text) => !text.trim()))
    return message('An empty text is in everything, so it cannot be checked.');
  if (ASKING_KEYS.some(has) || has('teacher') || typed.returns === '') return null;
  return message('This check does not say what should come out.');
}

function mistakeInQuestion(typed: TypedCheck): Words | null {
  const { question, choices = [], answer = [], teacher } = typed;
  const stray = KEY_NAMES.find((key) => key in typed && !QUESTION_KEYS.includes(key));
  if (stray) return message('“{stray}” does not go with a question.', { stray });
  if (!question?.trim()) return message('The question itself is missing.');
  if (answer.length === 0 && !teacher)
    return message('Give the right answer, or say that you will mark this.');
  if (choices.length === 0) return null;
  if (choices.length === 1) return message('A question needs two choices or more.');
  if (new Set(choices).size < choices.length) return message('Two choices are the same.');
  const unknown = answer.find((each) => !choices.includes(each));
  if (unknown === undefined) return null;
  return message('The answer “{unknown}” is not one of the choices.', { unknown });
}

/** Case aside, and in a way that cannot hang the page. Null where it cannot be told. */
export function findsPattern(pattern: string, text: string): boolean | null {
  try {
    return matchesPattern(`(?im)${pattern}`, text, new Budget());
  } catch {
    return null;
  }
}

/** Code has no curly quotes or no-break spaces, unless a word processor put them in. */
function straightened(typed: string | undefined): string | undefined {
  const code = typed?.replaceAll('\u00a0', ' ');
  if (!code || /["']/.test(code)) return code;
  return code.replace(/[“”„]/g, '"').replace(/[‘’]/g, "'");
}

/** With what an absent key means. */
export function completed(typed: TypedCheck, line = 0): DeclaredCheck {
  const none = {
    input: [],
    contains: [],
    lacks: [],
    click: [],
    choices: [],
    answer: [],
    style: {},
  };
  return {
    ...none,
    ...typed,
    line,
    call: straightened(typed.call),
    element: straightened(typed.element),
    atLeast: Number(typed.atLeast ?? 1),
    uses: (typed.uses ?? []).map((each) => each.toLowerCase() as Construct),
  };
}
