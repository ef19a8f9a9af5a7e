// Code that is added to a file, so that a run tells which branches it took and what its functions did.
// It reports in the program's own output, between two signs that no keyboard types.
import { isPython, isScript } from '../../run/languages.ts';
import type { Branch } from '../../syntax/outline-code.ts';
import type { Attempt } from '../attempt.ts';
import type { AuthorsFile } from './step-code.ts';
import { asCode, type Language, type Value } from './values.ts';

export type Report =
  | { branch: string }
  | { called: string; with: Value[] }
  | { begins: number }
  /** `after` is what became of the arguments. */
  | { result: Value; after: Value[] }
  | { error: string };

// eslint-disable-next-line no-control-regex -- These are the two signs.
const REPORT = /\x1e([^\x1f]*)\x1f\n?/g;

/** The learner may have named a variable `list` or `str`. */
const PYTHON = String.raw`
import builtins as _b, sys as _sys
_taken = _b.set()
_calls = {}
def _tell(text):
    _sys.stdout.write("\x1e" + text + "\x1f")
def _show(v, depth=0):
    def each(items):
        return [_show(item, depth + 1) for item in items]
    def row(texts):
        return "[" + ",".join(texts) + "]"
    if v is None or v is True or v is False:
        return {None: "null", True: "true", False: "false"}[v]
    if _b.isinstance(v, (_b.int, _b.float)) and v == v and _b.abs(v) < 1e300:
        return _b.repr(v)
    if _b.isinstance(v, _b.str):
        return '"' + "".join(c if c >= " " and c not in '"\\' else "\\u%04x" % _b.ord(c) for c in v) + '"'
    if depth < 8 and _b.isinstance(v, _b.list):
        return row(each(v))
    if depth < 8 and _b.isinstance(v, _b.tuple):
        return '{"tuple":' + row(each(v)) + "}"
    if depth < 8 and _b.isinstance(v, (_b.set, _b.frozenset)):
        return '{"set":' + row(_b.sorted(each(v))) + "}"
    if depth < 8 and _b.isinstance(v, _b.dict):
        return '{"dict":' + row(_b.sorted(row(each(pair)) for pair in v.items())) + "}"
    return '{"other":' + _show(_b.type(v).__name__) + "}"
def _took(branch, name=None, values=None):
    if branch not in _taken:
        _taken.add(branch)
        _tell('{"branch":' + _show(branch) + "}")
    if name and _calls.get(name, 0) < 4:
        _calls[name] = _calls.get(name, 0) + 1
        _tell('{"called":' + _show(name) + ',"with":' + _show(values) + "}")
def _try(number, find, values):
    _taken.clear()
    _tell('{"begins":%d}' % number)
    try:
        result = find()(*values)
        _tell('{"result":' + _show(result) + ',"after":' + _show(values) + "}")
    except _b.Exception as error:
        _tell('{"error":' + _show(_b.type(error).__name__ + ": " + _b.str(error)) + "}")
`;

const JAVASCRIPT = String.raw`
;var _taken, _calls;
function _tell(report) {
  console.log('%s', '\x1e' + JSON.stringify(report) + '\x1f');
}
function _show(v, depth = 0) {
  const each = (items) => [...items].map((item) => _show(item, depth + 1));
  if (v === undefined || v === null) return null;
  if (['string', 'boolean'].includes(typeof v) || Number.isFinite(v)) return v;
  if (depth < 8 && Array.isArray(v)) return each(v);
  if (depth < 8 && v instanceof Set) return { set: each(v).sort() };
  if (depth < 8 && v.constructor === Object) return { dict: Object.keys(v).sort().map((key) => each([key, v[key]])) };
  return { other: typeof v === 'number' ? String(v) : typeof v };
}
function _took(branch, name, values) {
  _taken ??= new Set();
  _calls ??= new Map();
  if (!_taken.has(branch)) _tell({ branch });
  _taken.add(branch);
  if (name && (_calls.get(name) ?? 0) < 4) _tell({ called: name, with: _show(values) });
  _calls.set(name, (_calls.get(name) ?? 0) + 1);
}
function _try(begins, find, values) {
  _taken?.clear();
  _tell({ begins });
  try {
    _tell({ result: _show(find()(...values)), after: _show(values) });
  } catch (error) {
    _tell({ error: String(error) });
  }
}
`;

