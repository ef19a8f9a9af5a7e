import type { Tag } from '../git/tags.ts';
import { message } from '../messages/messages.ts';
import { tagsInRange, type Convention, type Evidence } from './evidence.ts';
import { readFlat } from './flat.ts';
import { splitMessage } from './message.ts';
import { sectionOf, type Step } from './outline.ts';
import { OWN_TITLES } from './own-titles.ts';

/** `v1.2` and `pkg-1.2.3` are versions. */
const PATCH_TAG = /^(?!(?:v|r|go|.*[-_/]v?)\d+\.)([a-z][\w/-]*)\.(\d+)(?:\.(\d+))?$/i;
const SUMMARY_TAG = /^([a-z][\w/-]*)(?:\.(\d+))?\.summary$/i;

export interface Feature {
  name: string;
  /** In numeric order, each with its patches in numeric order. */
  steps: { number: number; patches: Step[] }[];
}

export function patchTags(evidence: Evidence): Tag[] {
  return tagsInRange(evidence).filter(({ name }) => PATCH_TAG.test(name));
}

/** The features of a preparation branch in order of first appearance, and the commits of none. */
export function readFeatures(evidence: Evidence): { features: Feature[]; untagged: Step[] } {
  const tagOn = new Map(
    patchTags(evidence).map(({ name, commit }) => [commit, PATCH_TAG.exec(name)]),
  );
  const found = new Map<string, { step: Step; number: number; patch: number }[]>();
  const untagged: Step[] = [];
  for (const step of readFlat(evidence.history).steps) {
    const [, name, number, patch = '1'] = tagOn.get(step.commit) ?? [];
    if (!name) untagged.push(step);
    else
      found.set(name, [
        ...(found.get(name) ?? []),
        { step, number: Number(number), patch: Number(patch) },
      ]);
  }
  const features = [...found].map(([name, patches]) => {
    patches.sort((a, b) => a.number - b.number || a.patch - b.patch);
    const numbers = [...new Set(patches.map(({ number }) => number))];
    const patchesOf = (number: number): Step[] =>
      patches.filter((each) => each.number === number).map(({ step }) => step);
    return { name, steps: numbers.map((number) => ({ number, patches: patchesOf(number) })) };
  });
  return { features, untagged };
}

export function hasFeatures(evidence: Evidence): boolean {
  return patchTags(evidence).length > 0;
}

/** The prose of a feature, as `name`, or of one of its steps, as `name.3`. */
export function summaryOf(
  tags: readonly Tag[],
  name: string,
): Pick<Step, 'title' | 'prose' | 'summaryTag'> | null {
  const tag = tags.find((each) => each.name === `${name}.summary` && each.message);
  return tag ? { ...splitMessage(tag.message), summaryTag: tag.name } : null;
}

/** Tags `feature.step.patch` or `feature.step` sort the commits into features and steps. */
export const litgit: Convention = {
  fits(evidence) {
    const tagged = new Set(patchTags(evidence).map(({ commit }) => commit));
    // Build numbers look alike, but no feature of theirs begins at its first steps.
    const begins = tagsInRange(evidence).some(({ name }) => Number(PATCH_TAG.exec(name)?.[2]) <= 2);
    const fits = begins && tagged.size > 1 && tagged.size * 2 >= evidence.history.commits.size;
    return fits
      ? message(
          '{n, plural, one {# commit is tagged} other {# commits are tagged}} as feature.step.patch',
          { n: tagged.size },
        )
      : null;
  },

  read(evidence) {
    const { features, untagged } = readFeatures(evidence);
    const steps = features.map(({ name, steps: numbered }) => {
      const inner = numbered.flatMap(({ number, patches }) => {
        const [first] = patches;
        if (!first) return [];
        const step = patches.length > 1 ? gathered(patches, first.title) : first;
        return { ...step, ...summaryOf(evidence.tags, `${name}.${number}`) };
      });
      return { ...gathered(inner, name), ...summaryOf(evidence.tags, name) };
    });
    return {
      steps: untagged.length > 0 ? [...steps, gathered(untagged, OWN_TITLES.notTagged.key)] : steps,
      notes: [],
    };
  },
};

/** Steps with other commits between them have no one diff until they are rolled up. */
function gathered(steps: Step[], title: string): Step {
  const section = sectionOf(steps, title);
  const leaves = steps.flatMap((step) => (step.steps.length > 0 ? step.steps : step));
  const isUnbroken = leaves.every(({ before }, at) => at === 0 || before === leaves[at - 1]?.after);
  return isUnbroken ? section : { ...section, before: section.after };
}

/** On a final branch, a summary tag stands in for the message of the commit that it is on. */
export function withSummaries(steps: readonly Step[], tags: readonly Tag[]): readonly Step[] {
  const summaries = new Map(
    tags
      .filter(({ name, message }) => message && SUMMARY_TAG.test(name))
      // Where a feature's and a step's are on one commit, the step's comes last and wins.
      .sort((a, b) => a.name.split('.').length - b.name.split('.').length)
      .map((tag) => [tag.commit, tag]),
  );
  const apply = (step: Step): Step => {
    const tag = step.commit === step.steps.at(-1)?.commit ? undefined : summaries.get(step.commit);
    return {
      ...step,
      ...(tag && { ...splitMessage(tag.message), summaryTag: tag.name }),
      steps: step.steps.map(apply),
    };
  };
  return summaries.size > 0 ? steps.map(apply) : steps;
}
