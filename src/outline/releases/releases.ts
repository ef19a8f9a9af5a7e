import { TreeringError } from '../../base/errors.ts';
import { count } from '../../base/words.ts';
import { isPreRelease } from '../../version/index.ts';
import type { Convention, Evidence } from '../evidence.ts';
import { sectionOf, type Step } from '../outline.ts';
import { chaptersAtTags } from '../tagged-chapters.ts';
import { readChangelog } from './changelog.ts';
import { chooseRange, homeSyntax } from './range-choice.ts';
import type { Release } from './tag-run.ts';
import { readVersions } from './tag-versions.ts';

function releasesInRange({ tags, history, versions }: Evidence): {
  releases: Release[];
  schemes: string;
} {
  const { releases, schemes } = readVersions(tags, versions);
  return { releases: releases.filter(({ commit }) => history.commits.has(commit)), schemes };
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
      ? `${count(found.length, 'tag')} are versions (${schemes})`
      : null;
  },

  async read(evidence) {
    const { objects, history, versions } = evidence;
    const all = releasesInRange(evidence).releases;
    const { tree } = await objects.commit(history.to);
    const range = versions.range
      ? chooseRange(versions.range, all, {
          asked: versions.syntax,
          home: await homeSyntax(objects, tree),
        })
      : null;
    const matching = new Set(range?.matching ?? all.map(({ name }) => name));
    if (range && matching.size === 0) {
      throw new TreeringError(
        'bad-range',
        `No release here is ${range.meaning}.`,
        'Widen the range. The Versions view lists the releases.',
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
        others.length > 0 && `Also tagged ${others.join(', ')}.`,
      ];
      return chapterOf(inner, tag.name, prose.filter(Boolean).join('\n\n'));
    });
    if (range) {
      const narrowed = `Narrowed to “${versions.range}”, read as ${range.syntax}: ${range.meaning}.`;
      return { steps, notes, narrowed };
    }
    return { steps: rest.length > 0 ? [...steps, chapterOf(rest, 'Unreleased')] : steps, notes };
  },
};
