// litgit's preparation branch: one line of commits, tagged by feature and step.
import type { Identity } from '../../git/raw-commit.ts';
import { tagObject } from '../../git/summary-tags.ts';
import type { Evidence } from '../../outline/evidence.ts';
import { readFlat } from '../../outline/flat.ts';
import { readFeatures, summaryOf } from '../../outline/litgit.ts';
import type { Step } from '../../outline/outline.ts';
import { allSteps, leaves, newStep, type DraftStep, type Steps } from './draft.ts';
import { draftStepOf } from './from-outline.ts';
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
      const inner = steps.flatMap(({ number, patches: [first, ...later] }) => {
        const joining = untagged.filter(({ commit }) => decisions[commit] === `${name}.${number}`);
        const patches = [first ?? [], ...later, ...joining]
          .flat()
          .filter((step) => !isMerge(step))
          .map(({ before, after }) => ({ before, after }));
        return first ? { ...draftStepOf(first), patches, ...words(`${name}.${number}`) } : [];
      });
      return newStep({ title: name, steps: inner, ...words(name) });
    });

  // What came before the first feature has to stay there, since the features may build on it.
  const line = readFlat(evidence.history).steps;
  const leading = line.findIndex(({ commit }, at) => commit !== untagged[at]?.commit);
  const own = (steps: typeof untagged): DraftStep[] =>
    steps
      .filter(({ commit }) => !decisions[commit])
      .map((step) => ({ ...draftStepOf(step), ...(isMerge(step) && { patches: [] }) }));
  return [...own(untagged.slice(0, leading)), ...sections, ...own(untagged.slice(leading))];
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
    for (const step of feature.steps.length > 0 ? allSteps(feature.steps) : [feature]) {
      const [commit, number] = [commits.get(step.key), leaves([feature]).indexOf(step) + 1];
      if (!commit) {
        headings.push(`# ${messageOf(step)}`);
        continue;
      }
      refs[`refs/tags/${name}.${number}.1`] = commit;
      await annotate(
        `${name}.${number}.summary`,
        commit,
        messageOf({ ...step, prose: [...headings, step.prose].join('\n') }),
      );
      headings = [];
    }
    await annotate(
      `${name}.summary`,
      commits.get(leaves([feature]).at(-1)?.key ?? '') ?? '',
      messageOf(feature),
    );
  }
  return refs;
}
