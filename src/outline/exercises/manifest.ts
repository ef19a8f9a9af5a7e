// A course's JSON, YAML and front matter. A mistake in one names its file and line.
import { parse as parseJson, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { parseDocument } from 'yaml';
import { extension } from '../../base/paths.ts';
import { message, type Words } from '../../messages/messages.ts';
import { cutFrontMatter } from '../front-matter-block.ts';
import { GuideFault, lineAt } from '../guides/guide.ts';

export type Settings = Readonly<Record<string, unknown>>;

export function parseManifest(path: string, text: string): Settings {
  const data = dataIn(path, text) ?? {};
  if (isSettings(data)) return data;
  throw new GuideFault(path, 1, message('It has to hold names, each with its value.'));
}

/** For a file that the course can be read without. Its mistake is added to `faults`. */
export function parseSettings(path: string, text: string, faults: Words[]): Settings {
  try {
    return parseManifest(path, text);
  } catch (error) {
    if (!(error instanceof GuideFault)) throw error;
    faults.push(error.words);
    return {};
  }
}

export function dataIn(path: string, text: string): unknown {
  if (extension(path) === 'json') return jsonIn(path, text);
  if (/^ya?ml$/.test(extension(path))) return yamlIn(path, text);
  // The line of dashes counts.
  return yamlIn(path, `\n${cutFrontMatter(text).source}`);
}

function jsonIn(path: string, text: string): unknown {
  const errors: ParseError[] = [];
  const data: unknown = parseJson(text, errors);
  const [first] = errors;
  if (!first) return data;
  const cause = printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&');
  throw new GuideFault(
    path,
    lineAt(text, first.offset),
    message('It is not JSON: {cause}.', { cause: cause.toLowerCase() }),
  );
}

function yamlIn(path: string, text: string): unknown {
  const document = parseDocument(text, { prettyErrors: false, uniqueKeys: false });
  // A closing `---` begins a second, empty document.
  const error = document.errors.find(({ code }) => code !== 'MULTIPLE_DOCS');
  if (error) throw new GuideFault(path, lineAt(text, error.pos[0]), `${error.message}.`);
  try {
    return document.toJS();
  } catch (cause) {
    throw new GuideFault(path, 1, `${(cause as Error).message}.`);
  }
}

export function isSettings(value: unknown): value is Settings {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function valueAt(data: unknown, keys: readonly string[]): unknown {
  return keys.reduce((value, key) => (isSettings(value) ? value[key] : undefined), data);
}

/** Empty for anything but a string or a number. */
export function textAt(data: unknown, ...keys: readonly string[]): string {
  const value = valueAt(data, keys);
  return typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
}

export function textsAt(data: unknown, ...keys: readonly string[]): string[] {
  const value = valueAt(data, keys);
  return Array.isArray(value) ? value.map((each) => textAt(each)).filter(Boolean) : [];
}

export function lacksList(path: string, text: string, key: string): GuideFault {
  const line = lineAt(text, text.search(`\\b${key}"?\\s*:`));
  return new GuideFault(path, line, message('“{key}” has to list lessons that exist.', { key }));
}
