// litgit's preparation branch: one line of commits, tagged by feature and step.
import type { Identity } from '../../git/raw-commit.ts';
import { tagObject } from '../../git/summary-tags.ts';
import type { Evidence } from '../../outline/evidence.ts';
import { readFlat } from '../../outline/flat.ts';
import { readFeatures, summaryOf } from '../../outline/litgit.ts';
import type { Step } from '../../outline/outline.ts';
import { allSteps, leaves, newStep, type DraftStep, type Steps } from './draft.ts';
import { draftStepOf } from './from-outline.ts';
import { withDistinctKeys } from './keys.ts';
import { messageOf, type Written } from './write-draft.ts';

export interface RollUpChoices {
  /** Features by name. Those left out follow, in order of first appearance. */
  order: string[];
  /** For an untagged commit: "drop", or the `feature.step` to join. Otherwise it is a step of its own. */
  decisions: Record<string, string>;
}

/** The final branch's steps: a section for each feature, and a step with all its patches for each number. */
export function rolledUp(evidence: Evidence, { order, decisions }: RollUpChoices): DraftStep[] {
  const { features, untagged } = readFeatures(evidence);
  const words = (name: string): Partial<DraftStep> => {
    const summary = summaryOf(evidence.tags, name);
    return summary ? { title: summary.title, prose: summary.prose, isReworded: true } : {};
  };
  // What a merge brought in is among the other commits already.
  const isMerge = ({ commit }: Step): boolean =>
    (evidence.history.commits.get(commit)?.parents.length ?? 0) > 1;
  const rank = (name: string): number =>
    order.includes(name) ? order.indexOf(name) : order.length;
  const sections = features
    .toSorted((a, b) => rank(a.name) - rank(b.name))
    .map(({ name, steps }) => {
      const inner: DraftStep[] = [];
      for (const { number, patches: tagged } of steps) {
        const [first] = tagged;
        if (!first) continue;
        const stepName = `${name}.${number}`;
        const joining = untagged.filter(({ commit }) => decisions[commit] === stepName);
        const patches = [...tagged, ...joining]
          .filter((step) => !isMerge(step))
          .map(({ before, after }) => ({ before, after }));
        inner.push({ ...draftStepOf(first), patches, ...words(stepName) });
      }
      return newStep({ title: name, steps: inner, ...words(name) });
    });

  // What came before the first feature has to stay there, since the features may build on it.
  const line = readFlat(evidence.history).steps;
  const firstTagged = line.findIndex(({ commit }, at) => commit !== untagged[at]?.commit);
  const asOwnSteps = (steps: typeof untagged): DraftStep[] =>
    steps
      .filter(({ commit }) => !decisions[commit])
      .map((step) => (isMerge(step) ? { ...draftStepOf(step), patches: [] } : draftStepOf(step)));
  return withDistinctKeys([
    ...asOwnSteps(untagged.slice(0, firstTagged)),
    ...sections,
    ...asOwnSteps(untagged.slice(firstTagged)),
  ]);
}

/** A name for each top-level step that no tag uses yet, so that saving moves no tag of another branch. */
export function featureNames(steps: Steps, tags: readonly string[]): string[] {
  const taken = new Set(tags.map((tag) => tag.split('.')[0]));
  return steps.map(({ title }) => {
    const slug = title
      .toLowerCase()
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .replace(/[^a-z\d]+/g, '-')
      .replace(/^[^a-z]+/, '')
      .slice(0, 30)
      .replace(/-$/, '');
    // A name that ends in a number would read as a version.
    const stem = (slug || 'part').replace(/(^|-)(v|r|go)?\d+$/, '$&x');
    let name = stem;
    for (let count = 2; taken.has(name); count++) name = `${stem}-take${count}`;
    taken.add(name);
    return name;
  });
}

/** Tags a draft that was written as one plain line. Each top-level step is a feature. */
export async function preparationTags(
  steps: Steps,
  names: readonly string[],
  { plan, commits }: Written,
  identity: Identity,
): Promise<Record<string, string>> {
  const refs: Record<string, string> = {};
  const annotate = async (name: string, commit: string, message: string): Promise<void> => {
    refs[`refs/tags/${name}`] = await plan.objects.add(
      tagObject(name, { id: commit, type: 'commit' }, message, identity),
    );
  };
  for (const [index, feature] of steps.entries()) {
    const name = names[index] ?? '';
    // The tags know one level of sections, so an inner section's words go ahead of its first step's.
    let headings: string[] = [];
    const numbered = leaves([feature]);
    const inside = feature.steps.length > 0 ? allSteps(feature.steps) : [feature];
    for (const step of inside) {
      const commit = commits.get(step.key);
      if (!commit) {
        headings.push(`# ${messageOf(step)}`);
        continue;
      }
      const stepName = `${name}.${numbered.indexOf(step) + 1}`;
      const prose = [...headings, step.prose].join('\n');
      refs[`refs/tags/${stepName}.1`] = commit;
      await annotate(`${stepName}.summary`, commit, messageOf({ ...step, prose }));
      headings = [];
    }
    const lastCommit = commits.get(numbered.at(-1)?.key ?? '') ?? '';
    await annotate(`${name}.summary`, lastCommit, messageOf(feature));
  }
  return refs;
}
