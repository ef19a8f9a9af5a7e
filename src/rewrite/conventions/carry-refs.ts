// Works out where a source's tags and lesson branches belong among the commits of a save.
import { ancestors } from '../../git/history.ts';
import { earlierPlaces } from '../../git/moved-refs.ts';
import type { Identity } from '../../git/raw-commit.ts';
import { namedRefs, type NamedRef } from '../../git/refs.ts';
import type { Repository } from '../../git/repository.ts';
import { retargeted, tagObject } from '../../git/summary-tags.ts';
import { isBotBranch } from '../../outline/evidence.ts';
import { findSeries, isPlausible } from '../../outline/numbering/series.ts';
import type { DraftContext } from '../draft/draft-context.ts';
import { allSteps, sourcesOf, type DraftStep, type Position } from '../draft/draft.ts';
import { messageOf, type Written } from '../draft/write-draft.ts';
import { nameLike, numberIn, withNumber } from './numbers.ts';
import { gathersTags } from './ref-sections.ts';

/** A tag or lesson branch, at the place that it has or had in the draft's source. */
export interface Mark extends Pick<NamedRef, 'kind' | 'name' | 'id'> {
  commit: string;
}

export interface Carried {
  /** By full name. */
  refs: Record<string, string>;
  /** The names that no step has any more. */
  left: string[];
}

const VERSION = /^v\d|\d\.\d+\.\d/;

const fullName = ({ kind, name }: Pick<Mark, 'kind' | 'name'>): string =>
  `refs/${kind === 'tag' ? 'tags' : 'heads'}/${name}`;

/** An earlier save may have moved them already, so their earlier places count too. */
export async function marksOf(
  { refs, objects }: Repository,
  { draft, job }: DraftContext,
): Promise<Mark[]> {
  const inSource = new Set(allSteps(draft.steps).flatMap(sourcesOf));
  if (objects.has(draft.sourceTip)) {
    const behind = draft.base ? await ancestors(objects, draft.base, job) : new Set();
    for (const id of await ancestors(objects, draft.sourceTip, job)) {
      if (!behind.has(id)) inSource.add(id);
    }
  }
  const named = namedRefs(refs);
  const branches = named.filter(
    ({ kind, name }) => kind === 'branch' && !name.startsWith('origin/') && !isBotBranch(name),
  );
  const lessons = findSeries(branches, ({ name }) => name)
    .filter(isPlausible)
    .flatMap((series) => series.lessons.flatMap(({ start, end }) => [...start, ...end]));
  const earlier = earlierPlaces(refs);
  const marks: Mark[] = [];
  for (const ref of [...named.filter(({ kind }) => kind === 'tag'), ...lessons]) {
    // The oldest first: a renumbered name may lie on another step of the source by now.
    const places = (earlier.get(fullName(ref)) ?? []).toReversed();
    for (const id of [...places, ref.id]) {
      const commit = await objects.peel(id);
      if (!commit || !inSource.has(commit)) continue;
      marks.push({ kind: ref.kind, name: ref.name, id, commit });
      break;
    }
  }
  return marks;
}

function isNumberedAs(name: string, was: Position | undefined): boolean {
  const own = VERSION.test(name) ? null : numberIn(name);
  return !!own && own.chapter === was?.chapter && own.part === was.part;
}

/** The steps that stand for each commit of the source, outer ones first. */
function stepsByCommit(steps: readonly DraftStep[]): Map<string, DraftStep[]> {
  const found = new Map<string, DraftStep[]>();
  for (const step of allSteps(steps)) {
    const commits = new Set(sourcesOf(step));
    if (step.asRead) commits.add(step.asRead.endsAt);
    for (const commit of commits) found.set(commit, [...(found.get(commit) ?? []), step]);
  }
  return found;
}

