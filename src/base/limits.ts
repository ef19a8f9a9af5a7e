import { message, type Message } from '../messages/messages.ts';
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

const SHORTER_RANGE = message('Choose a shorter range with From and To.');
const SMALLER_COPY = message(
  'Make a copy of the repository without its largest files, and open that.',
);

type Refused = Exclude<keyof typeof LIMITS, 'byItself'>;

const REFUSALS: Record<Refused, [cause: Message, hint: Message]> = {
  download: [
    message('This is larger than the limit of 500 MB for one download or file.'),
    SMALLER_COPY,
  ],
  export: [
    message('This download would be larger than the limit of 2 GB.'),
    message('Leave out the snapshots, or choose a shorter range with From and To.'),
  ],
  unzipped: [
    message('Unpacked, this zip is larger than the limit of 2 GB.'),
    message('Zip only the project’s .git folder, or import a bundle.'),
  ],
  object: [
    message('One file in this repository is larger than the limit of 200 MB.'),
    SMALLER_COPY,
  ],
  commits: [message('This range has more than the limit of 100,000 commits.'), SHORTER_RANGE],
  sectionDepth: [
    message('Sections here are nested deeper than the limit of 100.'),
    message('Set Structure to Flat, or close some sections with {marker}.', { marker: '</s>' }),
  ],
  filesInStep: [
    message('This step has more than the limit of 200,000 files and folders.'),
    SHORTER_RANGE,
  ],
  folderDepth: [
    message('Folders in this step are nested deeper than the limit of 500.'),
    SHORTER_RANGE,
  ],
};

export function checkLimit(limit: Refused, amount: number): void {
  if (amount > LIMITS[limit]) throw new TreeringError('limit', ...REFUSALS[limit]);
}
