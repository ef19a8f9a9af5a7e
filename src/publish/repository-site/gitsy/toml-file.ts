import { parse, TomlError } from 'smol-toml';
import { TreeringError } from '../../../base/errors.ts';
import { isList, isTable, member, type Table, type Value } from '../../../tera/values.ts';

const LONGEST_FILE = 1_000_000;
const DEEPEST = 50;

interface ValueTypes {
  text: string;
  flag: boolean;
  amount: number;
  texts: string[];
  table: Table;
  tables: Table[];
}

const isText = (value: Value): boolean => typeof value === 'string';

const CHECKS: Record<keyof ValueTypes, { description: string; fits(value: Value): boolean }> = {
  text: { description: 'text in quotes', fits: isText },
  flag: { description: 'true or false', fits: (value) => typeof value === 'boolean' },
  amount: {
    description: 'a whole number, 0 or more',
    fits: (value) => Number.isInteger(value) && Number(value) >= 0,
  },
  texts: {
    description: 'a list of texts in quotes',
    fits: (value) => isList(value) && value.every(isText),
  },
  table: { description: 'a table', fits: isTable },
  tables: {
    description: 'a list of tables',
    fits: (value) => isList(value) && value.every(isTable),
  },
};

/** The keys that a table may have, each with the type of its value. */
export type Schema = Record<string, keyof ValueTypes>;
export type SettingsOf<S extends Schema> = { [Key in keyof S]?: ValueTypes[S[Key]] };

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

  /** The keys of `schema` that a table sets, each checked for its type. */
  read<S extends Schema>(table: Table, schema: S, section = ''): SettingsOf<S> {
    const sectionHeading = section ? `${section}]` : '';
    const settings: Record<string, Value> = {};
    for (const [key, type] of Object.entries(schema)) {
      const value = member(table, key);
      if (value === undefined) continue;
      const { description, fits } = CHECKS[type];
      if (!fits(value)) throw this.error(`${key} must be ${description}.`, sectionHeading, key);
      settings[key] = value;
    }
    return settings as SettingsOf<S>;
  }

  #errorAt(line: number, message: string): TreeringError {
    const place = line ? `${this.path}, line ${line}` : this.path;
    return new TreeringError(
      'bad-configuration',
      `${place}: ${message}`,
      'Correct the file, then try again.',
    );
  }

  /** Leaves only what a template can hold: dates become text, and big integers numbers. */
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
