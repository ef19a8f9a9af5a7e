// The ways in which beginners' courses ask for a line without callbacks.
import { readLineNow } from './stdin.ts';
import { stdout } from './stdout.ts';

function ask(question: unknown = ''): string | null {
  stdout.write(String(question));
  return readLineNow();
}

function orDefault(line: string | null, fallback: unknown): string | null {
  return line === '' && typeof fallback === 'string' ? fallback : line;
}

const isYes = (line: string | null): boolean => /^\s*(y|ok)/i.test(line ?? '');

/** A browser's dialogs. */
export const dialogs = {
  prompt: (question = '', fallback?: string): string | null =>
    orDefault(ask(String(question).replace(/\S$/, '$& ')), fallback),
  confirm: (question = ''): boolean => isYes(ask(`${question} [y/n] `)),
  alert(message = ''): void {
    stdout.write(`${message}\n`);
  },
};

/** The package prompt-sync. */
export function promptSync(): object {
  const prompt = (question?: string, fallback?: unknown): string | null =>
    orDefault(ask(question), fallback);
  return Object.assign(prompt, { hide: ask });
}

function askForNumber(question: string, parse: (text: string) => number): number {
  for (;;) {
    const number = parse(ask(question) ?? '');
    if (!Number.isNaN(number)) return number;
    stdout.write('Please type a number.\n');
  }
}

/** The package readline-sync. Its single keys are whole lines here. */
export const readlineSync = {
  question: (question?: string, options?: { defaultInput?: string }): string =>
    orDefault(ask(question), options?.defaultInput)?.trim() ?? '',
  prompt: (): string => ask('> ')?.trim() ?? '',
  questionInt: (question: string): number => askForNumber(question, parseInt),
  questionFloat: (question: string): number => askForNumber(question, parseFloat),
  keyIn: (question?: string): string => ask(question)?.charAt(0) ?? '',
  keyInYN: (question = ''): boolean => isYes(ask(`${question} [y/n]: `)),
  keyInYNStrict: (question = ''): boolean => isYes(ask(`${question} [y/n]: `)),
  keyInSelect(items: unknown[], question = 'Choose one from list'): number {
    const menu = items.map((item, index) => `[${index + 1}] ${item}\n`).join('');
    stdout.write(`\n${menu}[0] CANCEL\n\n`);
    const inRange = (text: string): number =>
      /^\d+$/.test(text) && Number(text) <= items.length ? Number(text) : NaN;
    return askForNumber(`${question} [1...${items.length} / 0]: `, inRange) - 1;
  },
};
