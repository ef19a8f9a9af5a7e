// What a name says of a file: `index-START.html`, `x.solution.1.ts`, `solution/`, `test_x.py`.
import { baseName } from '../../base/paths.ts';
import { roleOfFolder } from '../numbering/names.ts';

export interface Mark {
  /** The name without the mark. Empty for a folder such as `solution`. */
  plain: string;
  role: 'start' | 'answer';
}

const START = 'start|starter|problem|exercise|explainer';
const ANSWER = 'finish(?:ed)?|final|solutions?|soln?|answer|solved|completed?';
/** `01.problem.hello` and `x.solution.2`, and then `x_solution` and `index-START`. */
const BEHIND = new RegExp(
  `\\.(?:(${START})|${ANSWER})(?:\\.\\d+)?(?=\\.|$)|[-_ ](?:(${START})|${ANSWER})(?:[-_]?\\d)?(?=[._-](?:test|spec)$|$)`,
  'i',
);
const AHEAD = /^(?:solution|answer)[-_](?!(?:test|spec)$)/i;
const TEST = /^tests?(?:[-_]|$)|[-_.](?:tests?|spec)$/i;
const CODE =
  /\.(py|[cm]?[jt]sx?|html?|s?css|svelte|vue|rs|go|rb|java|kt|[ch]|cpp|cs|php|swift|sh|sql|lua|exs?|hs|r|ipynb)$/i;

export const isCode = (path: string): boolean => CODE.test(path);
export const stemOf = (name: string): string => name.replace(/(?<=.)\.\w+$/, '');

export function isTest(path: string): boolean {
  return isCode(path) && (TEST.test(stemOf(baseName(path))) || /(^|\/)__tests__\//.test(path));
}

/** `x` for `x.py`, `test_x.py` and `x.spec.js`. */
export const subjectOf = (name: string): string => stemOf(name).replace(TEST, '');

export function markOf(name: string, isFolder: boolean): Mark | null {
  const whole = isFolder ? roleOfFolder(name) : null;
  if (whole) return { plain: '', role: whole === 'end' ? 'answer' : 'start' };
  const stem = isFolder ? name : stemOf(name);
  const ending = name.slice(stem.length);
  const behind = BEHIND.exec(stem);
  if (behind) {
    const role = behind[1] || behind[2] ? 'start' : 'answer';
    return { plain: stem.replace(BEHIND, '') + ending, role };
  }
  if (AHEAD.test(stem)) return { plain: name.replace(AHEAD, ''), role: 'answer' };
  return null;
}

/** `solution.py` beside `exercise.py`: it does not say which file it answers. */
export const isBareAnswer = (name: string): boolean =>
  isCode(name) && /^(solutions?|answer)$/i.test(stemOf(name));

/** `solution2.py` and `index-FINISHED-es5.html` are further answers. */
export const isSpareAnswer = (path: string): boolean =>
  isCode(path) && !isTest(path) && /(^|[-_. ])(solutions?|FINISHED)[-_ \d]/.test(baseName(path));

/** `solution1.py` or `solution1_loop.py`: one of several ways, where there is no plain `solution.py`. */
export const isNumberedAnswer = (name: string): boolean =>
  isSpareAnswer(name) && /^solution[-_ ]?\d/i.test(name);

/** Folders that hold no lessons of the course as it is now. */
export const RETIRED = /^_?(archived?|deprecated|old|wip|drafts?)$/i;
export const NO_LESSONS =
  /^(\..*|node_modules|vendor|dist|build|_*tests?_*|_*(test)?fixtures_*|testdata|generators)$/i;
