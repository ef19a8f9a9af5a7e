import { TreeringError } from '../../base/errors.ts';
import { naturalOrder } from '../../base/words.ts';
import type { Tag } from '../../git/tags.ts';
import { list, message } from '../../messages/messages.ts';
import { SCHEMES, type Scheme } from '../../version/index.ts';
import { PLAIN, readTagName } from './tag-name.ts';
import { readRun, type Candidate, type Release, type UnparsedTag } from './tag-run.ts';

/** The address's parts that bear on versions. An empty one is detected. */
export type VersionChoice = Partial<
  Record<'range' | 'syntax' | 'scheme' | 'format' | 'prefix', string>
>;

export interface TagVersions {
  /** In true order. Where the scheme changes midway, one scheme's releases follow the other's. */
  releases: Release[];
  unparsed: UnparsedTag[];
  /** Such as "semver", or "calver <YYYY>.<0M>, then semver". */
  schemes: string;
  /** The names ahead of the versions, as a monorepo has them: the chosen one first. */
  prefixes: string[];
}

/** The tags that share a prefix. */
interface Family {
  prefix: string;
  candidates: Candidate[];
}

export function readVersions(tags: readonly Tag[], choice: VersionChoice): TagVersions {
  const scheme = choice.scheme ? schemeNamed(choice.scheme) : undefined;
  const { families, unversioned } = groupByFamily(tags);
  families.sort(
    (a, b) => rank(b, choice) - rank(a, choice) || b.candidates.length - a.candidates.length,
  );
  const story = familiesOfOneStory(families, choice);
  const others = families.filter((family) => !story.includes(family));

  const runs = story
    .flatMap(({ candidates }) => (scheme ? [candidates] : splitDatesFromNumbers(candidates)))
    .sort((a, b) => spanOf(a).first - spanOf(b).first)
    .map((candidates) => readRun(candidates, { scheme, format: choice.format }));
  const unparsed = [
    ...unversioned,
    ...others.flatMap(setAside),
    ...runs.flatMap((run) => run.unparsed),
  ];
  return {
    releases: runs.flatMap(({ releases }) => releases),
    unparsed: unparsed.sort((a, b) => naturalOrder(a.name, b.name)),
    schemes: [...new Set(runs.map(({ label }) => label))].join(', then '),
    prefixes: families.map(({ prefix }) => prefix),
  };
}

function schemeNamed(name: string): Scheme {
  const scheme = SCHEMES.find((each) => each === name);
  if (scheme) return scheme;
  throw new TreeringError(
    'bad-address',
    message('There is no version scheme called “{name}”.', { name }),
    message('Choose one of these: {names}.', { names: list(SCHEMES, 'commas') }),
  );
}

function groupByFamily(tags: readonly Tag[]): { families: Family[]; unversioned: UnparsedTag[] } {
  const families = new Map<string, Family>();
  const unversioned: UnparsedTag[] = [];
  for (const tag of tags) {
    const name = readTagName(tag.name);
    if (!name) {
      unversioned.push({
        name: tag.name,
        reason: message('It has no version number or date in it.'),
      });
      continue;
    }
    const family = families.get(name.family) ?? { prefix: name.family, candidates: [] };
    family.candidates.push({ ...name, tag });
    families.set(name.family, family);
  }
  return { families: [...families.values()], unversioned };
}

/** The family that was asked for leads, and then the plain tags, unless there is only one. */
function rank({ prefix, candidates }: Family, choice: VersionChoice): number {
  if (prefix === choice.prefix) return 2;
  return prefix === PLAIN && candidates.length > 1 ? 1 : 0;
}

/** The first family, and each that never overlaps it in time: the same project under another name. */
function familiesOfOneStory(families: readonly Family[], choice: VersionChoice): Family[] {
  const story = families.slice(0, 1);
  if (choice.prefix) return story;
  for (const family of families.slice(1)) {
    const isPackage = family.prefix.endsWith('@');
    if (isPackage || family.candidates.length === 1) continue;
    if (story.every((other) => areApart(family, other))) story.push(family);
  }
  return story;
}

function areApart(one: Family, other: Family): boolean {
  const a = spanOf(one.candidates);
  const b = spanOf(other.candidates);
  return a.last < b.first || a.first > b.last;
}

function spanOf(candidates: readonly Candidate[]): { first: number; last: number } {
  let first = Infinity;
  let last = 0;
  for (const { tag } of candidates) {
    first = Math.min(first, tag.time);
    last = Math.max(last, tag.time);
  }
  return { first, last };
}

function splitDatesFromNumbers(candidates: Candidate[]): Candidate[][] {
  const dates = candidates.filter(({ isCalendar }) => isCalendar);
  const numbers = candidates.filter(({ isCalendar }) => !isCalendar);
  return [dates, numbers].filter((run) => run.length > 0);
}

function setAside({ prefix, candidates }: Family): UnparsedTag[] {
  const reason = message('It is one of another set of tags, “{prefix}…”.', { prefix });
  return candidates.map(({ tag }) => ({ name: tag.name, reason }));
}
