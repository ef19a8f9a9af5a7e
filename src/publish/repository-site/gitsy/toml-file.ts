import { parse, TomlError } from 'smol-toml';
import { TreeringError } from '../../../base/errors.ts';
import { isList, isTable, member, type Table, type Value } from '../../../tera/values.ts';

const LONGEST_FILE = 1_000_000;
const DEEPEST = 50;

const KINDS = {
  text: ['text in quotes', (value: Value): value is string => typeof value === 'string'],
  flag: ['true or false', (value: Value): value is boolean => typeof value === 'boolean'],
  amount: [
    'a whole number, 0 or more',
    (value: Value): value is number => Number.isInteger(value) && Number(value) >= 0,
  ],
  texts: [
    'a list of texts in quotes',
    (value: Value): value is string[] =>
      isList(value) && value.every((item) => typeof item === 'string'),
  ],
  table: ['a table', (value: Value): value is Table => isTable(value)],
  tables: [
    'a list of tables',
    (value: Value): value is Table[] => isList(value) && value.every(isTable),
  ],
} as const;

export type Schema = Record<string, keyof typeof KINDS>;
type Checked<Guard> = Guard extends ((value: Value) => value is infer T extends Value) ? T : never;
export type Read<S extends Schema> = { [Key in keyof S]?: Checked<(typeof KINDS)[S[Key]][1]> };

/** A parsed TOML file that can still say on which line something stands. */
export class TomlFile {
  readonly path: string;
  readonly root: Table;
  /** Comments are blanked, since a configuration's comments are full of example settings. */
  readonly #lines: string[];

  constructor(path: string, text: string) {
    this.path = path;
    this.#lines = text.split('\n').map((line) => (line.trimStart().startsWith('#') ? '' : line));
    if (text.length > LONGEST_FILE)
      throw this.error('This file is longer than the limit of 1,000,000 characters.');
    try {
      this.root = this.#plain(parse(text, { integersAsBigInt: 'asNeeded' }), 0) as Table;
    } catch (error) {
      if (!(error instanceof TomlError)) throw error;
      const reason = error.message.split('\n')[0]?.replace(/^Invalid TOML document: /, '');
      throw this.#errorAt(error.line, `This is not valid TOML: ${reason}.`);
    }
  }

  /** `landmarks` lead to the line: each is looked for from where the one before it stands. */
  error(message: string, ...landmarks: string[]): TreeringError {
    let line = -1;
    for (const landmark of landmarks.filter(Boolean)) {
      const found = this.#lines.findIndex(
        (text, index) => index >= line && text.includes(landmark),
      );
      line = Math.max(found, line);
    }
    return this.#errorAt(line + 1, message);
  }

  /** The keys of `schema` that a table sets, each checked for its kind. */
  read<S extends Schema>(table: Table, schema: S, section = ''): Read<S> {
    const entries = Object.entries(schema).flatMap(([key, kind]) => {
      const [description, fits] = KINDS[kind];
      const value = member(table, key);
      if (value === undefined) return [];
      if (!fits(value))
        throw this.error(`${key} must be ${description}.`, section && `${section}]`, key);
      return [[key, value]];
    });
    return Object.fromEntries(entries) as Read<S>;
  }

  #errorAt(line: number, message: string): TreeringError {
    const place = line ? `${this.path}, line ${line}` : this.path;
    return new TreeringError(
      'bad-configuration',
      `${place}: ${message}`,
      'Correct the file, then choose it again.',
    );
  }

  #plain(value: unknown, depth: number): Value {
    if (depth > DEEPEST)
      throw this.error(`Tables here are nested deeper than the limit of ${DEEPEST}.`);
    if (value instanceof Date) return value.toISOString();
    if (Array.isArray(value)) return value.map((item) => this.#plain(item, depth + 1));
    if (typeof value === 'bigint') return Number(value);
    if (typeof value !== 'object' || !value) return value as Value;
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, this.#plain(item, depth + 1)]),
    );
  }
}
