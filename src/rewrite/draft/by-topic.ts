// Where a list of steps is best cut into sections, for the editor and for reading.
import type { Job } from '../../base/job.ts';
import { roleOf } from '../../diff/file-role.ts';
import type { Tag } from '../../git/tags.ts';
import { message } from '../../messages/messages.ts';
import type { FileHunks } from './hunks.ts';
import { FILLER, sectionTitle } from './section-title.ts';

/** What a step is about: words of its title and the paths that it changes, each with a weight. */
type Topic = Map<string, number>;

const WINDOW = 3;

interface Nested<T> {
  readonly title: string;
  readonly steps: readonly T[];
}

export interface Dividing<T> {
  tags: readonly Tag[];
  job: Job;
  commitOf(step: T): string;
  /** Asked of each step that is no section. */
  changesOf(step: T): Promise<FileHunks[]>;
  sectionOf(steps: T[], title: string): T;
}

function leaves<T extends Nested<T>>(steps: readonly T[]): T[] {
  return steps.flatMap((step) => (step.steps.length > 0 ? leaves(step.steps) : [step]));
}

/** Groups runs of loose steps into sections, cutting at tags and where the topic changes most. */
export async function dividedByTopic<T extends Nested<T>>(
  siblings: readonly T[],
  { tags, job, commitOf, changesOf, sectionOf }: Dividing<T>,
): Promise<T[]> {
  const topics = new Map<T, Topic>();
  const sizes = new Map<T, number>();
  for (const step of siblings) {
    const files: FileHunks[] = [];
    for (const inner of leaves([step])) {
      const own = await changesOf(inner);
      sizes.set(inner, linesOfCodeIn(own));
      files.push(...own);
    }
    topics.set(step, topicFrom(step.title, files));
    await job.step({
      phase: message('Reading the steps'),
      done: topics.size,
      total: siblings.length,
    });
  }
  weighByRarity([...topics.values()]);

  const tagOn = new Map(tags.map(({ commit, name }) => [commit, name]));
  const tagsAreRare =
    siblings.filter((step) => tagOn.has(commitOf(step))).length * 2 < siblings.length;
  const size = Math.min(Math.max(Math.round(Math.sqrt(siblings.length)), 3), 12);
  const topicOf = (part: T[]): Topic => sum(part.flatMap((step) => topics.get(step) ?? []));

  const steps: T[] = [];
  let run: T[] = [];
  const endRun = (): void => {
    for (const part of cut(run, topicOf, size)) {
      const last = part.at(-1);
      const tag = last && tagOn.get(commitOf(last));
      const title = sectionTitle(
        leaves(part).map((step) => ({ title: step.title, size: sizes.get(step) ?? 0 })),
      );
      if (part.length < 2 || part.length === siblings.length) steps.push(...part);
      else steps.push(sectionOf(part, tag && tagsAreRare ? `${title} (${tag})` : title));
    }
    run = [];
  };
  for (const step of siblings) {
    // A large section stays as it is. A small one, such as a merged pull request, is grouped with
    // its neighbours.
    if (leaves([step]).length >= size) {
      endRun();
      steps.push(step);
    } else {
      run.push(step);
      if (tagsAreRare && tagOn.has(commitOf(step))) endRun();
    }
  }
  endRun();
  return steps;
}

function linesOfCodeIn(files: readonly FileHunks[]): number {
  let lines = 0;
  for (const { path, hunks } of files) {
    const weight = roleOf(path, {}) === 'code' ? 1 : 0.1;
    for (const { newStart, newEnd } of hunks) lines += weight * (newEnd - newStart);
  }
  return lines;
}

function topicFrom(title: string, files: readonly FileHunks[]): Topic {
  const words = title.toLowerCase().match(/[\p{L}_#][\p{L}\d_-]+/gu) ?? [];
  const paths = files.slice(0, 30).map(({ path }) => `/${path}`);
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

/** Cuts the longest part at its sharpest change of topic, until the parts are about `size` long. */
function cut<T>(run: T[], topicOf: (part: T[]) => Topic, size: number): T[][] {
  const shortest = Math.max(2, Math.ceil(size / 3));
  const across = (at: number, reach: number): number =>
    likeness(topicOf(run.slice(Math.max(at - reach, 0), at)), topicOf(run.slice(at, at + reach)));
  const likenessAt = run.map((_, at) => across(at, WINDOW) + across(at, 1));
  const parts = [{ start: 0, end: run.length }];
  while (parts.length < Math.round(run.length / size)) {
    const longest = parts.reduce((a, b) => (b.end - b.start > a.end - a.start ? b : a));
    const { start, end } = longest;
    if (end - start < 2 * shortest) break;
    let at = start + shortest;
    for (let other = at; other <= end - shortest; other++) {
      if ((likenessAt[other] ?? 0) < (likenessAt[at] ?? 0)) at = other;
    }
    parts.splice(parts.indexOf(longest), 1, { start, end: at }, { start: at, end });
  }
  return parts.map(({ start, end }) => run.slice(start, end));
}
