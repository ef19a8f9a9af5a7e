import { TreeringError } from '../base/errors.ts';
import { count } from '../base/words.ts';
import type { Convention, Evidence } from './evidence.ts';
import { readFlat } from './flat.ts';
import { gitorial } from './gitorial.ts';
import { litgit, withSummaries } from './litgit.ts';
import { hasMarkers, readMarkers } from './markers.ts';
import { readMerges } from './merges.ts';
import { numberedSubjects, numberedTags } from './numbered.ts';
import { STRUCTURES, type Outline, type Structure } from './outline.ts';
import { releases } from './releases/releases.ts';
import { tortilla } from './tortilla.ts';

const markers: Convention = {
  fits: ({ history }) => (hasMarkers(history) ? 'its titles are marked with <s> and </s>' : null),
  read: ({ history }) => readMarkers(history),
};

const merges: Convention = {
  fits({ history }) {
    const found = [...history.commits.values()].filter(({ parents }) => parents.length > 1).length;
    return found > 0 ? `it has ${count(found, 'merge')}` : null;
  },
  read: ({ history }) => readMerges(history),
};

const flat: Convention = {
  fits: () => 'nothing in it marks chapters',
  read: ({ history }) => readFlat(history),
};

/** In order of preference: an explicit convention, then releases, then merges, then flat. */
const CONVENTIONS: [Structure, Convention][] = [
  ['markers', markers],
  ['subjects', tortilla],
  ['subjects', gitorial],
  ['tags', litgit],
  ['subjects', numberedSubjects],
  ['tags', numberedTags],
  ['releases', releases],
  ['merges', merges],
  ['flat', flat],
];

export function parseStructure(text: string): Structure {
  const structure = STRUCTURES.find((name) => name === text.trim().toLowerCase());
  if (structure) return structure;
  throw new TreeringError(
    'bad-address',
    `Treering cannot read the structure “${text}”.`,
    `Choose one of these: ${STRUCTURES.join(', ')}.`,
  );
}

/** `passOver` is a structure that is still offered, but never chosen unasked. */
export async function readOutline(
  evidence: Evidence,
  asked?: Structure,
  passOver?: Structure,
): Promise<Outline> {
  const judged = CONVENTIONS.map(([structure, convention]) => ({
    structure,
    convention,
    reason: convention.fits(evidence),
  }));
  const wanted = asked ?? (evidence.versions.range ? 'releases' : undefined);
  const eligible = judged.filter(({ structure }) =>
    wanted ? structure === wanted : structure !== passOver,
  );
  const {
    structure = 'flat',
    convention = flat,
    reason,
  } = eligible.find((each) => each.reason) ?? eligible.at(-1) ?? {};
  const found = await convention.read(evidence);
  return {
    ...found,
    steps: convention === litgit ? found.steps : withSummaries(found.steps, evidence.tags),
    from: evidence.history.from,
    to: evidence.history.to,
    structure,
    reason: wanted || !reason ? 'as you asked' : `since ${reason}`,
    alternatives: [
      ...new Set(
        judged
          .filter((each) => each.reason && each.structure !== structure)
          .map((each) => each.structure),
      ),
    ],
  };
}
