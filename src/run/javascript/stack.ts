// Where in the step's files an error came from.
import { decodePath, encodePath } from '../../base/paths.ts';
import type { Place } from '../protocol.ts';

/** The folder that the step's files seem to be in. */
export const PROJECT = '/project';

/** V8 writes `at name (file:1:2)`, and the others `name@file:1:2`. */
const FRAME = /^(?:\s+at (?:(.*?) \()?|(.*?)@)(\/project\/\S+):(\d+):(\d+)\)?$/;
const NAMELESS = /(^|[. ])eval( code)?$|<anonymous>/;

/** A `sourceURL` may hold no spaces or quotes. */
export function scriptName(file: string): string {
  return encodePath(file).replaceAll("'", '%27');
}

export function stepPath(file: string): string {
  return file.slice(PROJECT.length + 1);
}

function framesOf(error: unknown): { name: string; file: string; line: number; column: number }[] {
  const lines = String((error as Error | null)?.stack).split('\n');
  const matches = lines.map((line) => FRAME.exec(line)).filter((match) => match !== null);
  return matches.map(([, inV8, inOthers, file = '', line, column]) => ({
    name: inV8 ?? inOthers ?? '',
    file,
    line: Number(line),
    column: Number(column),
  }));
}

export function placeOf(error: unknown): Place {
  const [frame] = framesOf(error);
  return frame ? { path: stepPath(decodePath(frame.file)), line: frame.line } : {};
}

export function headline(error: Error): string {
  const { code } = error as { code?: unknown };
  const name = code === 'ERR_ASSERTION' ? `${error.name} [${code}]` : error.name;
  return error.message ? `${name}: ${error.message}` : String(name);
}

/** In Node's form whatever the browser, and with only the step's own files. */
export function tidyStack(error: Error): string {
  const frames = framesOf(error).map(({ name, file, line, column }) => {
    const place = `${file}:${line}:${column}`;
    return name && !NAMELESS.test(name) ? `    at ${name} (${place})` : `    at ${place}`;
  });
  return [headline(error), ...frames.slice(0, 10)].join('\n');
}

/** For an error about a line that is not running, such as one that cannot be parsed. */
export function pointAt<T extends Error>(error: T, file: string, line: number, column = 0): T {
  error.stack = `${headline(error)}\n    at ${scriptName(file)}:${line}:${column + 1}`;
  return error;
}
