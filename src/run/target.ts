/** Something in a tree that can be run. */
export interface Target {
  /** The runtime whose default export is the `Runner`. */
  runner: string;
  /** A page may need a build first. */
  kind: 'page' | 'program' | 'tests';
  /** The page, the program's first file, or the file of tests. */
  path: string;
  /** All that it needs, the runner among them. Each is a name in tools/runtimes.ts. */
  runtimes: string[];
  /** Whether its name or its project says that things start here, as `main.py` does. */
  isMain: boolean;
  /** For a project: its folder, with a slash; empty for the root. */
  root?: string;
}

/** A tree without its dependencies' folders. */
export interface SourceTree {
  paths: readonly string[];
  text(path: string): Promise<string>;
  /** The files that a course says are tests, whatever their names. */
  tests?: readonly string[];
}

/** An export asks this of every step, so it goes by names, and reads only the odd manifest. */
export type FindTargets = (tree: SourceTree) => Target[] | Promise<Target[]>;

export function runtimePath(name: string): string {
  return `site/run/${name}.js`;
}

/** The folders of other people's code, and hidden ones. */
export const NOT_SOURCE =
  /(^|\/)(\.[^/]+|node_modules|bower_components|site-packages|venv|__pycache__)\//;

export function isRuntimePath(path: string): boolean {
  return path.startsWith('site/run/');
}