export async function carryRefs(
  marks: readonly Mark[],
  { draft, replayer }: DraftContext,
  written: Written & { positions?: ReadonlyMap<string, Position> },
  identity: Identity,
): Promise<Carried> {
  const { plan, commits, positions = new Map<string, Position>() } = written;
  const byCommit = stepsByCommit(draft.steps);
  const order = new Map(plan.commits.map(({ id }, index) => [id, index]));
  /** A section ends at its own commit or at its last step's, whichever is later. */
  const endOf = (step: DraftStep): string | undefined => {
    const own = commits.get(step.key);
    const inner = step.steps.map(endOf).findLast(Boolean);
    if (!own || !inner) return own ?? inner;
    return (order.get(inner) ?? -1) > (order.get(own) ?? -1) ? inner : own;
  };
  const makesSections = ['tags', 'releases', 'branches'].includes(draft.convention ?? '');
  const refs: Record<string, string> = {};
  const named = new Map<string, Mark>();

  const carry = async (mark: Mark, name: string, commit: string, text?: string): Promise<void> => {
    let id = commit;
    if (text) id = await plan.objects.add(tagObject(name, { id, type: 'commit' }, text, identity));
    else if (commit === mark.commit && name === mark.name) id = mark.id;
    else if (mark.id !== mark.commit)
      id = await plan.objects.add(retargeted(await replayer.store.read(mark.id, 'tag'), name, id));
    refs[fullName({ ...mark, name })] = id;
  };

  const unnumbered: Mark[] = [];
  for (const mark of marks) {
    const holders = byCommit.get(mark.commit) ?? [];
    const step = holders.findLast(
      (each) => positions.has(each.key) && isNumberedAs(mark.name, each.asRead?.number),
    );
    const position = step && positions.get(step.key);
    const commit = step && endOf(step);
    if (!step || !position || !commit) {
      unnumbered.push(mark);
      continue;
    }
    const name = withNumber(mark.name, position);
    await carry(
      mark,
      name,
      commit,
      step.asRead?.tag === mark.name ? tagText(step, name) : undefined,
    );
    named.set(step.key, mark);
  }

  // Where the source names every step or section, a new one gets a name too.
  const wanting = allSteps(draft.steps).filter((step) => {
    if (draft.convention === 'numbered' && step.steps.length > 0) return false;
    return positions.has(step.key) && !gathersTags(step);
  });
  let [model] = named.values();
  if (model && (makesSections || named.size * 2 > wanting.length)) {
    for (const step of wanting) {
      model = named.get(step.key) ?? model;
      const position = positions.get(step.key);
      const commit = endOf(step);
      const wasLeftOut = step.asRead?.number && !makesSections;
      if (named.has(step.key) || wasLeftOut || !position || !commit) continue;
      const name = nameLike(model.name, position);
      const text = draft.convention === 'tags' ? tagText(step, name) : undefined;
      await carry({ kind: model.kind, name, id: commit, commit }, name, commit, text);
    }
  }

  for (const mark of unnumbered) {
    const holders = byCommit.get(mark.commit) ?? [];
    const section = holders.findLast(({ source, steps }) => !source && steps.length > 0);
    const step = holders.findLast((each) => sourcesOf(each).includes(mark.commit));
    let commit = step && (commits.get(step.key) ?? endOf(step));
    if (makesSections && section) commit = endOf(section);
    const name = startsLesson(mark, draft.steps, positions) ?? mark.name;
    if (!commit || fullName({ ...mark, name }) in refs) continue;
    const isRetold = step && !step.hasSourceWords && /\.\d+\.summary$/.test(name);
    await carry(mark, name, commit, isRetold ? messageOf(step) : undefined);
  }
  const left = marks.filter((mark) => !(fullName(mark) in refs)).map(({ name }) => name);
  return { refs, left };
}

/** The new name of a branch that lies within its lesson, as `02-start` does. */
function startsLesson(
  { kind, name, commit }: Mark,
  lessons: readonly DraftStep[],
  positions: ReadonlyMap<string, Position>,
): string | undefined {
  if (kind !== 'branch') return undefined;
  const lesson = lessons.find(
    (step) =>
      isNumberedAs(name, step.asRead?.number) &&
      allSteps([step]).flatMap(sourcesOf).includes(commit),
  );
  const position = lesson && positions.get(lesson.key);
  return position && withNumber(name, position);
}

/** A reworded section's words, as its tag's message. */
function tagText(step: DraftStep, name: string): string | undefined {
  if (step.hasSourceWords) return undefined;
  const old = step.asRead?.tag ?? name;
  const heading = `${step.title}: `.startsWith(`${old}: `)
    ? step.title.slice(old.length + 2)
    : step.title;
  return messageOf({ title: heading || name, prose: step.prose });
}