export const languageOf = (path: string): Language => (isPython(path) ? 'python' : 'javascript');
const TOOLS = { python: PYTHON, javascript: JAVASCRIPT };

/** Those that the step adds or changes. */
export function newBranches({ branches, newLines }: AuthorsFile): Branch[] {
  return branches.filter(({ firstLine, lastLine }) =>
    [...newLines].some((line) => line >= firstLine && line <= lastLine),
  );
}

export const branchName = (path: string, { at }: Branch): string => `${path}:${at}`;

/** A page or a component has no end at which to add the tools. */
const probeInMarkup = (name: string): string =>
  String.raw`void ((globalThis._seen ??= {})[${name}] ??= [console.log('%s', '\x1e' + JSON.stringify({ branch: ${name} }) + '\x1f')])`;

/** The author's file, reporting each new branch that it takes and each call of a new function. */
export function withProbes(file: AuthorsFile): string {
  const { path, text } = file;
  const language = languageOf(path);
  const isInMarkup = !isPython(path) && !isScript(path);
  const insertions = newBranches(file).flatMap((branch): [at: number, code: string][] => {
    const { at, wraps, function: own } = branch;
    const about = own ? `, "${own.name}", [${own.parameters.join(', ')}]` : '';
    const name = JSON.stringify(branchName(path, branch));
    const probe = isInMarkup ? probeInMarkup(name) : `_took(${name}${about})`;
    if (language === 'python') {
      const margin = text.slice(text.lastIndexOf('\n', at - 1) + 1, at);
      return [[at, margin.trim() ? `${probe}; ` : `${probe}\n${margin}`]];
    }
    if (!wraps) return [[at, `${probe};`]];
    const [open, close] = wraps.isExpression ? [`(${probe}, `, ')'] : [`{${probe};`, '}'];
    return [
      [at, open],
      [wraps.to, close],
    ];
  });
  let probed = text;
  for (const [at, code] of insertions.sort(([a], [b]) => b - a))
    probed = probed.slice(0, at) + code + probed.slice(at);
  if (isInMarkup) return probed;
  // JavaScript's functions can be called from above, and its first line may be special.
  return language === 'python' ? TOOLS.python + probed : probed + TOOLS.javascript;
}

/** To follow a file's own text, so that its lines keep their numbers. */
export function callingCode(
  name: string,
  calls: readonly Value[][],
  language: Language,
  hasTools = false,
): string {
  const find = language === 'python' ? `lambda: ${name}` : `() => ${name}`;
  const lines = calls.map((values, at) => `_try(${at}, ${find}, ${asCode(values, language)})`);
  return `\n${hasTools ? '' : TOOLS[language]}\n${lines.join(language === 'python' ? '\n' : ';\n')}\n`;
}

/** All that a run printed, as text and reports in their order. A prompt is left out. */
export function readOutput({ output }: Attempt): (string | Report)[] {
  const parts: (string | Report)[] = [];
  let line = '';
  for (const { text, kind } of output) {
    if (kind === 'typed') line = '';
    if (kind !== 'printed') continue;
    for (const [index, piece] of text.split(REPORT).entries()) {
      if (index % 2 === 1) {
        parts.push(parsed(piece));
        continue;
      }
      const lines = (line + piece).split('\n');
      line = lines.pop() ?? '';
      parts.push(...lines);
    }
  }
  return line ? [...parts, line] : parts;
}

/** A learner's program can print the signs too. */
function parsed(text: string): string | Report {
  try {
    const report: unknown = JSON.parse(text);
    return report && typeof report === 'object' ? (report as Report) : text;
  } catch {
    return text;
  }
}

/** As Result would show it, typed lines too. */
export function shownOutput({ output }: Attempt): string {
  return output
    .map(({ text }) => text)
    .join('')
    .replace(REPORT, '')
    .trimEnd();
}
