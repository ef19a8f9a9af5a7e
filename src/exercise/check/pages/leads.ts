// Reads from a page's code what is worth doing to it: which keys, which events, and what to type.
import type { Leads } from '../../../run/page/visit/actions.ts';
import type { AuthorsFile, CodeFile } from '../step-code.ts';

const TEXTS = [
  ['Robin', 'Oslo', 'Quill', 'Fig'],
  ['Zebedee', 'Lima', 'Juniper', 'Waffle'],
  ['Mango', 'Cairo', 'Ada Lovelace', 'kiwi'],
];
/** All different, and far enough apart that a sum or a difference is none of them. */
const NUMBERS = [
  ['12', '7', '31', '4'],
  ['58', '23', '9', '45'],
  ['3', '20', '76', '15'],
];
const MOST_ROUNDS = 14;
const MOST_KEYS = 6;
const MOST_PRESSES = 12;
const EVENT = /(?:\b|\bon)(key(?:down|up|press)|(?:mouse|pointer)(?:move|down|up)|click|blur)\b/gi;
const NAMED_KEY = /\b(Arrow(?:Left|Right|Up|Down)|Enter|Escape|Backspace|Space|Key[A-Z])\b/g;
const KEYS_BY_CODE: Record<string, string> = {
  13: 'Enter',
  27: 'Escape',
  32: ' ',
  37: 'ArrowLeft',
  38: 'ArrowUp',
  39: 'ArrowRight',
  40: 'ArrowDown',
};
const READS_NUMBERS = /\b(Number|parseInt|parseFloat)\([^)]*value|valueAsNumber|\+[\w.]+\.value/;

/** A variable's first value, in a script or in a component. */
const START = /(?:\w\s*=|\b(?:ref|useState|state)\()\s*(\d+)\b/g;

const distinct = (texts: readonly string[]): string[] => [...new Set(texts)];
const comparedIn = (files: readonly CodeFile[]): string[] =>
  files.flatMap(({ tokens }) =>
    tokens.filter(({ kind, isTelling }) => kind === 'string' && isTelling).map(({ text }) => text),
  );

export function keysIn(files: readonly CodeFile[]): string[] {
  const text = files.map((file) => file.text).join('\n');
  if (!/key(down|up|press)/i.test(text)) return [];
  const named = (text.match(NAMED_KEY) ?? []).map((name) =>
    name.replace('Space', ' ').replace(/^Key(.)/, (_, letter: string) => letter.toLowerCase()),
  );
  const codes = /\.(keyCode|which)\b/.test(text) ? (text.match(/\b\d\d\b/g) ?? []) : [];
  const numbered = codes.flatMap((code) => KEYS_BY_CODE[code] ?? []);
  const letters = comparedIn(files).filter((word) => word.length === 1);
  const keys = distinct([...named, ...numbered, ...letters]).slice(0, MOST_KEYS);
  return keys.length > 0 ? keys : ['a'];
}

/** The numbers on the new lines that compare something. */
function limitsIn(files: readonly AuthorsFile[]): number[] {
  return files.flatMap(({ tokens, newLines }) => {
    const comparing = tokens.filter(({ text }) => /^([<>]=|[!=]==?|if|\?|min|max)$/.test(text));
    const lines = new Set(comparing.map(({ line }) => line));
    const numbers = tokens.filter(
      ({ kind, line }) => kind === 'number' && newLines.has(line) && lines.has(line),
    );
    return numbers.map(({ text }) => Number(text)).filter(Number.isFinite);
  });
}

/** The same for code in a template or an attribute, which is not read as tokens. */
function limitsInMarkup(files: readonly AuthorsFile[]): number[] {
  return files
    .filter(({ path }) => /\.(vue|svelte|html)$/.test(path))
    .flatMap(({ text, newLines }) => text.split('\n').filter((_, at) => newLines.has(at + 1)))
    .filter((line) => /\s[<>]\s|[<>!=]=|\b(min|max)\(/.test(line))
    .flatMap((line) => line.match(/\b\d+\b/g)?.map(Number) ?? []);
}

export function repliesFor(files: readonly CodeFile[]): string[] {
  const isOfNumbers = files.some(({ text }) =>
    /\b(Number|parseInt|parseFloat)\(|\+prompt/.test(text),
  );
  const replies = (isOfNumbers ? NUMBERS : TEXTS).flat();
  return [...replies, ...replies];
}

export function leadsIn(files: readonly AuthorsFile[]): Leads {
  const text = files.map((file) => file.text).join('\n');
  const isOfNumbers = READS_NUMBERS.test(text);
  const limits = [...limitsIn(files), ...limitsInMarkup(files)];
  const near = distinct(limits.flatMap((each) => [each, each - 1, each + 1]).map(String));
  const rounds = NUMBERS.map((numbers, at) => ({
    numbers,
    texts: isOfNumbers ? numbers : (TEXTS[at] ?? []),
  }));
  const [usual = { texts: [], numbers: [] }] = rounds;
  const vary = (word: string, number = usual.numbers[0] ?? ''): void => {
    rounds.push({ texts: usual.texts.with(0, word), numbers: usual.numbers.with(0, number) });
  };
  const keys = keysIn(files);
  for (const word of distinct(comparedIn(files)))
    if (word && word.length <= 20 && !keys.includes(word)) vary(word);
  // A limit on a text is a limit on its length.
  for (const number of near)
    vary(isOfNumbers ? number : 'w'.repeat(Math.min(Math.max(Number(number), 1), 300)), number);
  // An empty field is worth trying only where the author's code can tell one.
  if (/if\s*\(\s*!\w|[!=]==?\s*(''|"")|\.trim\(\)\s*\)/.test(text)) vary('', '');
  // A count may go up to its limit or down to it, and has to be pressed past it.
  const starts = [0, ...[...text.matchAll(START)].map(([, start]) => Number(start))];
  const counted = limits
    .flatMap((limit) => starts.map((start) => Math.abs(limit - start)))
    .filter((distance) => distance <= MOST_PRESSES - 2);
  return {
    events: distinct([...text.matchAll(EVENT)].map(([, type = '']) => type.toLowerCase())),
    keys,
    rounds: rounds.slice(0, MOST_ROUNDS),
    presses: Math.max(3, ...counted.map((distance) => distance + 2)),
  };
}
