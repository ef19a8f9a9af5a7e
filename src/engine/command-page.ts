// What the command and its page in a browser ask of each other. All of it travels as JSON.
import type { TriedSteps } from '../exercise/check/try-ahead.ts';
import type { StepRun } from '../exercise/steps/step-run.ts';
import type { TreeFile } from '../git/files.ts';
import type { CoverWords } from '../publish/paged/cover.ts';
import type { ContentsEntry, ReaderStep } from '../render/tutorial.ts';

/** The command's side: a tutorial to read. */
export interface PageSource {
  contents(): Promise<ContentsEntry[]>;
  step(number: string): Promise<ReaderStep>;
  files(number: string): Promise<TreeFile[]>;
  filesBefore(number: string): Promise<TreeFile[]>;
  read(file: TreeFile): Promise<{ base64: string; encoding: string }>;
}

/** The page's side: what only a browser can do. */
export interface PageTasks {
  checkStep(number: string): Promise<StepRun>;
  tryChecks(): Promise<TriedSteps>;
  /** A JPEG, in base 64. */
  cover(words: CoverWords): Promise<string>;
}
