import { naturalOrder } from '../../base/words.ts';
import type { Tag } from '../../git/tags.ts';
import { message, type Message } from '../../messages/messages.ts';
import {
  compareVersions,
  parseVersion,
  VersionError,
  type Scheme,
  type Version,
} from '../../version/index.ts';
import type { TagName } from './tag-name.ts';

export interface Candidate extends TagName {
  tag: Tag;
}

export interface Release extends Tag {
  version: Version;
}

export interface UnparsedTag {
  name: string;
  reason: Message;
}

/** Tags of one family that are all dates or all numbers, read in one scheme. */
export interface Run {
  releases: Release[];
  unparsed: UnparsedTag[];
  /** Such as "semver" or "calver <YYYY>.<0M>". */
  label: string;
}

/** A scheme, with the formats to try in turn if it is `calver`. */
interface Trial {
  scheme: Scheme;
  formats?: readonly string[];
}

const NUMERIC_SCHEMES: Scheme[] = ['semver', 'lenient', 'go', 'composer'];
const DOTTED_FORMATS = [
  '<YYYY>.<0M>.<0D>',
  '<YYYY>.<0M>.<MICRO>',
  '<YYYY>.<MM>.<MICRO>',
  '<YYYY>.<0M>',
  '<YYYY>.<MINOR>.<MICRO>',
  '<YYYY>.<MINOR>',
];
const CALENDAR_FORMATS = [
  ...DOTTED_FORMATS,
  ...DOTTED_FORMATS.map((format) => format.replaceAll('.', '-')),
  ...DOTTED_FORMATS.map((format) => format.replaceAll('.', '_')),
  '<YYYY><0M><0D>',
];

/** In the scheme asked for, or else in whichever takes the most of the tags. Oldest first. */
export function readRun(
  candidates: readonly Candidate[],
  asked: { scheme?: Scheme; format?: string },
): Run {
  const formats = asked.format ? [asked.format] : CALENDAR_FORMATS;
  const trials = asked.scheme
    ? [{ scheme: asked.scheme, formats }]
    : trialsFor(candidates, formats);
  let best: Run | undefined;
  for (const trial of trials) {
    const run = readWith(trial, candidates);
    if (!best || run.releases.length > best.releases.length) best = run;
    if (best.unparsed.length === 0) break;
  }
  if (!best) throw new Error('No version scheme was tried.');
  best.releases.sort(
    (a, b) => compareVersions(a.version, b.version) || naturalOrder(a.name, b.name),
  );
  return best;
}

function trialsFor(candidates: readonly Candidate[], formats: string[]): Trial[] {
  if (!candidates[0]?.isCalendar) return NUMERIC_SCHEMES.map((scheme) => ({ scheme }));
  const withModifier = formats.map((format) => `${format}<MODIFIER>`);
  return [
    { scheme: 'calver', formats },
    // Ahead of modifiers, since it puts 2021.03-rc1 before 2021.03.
    { scheme: 'lenient' },
    { scheme: 'calver', formats: [...formats, ...withModifier] },
  ];
}

function readWith(trial: Trial, candidates: readonly Candidate[]): Run {
  const run: Run = { releases: [], unparsed: [], label: trial.scheme };
  for (const { tag, text } of candidates) {
    const version = parseWith(trial, text);
    if (version instanceof VersionError) {
      run.unparsed.push({
        name: tag.name,
        reason: message('Not {scheme}: {reason}.', {
          scheme: trial.scheme,
          reason: version.reason,
        }),
      });
      continue;
    }
    run.releases.push({ ...tag, version });
    if (version.format) run.label = `calver ${version.format}`;
  }
  return run;
}

/** In the first format that fits; failing that, what was wrong with the first. */
function parseWith({ scheme, formats = [] }: Trial, text: string): Version | VersionError {
  const first = tryParse(text, scheme, formats[0]);
  if (scheme !== 'calver' || !(first instanceof VersionError)) return first;
  for (const format of formats.slice(1)) {
    const version = tryParse(text, scheme, format);
    if (!(version instanceof VersionError)) return version;
  }
  return first;
}

function tryParse(text: string, scheme: Scheme, format?: string): Version | VersionError {
  try {
    return parseVersion(text, scheme, { format });
  } catch (error) {
    if (error instanceof VersionError) return error;
    throw error;
  }
}
