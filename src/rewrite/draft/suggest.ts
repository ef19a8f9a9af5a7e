import { baseName } from '../../base/paths.ts';
import { diffTrees } from '../../diff/tree-diff.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import type { Tag } from '../../git/tags.ts';
import type { DraftContext } from './draft-context.ts';
import { newStep, refuse, type Draft, type DraftStep } from './draft.ts';

/** What a step is about: words of its title and the paths that it changes, each with a weight. */
type Topic = Map<string, number>;

const FILLER = new Set(
  'a add added adds allow also an and are as at be by change fix fixed for from handle implement in into is it its make more new no not now of on or remove so support that the to up update use when with'.split(
    ' ',
  ),
);
const WINDOW = 3;

/** Groups runs of top-level steps into sections, cutting at tags and where the topic changes most. */
export async function suggestSections(
  { draft, replayer, job }: DraftContext,
  tags: readonly Tag[],
): Promise<Draft> {
  const topics = new Map<DraftStep, Topic>();
  for (const step of draft.steps.filter(({ steps }) => steps.length === 0)) {
    topics.set(step, await readTopic(replayer.store, step));
    await job.step({ phase: 'Reading the steps', done: topics.size, total: draft.steps.length });
  }
  weighByRarity([...topics.values()]);

  const tagOn = new Map(tags.map(({ commit, name }) => [commit, name]));
  const tagsAreRare = tagOn.size * 2 < topics.size;
  const size = Math.min(Math.max(Math.round(Math.sqrt(topics.size)), 3), 12);
  const topicOf = (part: DraftStep[]): Topic => sum(part.flatMap((step) => topics.get(step) ?? []));

  const steps: DraftStep[] = [];
  let run: DraftStep[] = [];
  const endRun = (): void => {
    for (const part of cut(run, topicOf, size)) {
      const tag = tagOn.get(part.at(-1)?.source ?? '');
      const title = titleFor(topicOf(part), part) + (tag ? ` (${tag})` : '');
      if (part.length > 1) steps.push(newStep({ title, steps: part }));
      else steps.push(...part);
    }
    run = [];
  };
  for (const step of draft.steps) {
    if (step.steps.length > 0) {
      endRun();
      steps.push(step);
    } else {
      run.push(step);
      if (tagsAreRare && tagOn.has(step.source ?? '')) endRun();
    }
  }
  endRun();
  if (steps.length >= draft.steps.length)
    refuse('There are no loose steps here that belong together.');
  return { ...draft, steps };
}

async function readTopic(store: ObjectStore, { title, patches }: DraftStep): Promise<Topic> {
  const words = title.toLowerCase().match(/[\p{L}_#][\p{L}\d_-]+/gu) ?? [];
  const changes = await Promise.all(
    patches.map(({ before, after }) => diffTrees(store, before, after)),
  );
  const paths = changes
    .flat()
    .slice(0, 30)
    .map(({ path }) => `/${path}`);
  const terms = [...words.filter((word) => !FILLER.has(word)), ...paths];
  return new Map(terms.map((term) => [term, 1]));
}

function weighByRarity(topics: Topic[]): void {
  const counts = sum(topics);
  for (const topic of topics)
    for (const term of topic.keys())
      topic.set(term, Math.log(1 + topics.length / (counts.get(term) ?? 1)));
}

function sum(topics: readonly Topic[]): Topic {
  const total: Topic = new Map();
  for (const topic of topics)
    for (const [term, weight] of topic) total.set(term, (total.get(term) ?? 0) + weight);
  return total;
}

function likeness(a: Topic, b: Topic): number {
  const dot = (x: Topic, y: Topic): number =>
    [...x].reduce((total, [term, weight]) => total + weight * (y.get(term) ?? 0), 0);
  return dot(a, b) / (Math.sqrt(dot(a, a) * dot(b, b)) || 1);
}

/** Takes the sharpest changes of topic first, until the parts are about `size` long. */
function cut(run: DraftStep[], topicOf: (part: DraftStep[]) => Topic, size: number): DraftStep[][] {
  const across = (at: number, reach: number): number =>
    likeness(topicOf(run.slice(Math.max(at - reach, 0), at)), topicOf(run.slice(at, at + reach)));
  const gaps = run
    .map((_, at) => ({ at, likeness: across(at, WINDOW) + across(at, 1) }))
    .sort((a, b) => a.likeness - b.likeness);
  const cuts = [0, run.length];
  for (const { at } of gaps) {
    const isRoomy = cuts.every((other) => Math.abs(other - at) >= Math.max(2, size / 3));
    if (isRoomy && cuts.length - 1 < Math.round(run.length / size)) cuts.push(at);
  }
  return cuts
    .sort((a, b) => a - b)
    .slice(1)
    .map((end, index) => run.slice(cuts[index], end));
}

/** The words that recur in a part; failing that, its first step's title. */
function titleFor(topic: Topic, part: readonly DraftStep[]): string {
  const recurs = (word: string): boolean =>
    part.filter(({ title }) => title.toLowerCase().includes(word)).length > 1;
  const terms = [...topic].sort((a, b) => b[1] - a[1]).map(([term]) => term);
  const words = terms
    .filter((term) => !term.startsWith('/') && recurs(term))
    .slice(0, 3)
    .join(', ');
  if (words) return words.charAt(0).toUpperCase() + words.slice(1);
  const path = terms.find((term) => term.startsWith('/'));
  if (path && part.length > 2) return `Work on ${baseName(path)}`;
  return part[0]?.title ?? '';
}
