import type { Project } from '../project.ts';

/** One of a project's files, as JavaScript whose imports are still as they were written. */
export interface Compiled {
  code: string;
  /** A source map's, where lines have moved. */
  mappings?: string;
  /** The language of `code`, where it has still to be compiled itself. */
  language?: 'ts' | 'tsx' | 'jsx';
  /** `module` is the name by which a component knows the sheet's classes. */
  styles?: { css: string; module?: string }[];
}

/** A runtime is a bundle apart, so it shares no class of errors with the build. */
export interface Refusal {
  problem: string;
  line?: number;
}

/** The default export of a compiler's runtime. */
export type Compiler = (source: string, path: string, project: Project) => Compiled | Refusal;
