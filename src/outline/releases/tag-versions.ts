import { TreeringError } from '../../base/errors.ts';
import { naturalOrder } from '../../base/words.ts';
import type { Tag } from '../../git/tags.ts';
import {
  compareVersions,
  parseVersion,
  SCHEMES,
  VersionError,
  type Scheme,
  type Version,
} from '../../version/index.ts';

/** The address's parts that bear on versions. An empty one is detected. */
export type VersionChoice = Partial<
  Record<'range' | 'syntax' | 'scheme' | 'format' | 'prefix', string>
>;

export interface Release extends Tag {
  version: Version;
}

export interface TagVersions {
  /** In true order. Where the scheme changes midway, one scheme's releases follow the other's. */
  releases: Release[];
  unparsed: { name: string; reason: string }[];
  /** Such as "semver", or "calver <YYYY>.<0M>, then semver". */
  schemes: string;
  /** The names ahead of the versions, as a monorepo has them: the chosen one first. */
  prefixes: string[];
}

interface Candidate {
  tag: Tag;
  family: string;
  text: string;
  isCalendar: boolean;
}

/** The family of tags that are just a version, or "release-" and one. */
export const PLAIN = 'v';
const GENERIC = /^((release[sd]?|rel|version|ver|tag)[-_/ .]?)?v?\.?$/i;
const NUMERIC_SCHEMES: Scheme[] = ['semver', 'lenient', 'go', 'composer'];
const CALENDAR_FORMATS = ['.', '-', '_']
  .flatMap((dot) =>
    ['<0M>.<0D>', '<0M>.<MICRO>', '<MM>.<MICRO>', '<0M>', '<MINOR>.<MICRO>', '<MINOR>'].map(
      (rest) => `<YYYY>.${rest}`.replaceAll('.', dot),
    ),
  )
  .concat('<YYYY><0M><0D>');

/** Splits a name such as `pkg@1.2.3`, `release-1.2` or `go1.21` ahead of its version. */
function splitName(name: string): { prefix: string; text: string } | null {
  const [, prefix, text] =
    /^(.*[@/]v?)(\d[^/]*)$/i.exec(name) ??
    /^((?:.*?[-_ ])??(?:v\.?)?)(\d+(?:[._-]\d.*|$|-[a-z]+\.?\d*$))/i.exec(name) ??
    /^([a-z]+)(\d+\.\d.*)$/i.exec(name) ??
    [];
  return prefix === undefined || !text ? null : { prefix, text };
}

function candidateOf(tag: Tag): Candidate | null {
  const { prefix = '', text = '' } = splitName(tag.name) ?? {};
  const isCalendar = /^(199|20\d)\d([._-]\d|[01]\d[0-3]\d(\D|$))/.test(text);
  // `step-3` and `issue-123` only count things.
  const isVersion =
    isCalendar ||
    /^\d+[._]\d/.test(text) ||
    (text && prefix && (GENERIC.test(prefix) || /[-_@/]v$/i.test(prefix)));
  if (!isVersion) return null;
  const family = GENERIC.test(prefix) ? PLAIN : prefix.replace(/(?<=[-_@/ ])v$/i, '');
  return {
    tag,
    family,
    text: isCalendar
      ? text
      : text.replace(/^\d+(_\d+)+/, (numbers) => numbers.replaceAll('_', '.')),
    isCalendar,
  };
}

function attempt(
  text: string,
  scheme: Scheme,
  formats: readonly string[],
): { version: Version; format?: string } | VersionError {
  let first: VersionError | undefined;
  for (const format of scheme === 'calver' ? formats : [undefined]) {
    try {
      return { version: parseVersion(text, scheme, { format }), format };
    } catch (error) {
      if (!(error instanceof VersionError)) throw error;
      first ??= error;
    }
  }
  return first as VersionError;
}

