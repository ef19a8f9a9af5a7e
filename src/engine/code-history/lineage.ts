// Which step builds on which. The outline cannot say: it puts a merged branch in line with the rest.
import { treeBefore, type History } from '../../git/history.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import { claimInOrder } from '../../outline/flat.ts';
import { isCourse, numberSteps, type NumberedStep } from '../../outline/outline.ts';
import type { Selected } from '../../outline/selection.ts';

/** The files as one step left them. */
export interface State {
  tree: string;
  /** Null for files that no step made, such as those that the range starts from. */
  step: NumberedStep | null;
  /** The states that it was made from: several, for a merge. */
  parents: State[];
}

export interface Lineage {
  objects: ObjectStore;
  /** Each after its parents. */
  states: State[];
  /** By a step's number. A section with no commit of its own has its last step's. */
  stateOf: Map<string, State>;
}

export function lineageOf({ outline, evidence }: Selected): Lineage {
  const steps = numberSteps(outline.steps);
  const hasMadeUpTrees = isCourse(outline.structure) || outline.answers === 'none';
  const found = hasMadeUpTrees ? byTrees(steps) : byCommits(steps, evidence.history);
  return { ...found, objects: evidence.objects };
}

const given = (tree: string): State => ({ tree, step: null, parents: [] });

function byCommits(steps: readonly NumberedStep[], history: History): Omit<Lineage, 'objects'> {
  // A section that only borrows a commit comes before the step that has it, which so wins.
  const stepOf = new Map(steps.map((step) => [step.commit, step]));
  const ofCommit = new Map([...history.outerTrees].map(([id, tree]) => [id, given(tree)]));
  for (const commit of claimInOrder(history, history.to, new Set())) {
    const parents = commit.parents.flatMap((id) => ofCommit.get(id) ?? []);
    if (parents.length === 0) parents.push(given(treeBefore(history, commit)));
    ofCommit.set(commit.id, { tree: commit.tree, step: stepOf.get(commit.id) ?? null, parents });
  }
  const stateOf = new Map(
    steps.map(({ number, commit, after }) => [number, ofCommit.get(commit) ?? given(after)]),
  );
  return { states: [...ofCommit.values()], stateOf };
}

/** A lesson builds on the latest one that left the files which it starts from. */
function byTrees(steps: readonly NumberedStep[]): Omit<Lineage, 'objects'> {
  const states: State[] = [];
  const ofTree = new Map<string, State>();
  const stateOf = new Map<string, State>();
  for (const step of steps.filter((each) => each.steps.length === 0)) {
    const earlier = step.startsAfresh ? undefined : ofTree.get(step.before);
    const parent = earlier ?? given(step.before);
    const state = { tree: step.after, step, parents: [parent] };
    if (!earlier) states.push(parent);
    states.push(state);
    ofTree.set(step.after, state);
    stateOf.set(step.number, state);
  }
  for (const { number, after } of steps)
    if (!stateOf.has(number)) stateOf.set(number, ofTree.get(after) ?? given(after));
  return { states, stateOf };
}

/** How many states' folders or files a partial copy asks for at once. */
export const BATCH = 200;

/** A copy of one page has no use for the folders that its steps leave alone. */
export function prefetchTrees(objects: ObjectStore, states: readonly State[]): Promise<void> {
  const trees = states.flatMap((state) => [state, ...state.parents]).map(({ tree }) => tree);
  return objects.prefetch(trees, objects.isFrugal ? 'tree' : 'trees');
}
