import { TreeringError } from '../../base/errors.ts';
import { firstFew, sentences } from '../../base/words.ts';
import type { History } from '../../git/history.ts';
import { message, type Message } from '../../messages/messages.ts';
import { isPreRelease } from '../../version/index.ts';
import type { Convention, Evidence } from '../evidence.ts';
import { claimInOrder } from '../flat.ts';
import { sectionOf, type Outline, type Step } from '../outline.ts';
import { OWN_TITLES } from '../own-titles.ts';
import { chaptersAtTags } from '../tagged-chapters.ts';
import { readChangelog } from './changelog.ts';
import { chooseRange, homeSyntax } from './range-choice.ts';
import type { Release } from './tag-run.ts';
import { readVersions } from './tag-versions.ts';

const MOST_NAMED = 8;

function releasesInRange({ tags, history, versions }: Evidence): {
  releases: Release[];
  /** Those on other branches, or outside From and To. */
  outside: Release[];
  schemes: string;
} {
  const { releases, schemes } = readVersions(tags, versions);
  return {
    releases: releases.filter(({ commit }) => history.commits.has(commit)),
    outside: releases.filter(({ commit }) => !history.commits.has(commit)),
    schemes,
  };
}

function alsoMatching(names: readonly string[]): Message {
  const listed = firstFew(MOST_NAMED, names);
  return message(
    'It matches {n, plural, one {# release} other {# releases}} outside this history: {listed}.',
    { n: names.length, listed },
  );
}

/** From just before `first` to the last of `shown`, by their tags where they have one. */
function spanOf(
  history: History,
  first: string,
  shown: readonly Release[],
  all: readonly Release[],
): Outline['span'] {
  const parent = history.commits.get(first)?.parents[0] ?? '';
  const from = history.commits.has(parent) ? parent : (history.from ?? '');
  const last = shown.at(-1);
  const held = new Set<string>();
  if (last) claimInOrder(history, last.commit, held);
  // Releases from branches that were merged later have no last one that holds them all.
  const to = last && shown.every(({ commit }) => held.has(commit)) ? last.name : history.to;
  return { from: all.findLast(({ commit }) => commit === from)?.name ?? from, to };
}

/** A release that is one merge with its name and words, as the editor saves it, is not shown twice. */
function chapterOf(steps: Step[], name: string, prose = ''): Step {
  const [only] = steps;
  const isRetold = only?.prose && `${only.title}: `.startsWith(`${name}: `);
  if (isRetold && steps.length === 1 && only.steps.length > 0) return only;
  return sectionOf(steps, name, prose);
}

/** A chapter for each release, and a last one for what is not released yet. */
export const releases: Convention = {
  fits(evidence) {
    const { releases: found, schemes } = releasesInRange(evidence);
    return new Set(found.map(({ commit }) => commit)).size > 1
      ? message('{n, plural, one {# tag is a version} other {# tags are versions}} ({schemes})', {
          n: found.length,
          schemes,
        })
      : null;
  },

  async read(evidence) {
    const { objects, history, versions } = evidence;
    const { releases: all, outside } = releasesInRange(evidence);
    const { tree } = await objects.commit(history.to);
    const range = versions.range
      ? chooseRange(versions.range, [...all, ...outside], {
          asked: versions.syntax,
          home: await homeSyntax(objects, tree),
        })
      : null;
    const matching = new Set(range?.matching ?? all.map(({ name }) => name));
    const shown = all.filter(({ name }) => matching.has(name));
    const missed = outside.map(({ name }) => name).filter((name) => matching.has(name));
    if (range && shown.length === 0) {
      throw new TreeringError(
        'bad-range',
        message('No release here is {meaning}.', { meaning: range.meaning }),
        missed.length > 0
          ? sentences([alsoMatching(missed), message('The Versions view leads to them.')])
          : message('Widen the range. The Versions view lists the releases.'),
      );
    }

    // A pre-release that the range leaves out is still on the way to its release.
    const borders = all.filter(({ name, version }) => matching.has(name) || !isPreRelease(version));
    const { chapters, rest, notes } = chaptersAtTags(history, borders, 1);
    const changelog = await readChangelog(objects, tree);
    const steps = chapters.flatMap(({ tag: last, aliases, steps: inner }) => {
      const tag = [...aliases, last].findLast(({ name }) => matching.has(name));
      if (!tag) return [];
      const others = [...aliases, last].filter((each) => each !== tag).map(({ name }) => name);
      const entry = changelog.get(tag.version.original) ?? changelog.get(String(tag.version));
      const saysLittle =
        entry &&
        /^\W*((release[sd]?|version|tag(ged|ging)?)\W*)*\S*\d\S*( release)?\s*$/i.test(
          tag.message.slice(0, 200),
        );
      const prose = [
        saysLittle ? '' : tag.message,
        entry,
        // eslint-disable-next-line no-restricted-syntax -- It is stored with the author's text, and `splitProse` finds it to translate.
        others.length > 0 && `Also tagged ${others.join(', ')}.`,
      ];
      return chapterOf(inner, tag.name, prose.filter(Boolean).join('\n\n'));
    });
    if (range) {
      const read = message('Narrowed to “{range}”, read as {syntax}: {meaning}.', {
        range: versions.range ?? '',
        syntax: range.syntax,
        meaning: range.meaning,
      });
      const narrowed = missed.length > 0 ? sentences([read, alsoMatching(missed)]) : read;
      const opening = chapters.find(({ tag, aliases }) =>
        [tag, ...aliases].some(({ name }) => matching.has(name)),
      );
      const span = spanOf(history, opening?.steps[0]?.commit ?? '', shown, all);
      return { steps, notes, narrowed, span };
    }
    return {
      steps: rest.length > 0 ? [...steps, chapterOf(rest, OWN_TITLES.unreleased.key)] : steps,
      notes,
    };
  },
};
