import type { runShell } from './shell.ts';
import { renderTemplate } from './template.ts';

/** Everything from a book that might never end. None of these throws. */
export const tasks = {
  renderTemplate,

  /** For each path, whether each pattern matches it. */
  matchPatterns: (patterns: RegExp[], paths: string[]): boolean[][] =>
    paths.map((path) => patterns.map((pattern) => pattern.test(path))),

  runShell: async (...input: Parameters<typeof runShell>): ReturnType<typeof runShell> =>
    (await import('./shell.ts')).runShell(...input),
};

export type Tasks = typeof tasks;
