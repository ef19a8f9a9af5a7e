import type { Job } from '../../base/job.ts';
import type { Outgoing } from '../outgoing/decide.ts';
import type { RepositoryView } from '../outgoing/view.ts';
import type { Files } from './book-files.ts';
import type { BookConfig } from './config.ts';
import type { Report } from './report.ts';
import type { Sandbox } from './sandbox/sandbox.ts';
import type { ShellResult } from './sandbox/shell.ts';

/** What a build is given. */
export interface BookInputs {
  files: Files;
  /** A repository by its name, with only these revisions, or with none its default branch. */
  quote(name: string, revisions: readonly string[]): Promise<Outgoing<RepositoryView>>;
  sandbox: Sandbox;
  /** Output that the author pasted, by directive. */
  transcripts: Record<string, string>;
  /** Kept from build to build of the same files, so that a slow command is waited for once. */
  commandResults: Map<string, ShellResult>;
}

export interface BuildContext extends BookInputs {
  config: BookConfig;
  report: Report;
  job: Job;
}
