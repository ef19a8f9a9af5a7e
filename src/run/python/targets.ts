import { baseName } from '../../base/paths.ts';
import { isPython } from '../languages.ts';
import type { SourceTree, Target } from '../target.ts';

/** Where things start, the likelier first. */
const MAIN_NAMES = ['main', '__main__', 'app', 'game', 'run', 'start', 'play', 'manage', 'cli'];
const TESTS = /^(test_.*|.*_tests?|tests)$/;
/** These serve a package or a tool, and do nothing by themselves. */
const NOT_A_PROGRAM = /^(__init__|conftest|setup)$/;

const nameOf = (path: string): string => baseName(path).slice(0, -'.py'.length).toLowerCase();

function rank(path: string): number {
  const index = MAIN_NAMES.indexOf(nameOf(path));
  return index < 0 ? MAIN_NAMES.length : index;
}

const depthOf = (path: string): number => path.split('/').length;

export function pythonTargets({ paths, tests = [] }: SourceTree): Target[] {
  return paths
    .filter((path) => isPython(path) && !NOT_A_PROGRAM.test(nameOf(path)))
    .sort((a, b) => depthOf(a) - depthOf(b) || rank(a) - rank(b))
    .map((path) => ({
      runner: 'python',
      kind: TESTS.test(nameOf(path)) || tests.includes(path) ? 'tests' : 'program',
      path,
      runtimes: ['python', 'python-worker'],
      isMain: rank(path) < MAIN_NAMES.length && !tests.includes(path),
    }));
}