/** Reads one run of tags in whichever of the schemes takes the most of them. */
function readRun(
  run: readonly Candidate[],
  choice: VersionChoice,
): Pick<TagVersions, 'releases' | 'unparsed' | 'schemes'> {
  const chosen = SCHEMES.find((scheme) => scheme === choice.scheme);
  const formats = choice.format ? [choice.format] : CALENDAR_FORMATS;
  const options: [Scheme, string[]][] = run[0]?.isCalendar
    ? [
        ['calver', formats],
        ['lenient', []],
        ['calver', [...formats, ...formats.map((format) => `${format}<MODIFIER>`)]],
      ]
    : NUMERIC_SCHEMES.map((scheme) => [scheme, []]);
  let best: ReturnType<typeof readRun> | undefined;
  for (const [scheme, tried] of chosen ? [[chosen, formats] as const] : options) {
    const result: ReturnType<typeof readRun> = { releases: [], unparsed: [], schemes: scheme };
    for (const { tag, text } of run) {
      const parsed = attempt(text, scheme, tried);
      if (parsed instanceof VersionError)
        result.unparsed.push({ name: tag.name, reason: `Not ${scheme}: ${parsed.reason}.` });
      else result.releases.push({ ...tag, version: parsed.version });
      if ('format' in parsed && parsed.format) result.schemes = `calver ${parsed.format}`;
    }
    if (!best || result.releases.length > best.releases.length) best = result;
    if (best.unparsed.length === 0) break;
  }
  best?.releases.sort(
    (a, b) => compareVersions(a.version, b.version) || naturalOrder(a.name, b.name),
  );
  return best ?? { releases: [], unparsed: [], schemes: '' };
}

function spanOf(run: readonly Candidate[]): { first: number; last: number } {
  return run.reduce(
    ({ first, last }, { tag }) => ({
      first: Math.min(first, tag.time),
      last: Math.max(last, tag.time),
    }),
    { first: Infinity, last: 0 },
  );
}

export function readVersions(tags: readonly Tag[], choice: VersionChoice): TagVersions {
  if (choice.scheme && !SCHEMES.some((scheme) => scheme === choice.scheme)) {
    throw new TreeringError(
      'bad-address',
      `There is no version scheme called “${choice.scheme}”.`,
      `Choose one of these: ${SCHEMES.join(', ')}.`,
    );
  }
  const unparsed: TagVersions['unparsed'] = [];
  const families = new Map<string, Candidate[]>();
  for (const tag of tags) {
    const candidate = candidateOf(tag);
    if (!candidate)
      unparsed.push({ name: tag.name, reason: 'It has no version number or date in it.' });
    else if (families.has(candidate.family)) families.get(candidate.family)?.push(candidate);
    else families.set(candidate.family, [candidate]);
  }
  const weight = (family: string): number => {
    const size = families.get(family)?.length ?? 0;
    return family === choice.prefix ? 3e6 : size + (family === PLAIN && size > 1 ? 1e6 : 0);
  };
  const prefixes = [...families.keys()].sort((a, b) => weight(b) - weight(a));

  // A family that ends before the main one begins is the same project under an earlier name.
  const taken: Candidate[][] = [];
  for (const prefix of prefixes) {
    const family = families.get(prefix) ?? [];
    const { first, last } = spanOf(family);
    const isApart = taken.map(spanOf).every((other) => last < other.first || first > other.last);
    if (
      taken.length === 0 ||
      (isApart && !choice.prefix && !prefix.endsWith('@') && family.length > 1)
    )
      taken.push(family);
    else
      unparsed.push(
        ...family.map(({ tag }) => ({
          name: tag.name,
          reason: `It is one of another set of tags, “${prefix}…”.`,
        })),
      );
  }
  const runs = taken
    .flatMap((family) =>
      choice.scheme
        ? [family]
        : [true, false].map((kind) => family.filter(({ isCalendar }) => isCalendar === kind)),
    )
    .filter((run) => run.length > 0)
    .sort((a, b) => spanOf(a).first - spanOf(b).first)
    .map((run) => readRun(run, choice));
  return {
    releases: runs.flatMap(({ releases }) => releases),
    unparsed: [...unparsed, ...runs.flatMap((run) => run.unparsed)].sort((a, b) =>
      naturalOrder(a.name, b.name),
    ),
    schemes: [...new Set(runs.map(({ schemes }) => schemes))].join(', then '),
    prefixes,
  };
}
