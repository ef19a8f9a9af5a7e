// Turns a draft into a history in memory, so that the reader and the exports need no special case
// for drafts.
import { TreeringError } from '../../base/errors.ts';
import type { Job } from '../../base/job.ts';
import { memoryDisk } from '../../git/disk.ts';
import { namelessHeaders } from '../../git/nameless-headers.ts';
import type { Supplier } from '../../git/object-store.ts';
import { EMPTY_TREE } from '../../git/objects.ts';
import { personLine, serialiseCommit, type Identity } from '../../git/raw-commit.ts';
import { Repository } from '../../git/repository.ts';
import type { LibraryEntry } from '../../library/library.ts';
import { message } from '../../messages/messages.ts';
import { numberSteps, type Step } from '../../outline/outline.ts';
import { readSelection, type Selected } from '../../outline/selection.ts';
import type { DraftContext } from '../../rewrite/draft/draft-context.ts';
import {
  allSteps,
  findStep,
  mapSteps,
  quoted,
  type Draft,
  type DraftStep,
} from '../../rewrite/draft/draft.ts';
import { writeDraft } from '../../rewrite/draft/write-draft.ts';
import { wouldBeMisread } from '../../rewrite/plan.ts';
import type { OpenDraft } from './open-draft.ts';

export interface ReadDraft {
  entry: LibraryEntry;
  selected: Selected;
}

function refuseConflict({ draft, replayed }: DraftContext, name: string): void {
  if (!replayed.stop) return;
  throw new TreeringError(
    'cannot-rewrite',
    message(
      'The step {step} no longer fits the steps before it, so the draft of {name} cannot be read or exported yet.',
      { step: quoted(findStep(draft.steps, replayed.stop.key)), name },
    ),
    message('Resolve that step in the Edit view, or undo what led to it.'),
  );
}

/**
 * Gives added steps one fixed date, so that a step's commit id changes only when it or an earlier
 * step does.
 */
async function withFixedDates(
  { draft, replayer }: DraftContext,
  author: Identity,
  when: Date,
): Promise<Draft> {
  const person = personLine(author, when);
  const headers = author.name ? `author ${person}\ncommitter ${person}\n` : namelessHeaders(when);
  const content = serialiseCommit({ tree: EMPTY_TREE, parents: [], headers, message: '' });
  const template = await replayer.store.add({ type: 'commit', content });
  const steps = mapSteps(draft.steps, (step) => ({
    ...step,
    source: step.source ?? template,
    isReworded: step.isReworded || !step.source || step.summaryTag !== undefined,
  }));
  // Leave out the draft's convention, so that all prose is written into commit messages.
  const { base, baseTree, sourceTip } = draft;
  return { base, baseTree, sourceTip, steps };
}

type Role = Pick<Step, 'isSolution' | 'finishesTemplate' | 'isTask'>;

/**
 * Whether each commit is a solution, a task or the end of a template. The draft's in-memory history
 * does not record that.
 */
export function rolesIn(steps: readonly Step[]): Map<string, Role> {
  const roles = new Map<string, Role>();
  for (const { commit, isSolution, finishesTemplate, isTask, steps: inner } of numberSteps(steps)) {
    if (inner.length === 0) roles.set(commit, { isSolution, finishesTemplate, isTask });
  }
  return roles;
}

/**
 * Gives the steps read from the in-memory history their draft keys as ids, and their roles, so that
 * work stays attached and solutions stay hidden.
 */
function asDrafted(
  steps: readonly Step[],
  drafted: ReadonlyMap<string, DraftStep>,
  roles: ReadonlyMap<string, Role>,
): Step[] {
  const kept: Step[] = [];
  for (const step of steps) {
    const own = drafted.get(step.commit);
    // Skip the empty commit that is added for a first section to branch off.
    if (!own) continue;
    const role = own.steps.length === 0 ? roles.get(own.source ?? '') : undefined;
    const isUnsaved = step.commit !== own.source;
    const inner = asDrafted(step.steps, drafted, roles);
    kept.push({ ...step, ...role, id: own.key, isUnsaved, steps: inner });
  }
  return kept;
}

/** Lets the draft's in-memory repository download missing objects through the real, partial one. */
function supplierThrough(
  real: Repository,
  own: Repository,
  { evidence }: Selected,
): Supplier | null {
  const { supplier } = real.objects;
  if (!supplier) return null;
  return {
    isFrugal: supplier.isFrugal,
    lists: (id) => supplier.lists(id),
    edge: (tips, others, job) => supplier.edge(tips, others, job),
    outside: (from, _, job) => supplier.outside(from, evidence.history.to, job),
    async supply(ids, lack) {
      await real.objects.prefetch(ids, lack);
      for (const pack of real.packs) own.hold(pack);
    },
  };
}

export async function readDraftAsHistory(
  open: OpenDraft,
  author: Identity,
  job: Job,
): Promise<ReadDraft> {
  const { entry, selected } = open;
  const context = await open.inTurn(async () => open.undoList.context(job));
  refuseConflict(context, entry.origin.name);
  const draft = await withFixedDates(context, author, open.began);
  const steps = allSteps(draft.steps);
  // Prefer markers, which need no empty commit before a first section, unless a title would be
  // mistaken for a marker.
  const hasSections = steps.length > draft.steps.length;
  const fitsMarkers = !steps.some(({ title }) => wouldBeMisread(title, true));
  const structure = hasSections && fitsMarkers ? 'markers' : 'merges';
  const { plan, tip, commits } = await writeDraft({ ...context, draft }, structure, author);

  const { manifest, packs } = entry.repository;
  // A lesson has no branch of its own, so it is given one.
  const own = selected.isBeginning
    ? { refs: { 'refs/heads/main': tip }, defaultBranch: 'main' }
    : {};
  const pack = await plan.objects.toPack(job);
  const repository = new Repository(memoryDisk());
  await repository.update(pack ? [...packs, pack] : packs, () => ({ ...manifest, ...own }));
  repository.objects.chosenEncodings = entry.repository.objects.chosenEncodings;
  repository.objects.supplier = supplierThrough(entry.repository, repository, selected);

  const range = { from: draft.base ?? '', to: tip };
  const readAs = context.draft.isSet ? 'exercises' : structure;
  const read = await readSelection(repository, { ...range, structure: readAs }, null, job);
  const drafted = new Map(steps.map((step) => [commits.get(step.key) ?? '', step]));
  const roles = rolesIn(selected.outline.steps);
  return {
    entry: { ...entry, repository },
    selected: {
      evidence: read.evidence,
      draftedFrom: { selected, tip: draft.sourceTip, steps: allSteps(context.draft.steps) },
      range: selected.isBeginning ? { from: '', to: 'main' } : selected.range,
      outline: {
        ...read.outline,
        repository: selected.outline.repository,
        steps: asDrafted(read.outline.steps, drafted, roles),
      },
    },
  };
}
