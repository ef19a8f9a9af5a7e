// What the form shows for each kind of check, and how a box's text stands for a key's value.
import { message, type Message } from '../../../messages/messages.ts';
import { KEYS, type Construct, type Key, type TypedCheck } from '../../../outline/checks.ts';
import type { Kind, Row } from './check-list.ts';

interface KindOfCheck {
  name: Message;
  /** In order. `more` are out of sight until they are asked for, or hold something. */
  keys: Key[];
  more: Key[];
  labels?: Partial<Record<Key, Message>>;
}

export const KINDS: Record<Kind, KindOfCheck> = {
  program: {
    name: message('What is typed and what should come out'),
    keys: ['input', 'contains'],
    more: ['lacks', 'matches', 'file', 'hint'],
  },
  page: {
    name: message('What the page should have'),
    keys: ['element', 'atLeast', 'contains', 'style'],
    more: ['input', 'click', 'lacks', 'matches', 'file', 'hint'],
    labels: {
      input: message('First type this into its boxes'),
      contains: message('What it should say'),
      lacks: message('What it should not say'),
    },
  },
  call: {
    name: message('What a function gives back'),
    keys: ['call', 'returns'],
    more: ['contains', 'input', 'file', 'hint'],
  },
  uses: { name: message('What the code should use'), keys: ['uses'], more: ['file', 'hint'] },
  teacher: { name: message('I will mark this'), keys: ['teacher'], more: [] },
  choice: {
    name: message('A question with choices'),
    keys: ['question', 'choices', 'answer'],
    more: ['hint'],
  },
  words: {
    name: message('A question to answer in words'),
    keys: ['question', 'answer', 'teacher'],
    more: ['hint'],
  },
};

const EACH_ON_A_LINE = message('One on each line.');

export const FIELDS: Record<Key, { label: Message; help?: Message }> = {
  question: { label: message('Question') },
  choices: { label: message('Choices'), help: EACH_ON_A_LINE },
  answer: {
    label: message('Answers that count as right'),
    help: message('One on each line. Capitals and spaces do not matter.'),
  },
  file: { label: message('Which program or page'), help: message('Such as game.py') },
  input: { label: message('What is typed'), help: message('A line for each question it asks.') },
  call: { label: message('The call'), help: message('Such as add(2, 3)') },
  returns: { label: message('What it should give back'), help: message('Such as 5') },
  click: {
    label: message('Then press'),
    help: message('The words on a button, a line for each press.'),
  },
  element: { label: message('Element'), help: message('Such as h1, nav a or .score') },
  atLeast: { label: message('At least how many'), help: message('1, if this is empty.') },
  contains: {
    label: message('What should come out'),
    help: message('A few words are enough. Capitals and spaces do not matter.'),
  },
  lacks: { label: message('What should not come out'), help: EACH_ON_A_LINE },
  matches: {
    label: message('A pattern that it should fit'),
    help: message('A regular expression, such as \\d+ years'),
  },
  style: { label: message('How it should look'), help: message('Such as color: teal') },
  uses: { label: message('It should use') },
  teacher: { label: message('What will you look for?'), help: message('Learners are shown this.') },
  hint: { label: message('A hint, for when it goes wrong') },
};

export const CONSTRUCT_NAMES: Record<Construct, Message> = {
  loop: message('any loop'),
  for: message('a for loop'),
  while: message('a while loop'),
  if: message('an if'),
  function: message('a function'),
};

export function keysOf({ kind, typed }: Row, showsMore: boolean): Key[] {
  const { keys, more } = KINDS[kind];
  const offered = more.filter((key) => showsMore || key in typed);
  return [...new Set([...keys, ...offered, ...(Object.keys(typed) as Key[])])];
}

export function textOf(value: TypedCheck[Key] = ''): string {
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) return value.join('\n');
  return Object.entries(value)
    .map(([name, each]) => (each ? `${name}: ${each}` : name))
    .join('\n');
}

export function valueOf(key: Key, text: string): TypedCheck[Key] {
  if (KEYS[key] === 'text') return text.trim();
  // An empty line is an answer to a program too.
  if (key === 'input') return text ? text.replace(/\n$/, '').split('\n') : [];
  const parts = text.split(key === 'style' ? /[;\n]/ : '\n').map((line) => line.trim());
  const lines = parts.filter(Boolean);
  if (key !== 'style') return lines;
  return Object.fromEntries(
    lines.map((line) => {
      const [name = '', ...value] = line.split(':');
      return [name.trim(), value.join(':').trim()];
    }),
  );
}

/** A choice that is right stays so while its words are changed. */
export function withChoices(
  { choices: old = [], answer = [] }: TypedCheck,
  choices: string[],
): TypedCheck {
  const isRight = (choice: string, at: number): boolean => {
    const earlier = old[at] ?? '';
    const isReworded = old.length === choices.length && !choices.includes(earlier);
    return answer.includes(isReworded ? earlier : choice);
  };
  return { choices, answer: [...new Set(choices.filter(isRight))] };
}
