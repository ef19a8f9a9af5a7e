import type { Place } from '../../protocol.ts';
import { LIBRARY_FOLDER, PROJECT_FOLDER } from '../library-format.ts';
import { $B, builtins, isA, None, type Py, str } from './brython.ts';

export interface Failure extends Place {
  message: string;
  trace: string;
}

type Sources = ReadonlyMap<string, string>;

interface Frame {
  file: string;
  line: number;
  scope: string;
}

const MOST_REPEATS = 3;
/** A longer trace would be cut before its last line, which matters most. */
const MOST_FRAMES = 24;
const CAUSED = 'The above exception was the direct cause of the following exception:';
const DURING = 'During handling of the above exception, another exception occurred:';

const shownPath = (file: string): string => file.replace(PROJECT_FOLDER, '');
const isGiven = (value: Py): boolean => value !== undefined && value !== None;

/** Those of the library are left out: its text is not CPython's, and a learner cannot mend it. */
function framesOf(error: Py): Frame[] {
  const frames: Frame[] = [];
  for (let entry = error.__traceback__; isGiven(entry); entry = entry.tb_next) {
    const { __file__: file = LIBRARY_FOLDER, 0: name, 2: module } = entry.tb_frame;
    const scope = name === module ? '<module>' : name;
    if (!file.startsWith(LIBRARY_FOLDER)) frames.push({ file, line: entry.tb_lineno, scope });
  }
  return frames;
}

function lineOf(sources: Sources, file: string, line: number): string {
  return sources.get(file)?.split('\n')[line - 1] ?? '';
}

function listFrames(frames: Frame[], sources: Sources): string[] {
  const runs: { text: string; count: number }[] = [];
  for (const { file, line, scope } of frames) {
    const code = lineOf(sources, file, line).trim();
    const text = `  File "${shownPath(file)}", line ${line}, in ${scope}${code && `\n    ${code}`}`;
    const last = runs.at(-1);
    if (last?.text === text) last.count++;
    else runs.push({ text, count: 1 });
  }
  const lines = runs.flatMap(({ text, count }) => {
    const more = count - MOST_REPEATS;
    const shown = Array<string>(Math.min(count, MOST_REPEATS)).fill(text);
    if (more > 0) shown.push(`  [Previous line repeated ${more} more time${more > 1 ? 's' : ''}]`);
    return shown;
  });
  const surplus = lines.length - MOST_FRAMES;
  if (surplus > 0) lines.splice(MOST_FRAMES / 2, surplus, `  [${surplus} more calls]`);
  return lines;
}

function pointAtSyntax(error: Py, sources: Sources): string[] {
  const file = String(error.filename);
  const text = lineOf(sources, file, error.lineno) || (isGiven(error.text) ? str(error.text) : '');
  const lines = [`  File "${shownPath(file)}", line ${error.lineno}`];
  if (!text.trim()) return lines;
  lines.push(`    ${text.trim()}`);
  const start = error.offset - 1 - (text.length - text.trimStart().length);
  const width = error.end_lineno === error.lineno ? error.end_offset - error.offset : 1;
  if (start >= 0) lines.push(`    ${' '.repeat(start)}${'^'.repeat(width > 0 ? width : 1)}`);
  return lines;
}

/** Among the program's names, and then the built-in ones. */
function nearestName(error: Py): Py {
  const own = $B.offer_suggestions_for_name_error(error);
  if (isGiven(own)) return own;
  return $B.offer_suggestions_for_attribute_error({ name: error.name, obj: $B.imported.builtins });
}

function suggestionFor(error: Py): string {
  let name: Py;
  try {
    if (isA(error, 'NameError')) name = nearestName(error);
    if (isA(error, 'AttributeError')) name = $B.offer_suggestions_for_attribute_error(error);
  } catch {
    // It runs the program's own __dir__ and __getattr__, and is only a courtesy.
  }
  if (isA(error, 'NameError') && $B.stdlib_module_names.includes(error.name))
    return `. Did you forget to import '${error.name}'?`;
  return isGiven(name) && name !== error.name ? `. Did you mean: '${name}'?` : '';
}

function hasSyntaxPlace(error: Py): boolean {
  return isA(error, 'SyntaxError') && typeof error.lineno === 'number';
}

function lastLine(error: Py): string {
  const kind = $B.get_class(error);
  const [module, name] = ['__module__', '__qualname__'].map((key) => $B.$getattr(kind, key));
  const fullName = ['builtins', '__main__'].includes(module) ? name : `${module}.${name}`;
  let text: string;
  try {
    text = str(hasSyntaxPlace(error) ? error.msg : error);
  } catch {
    text = '<exception str() failed>';
  }
  return `${fullName}${text && `: ${text}`}${suggestionFor(error)}`;
}

/** Brython goes on handling an error after a `continue` or a `break`, so the text has to say. */
function isInHandler({ file, line }: Frame, sources: Sources): boolean {
  let depth = Infinity;
  for (const text of sources.get(file)?.split('\n').slice(0, line).reverse() ?? []) {
    const indent = text.search(/\S/);
    if (indent < 0 || indent >= depth || text[indent] === '#') continue;
    if (/^\s*(except|finally)\b/.test(text)) return true;
    depth = indent;
  }
  return false;
}

function traceOf(error: Py, sources: Sources, seen: Set<Py>): string {
  seen.add(error);
  const lines = listFrames(framesOf(error), sources);
  if (lines.length > 0) lines.unshift('Traceback (most recent call last):');
  if (hasSyntaxPlace(error)) lines.push(...pointAtSyntax(error, sources));
  const own = `${[...lines, lastLine(error)].join('\n')}\n`;
  const isCaused = isGiven(error.__cause__);
  const earlier = isCaused ? error.__cause__ : error.__context__;
  const isDuring = framesOf(error).some((frame) => isInHandler(frame, sources));
  const isHidden = !isCaused && (error.suppress_context === true || !isDuring);
  if (!builtins.isinstance(earlier ?? None, builtins.BaseException)) return own;
  if (isHidden || seen.has(earlier) || framesOf(earlier).length === 0) return own;
  return `${traceOf(earlier, sources, seen)}\n${isCaused ? CAUSED : DURING}\n\n${own}`;
}

/** An exception in CPython's words, at the last line of the program's own that it passed. */
export function describeFailure(error: Py, sources: Sources): Failure {
  const places = framesOf(error);
  if (hasSyntaxPlace(error))
    places.push({ file: String(error.filename), line: error.lineno, scope: '' });
  const place = places.findLast(({ file }) => sources.has(file));
  return {
    message: lastLine(error),
    trace: traceOf(error, sources, new Set()),
    path: place && shownPath(place.file),
    line: place?.line,
  };
}
