import { TreeringError } from './errors.ts';

const MB = 1024 * 1024;

export const LIMITS = {
  download: 500 * MB,
  /** How much of a repository is downloaded without being asked for. */
  byItself: 100 * MB,
  export: 2048 * MB,
  unzipped: 2048 * MB,
  object: 200 * MB,
  commits: 100_000,
  sectionDepth: 100,
  filesInStep: 200_000,
  folderDepth: 500,
} as const;

const SHORTER_RANGE = 'Choose a shorter range with From and To.';
const SMALLER_COPY = 'Make a copy of the repository without its largest files, and open that.';

type Refused = Exclude<keyof typeof LIMITS, 'byItself'>;

const REFUSALS: Record<Refused, [message: string, hint: string]> = {
  download: ['This is larger than the limit of 500 MB for one download or file.', SMALLER_COPY],
  export: [
    'This download would be larger than the limit of 2 GB.',
    'Leave out the snapshots, or choose a shorter range with From and To.',
  ],
  unzipped: [
    'Unpacked, this zip is larger than the limit of 2 GB.',
    'Zip only the project’s .git folder, or import a bundle.',
  ],
  object: ['One file in this repository is larger than the limit of 200 MB.', SMALLER_COPY],
  commits: ['This range has more than the limit of 100,000 commits.', SHORTER_RANGE],
  sectionDepth: [
    'Sections here are nested deeper than the limit of 100.',
    'Set Structure to Flat, or close some sections with </s>.',
  ],
  filesInStep: ['This step has more than the limit of 200,000 files and folders.', SHORTER_RANGE],
  folderDepth: ['Folders in this step are nested deeper than the limit of 500.', SHORTER_RANGE],
};

export function checkLimit(limit: Refused, amount: number): void {
  if (amount > LIMITS[limit]) throw new TreeringError('limit', ...REFUSALS[limit]);
}
