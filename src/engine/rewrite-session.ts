import { TreeringError } from '../base/errors.ts';
import { writeBranch, type BranchTarget } from '../git/branches.ts';
import type { History } from '../git/history.ts';
import type { Repository } from '../git/repository.ts';
import { EMPTY_ROOT } from '../outline/empty-root.ts';
import { claimInOrder } from '../outline/flat.ts';
import { hasMarkers, parseMarkers } from '../outline/markers.ts';
import { splitMessage } from '../outline/message.ts';
import { planDendrify } from '../rewrite/dendrify.ts';
import { layOutGraph, type GraphRow } from '../rewrite/graph.ts';
import { CHANGES_FILES, planLinearize } from '../rewrite/linearize.ts';
import type { Fault, Plan } from '../rewrite/plan.ts';
import { jobFrom } from './job-port.ts';

export type Rewrite = 'dendrify' | 'linearize';

export interface PlanSummary {
  rows: number;
  /** How many commits keep their ids. */
  kept: number;
  changed: number;
  lostSignatures: number;
  blockers: number;
  /** The first few, oldest first. */
  faults: (Fault & { title: string; row: number })[];
  hasImpureMerges: boolean;
}

export interface GraphCell extends GraphRow {
  id: string;
  title: string;
}

/** One commit, before and after. A side is null where the commit is added or taken away. */
export interface PreviewRow {
  before: GraphCell | null;
  after: GraphCell | null;
  faults: Fault[];
}

const FAULTS_LISTED = 5;

/** Previews and writes the rewrites of one range. */
export class RewriteSession {
  readonly #repository: Repository;
  readonly #history: History;
  readonly #plans = new Map<Rewrite, { plan: Plan; rows: PreviewRow[] }>();

  constructor(repository: Repository, history: History) {
    this.#repository = repository;
    this.#history = history;
  }

  /** The rewrite that would change this history. */
  likeliest(): Rewrite {
    const hasMerges = [...this.#history.commits.values()].some(({ parents }) => parents.length > 1);
    return hasMerges && !hasMarkers(this.#history) ? 'linearize' : 'dendrify';
  }

  async plan(rewrite: Rewrite, keepChanges: boolean, port: MessagePort): Promise<PlanSummary> {
    const { objects } = this.#repository;
    const plan = await (rewrite === 'dendrify'
      ? planDendrify(objects, this.#history, jobFrom(port))
      : planLinearize(objects, this.#history, keepChanges, jobFrom(port)));
    const rows = previewRows(this.#history, plan);
    this.#plans.set(rewrite, { plan, rows });
    const faults = rows.flatMap(({ faults: pinned, before }, row) =>
      pinned.map((fault) => ({ ...fault, row, title: before?.title ?? '' })),
    );
    const kept = plan.commits.filter(({ id, source }) => id === source).length;
    return {
      rows: rows.length,
      kept,
      changed: plan.commits.length - kept,
      lostSignatures: plan.lostSignatures,
      blockers: faults.filter(({ blocks }) => blocks).length,
      faults: faults.sort((a, b) => Number(b.blocks) - Number(a.blocks)).slice(0, FAULTS_LISTED),
      hasImpureMerges: plan.faults.some(({ message }) => message === CHANGES_FILES),
    };
  }

  rows(rewrite: Rewrite, start: number, end: number): PreviewRow[] {
    return this.#plans.get(rewrite)?.rows.slice(start, end) ?? [];
  }

  /** Writes what was last planned, and returns its tip. */
  async write(rewrite: Rewrite, target: BranchTarget, port: MessagePort): Promise<string> {
    const plan = this.#plans.get(rewrite)?.plan;
    const tip = plan?.commits.at(-1)?.id;
    if (!plan || !tip || plan.faults.some(({ blocks }) => blocks)) {
      throw new TreeringError(
        'cannot-rewrite',
        'This history has faults.',
        'Mend those that the preview shows.',
      );
    }
    // No ref of the source leads to the new commits, so their files have to be here.
    await this.#repository.copy?.needRange(this.#history, jobFrom(port));
    await writeBranch(this.#repository, target, { tip, pack: await plan.objects.toPack() });
    return tip;
  }
}

function previewRows(history: History, plan: Plan): PreviewRow[] {
  const commits = claimInOrder(history, history.to, new Set());
  const rows = new Map<string | null, PreviewRow>();
  if (plan.commits[0]?.source === null) rows.set(null, { before: null, after: null, faults: [] });
  layOutGraph(commits).forEach((graph, index) => {
    const commit = commits[index];
    if (!commit) return;
    const { id } = commit;
    const title = splitMessage(commit.message).title.slice(0, 200);
    rows.set(id, { before: { ...graph, id, title }, after: null, faults: [] });
  });
  layOutGraph(plan.commits).forEach((graph, index) => {
    const planned = plan.commits[index];
    if (!planned) return;
    const row = rows.get(planned.source);
    if (!row) return;
    const title = row.before
      ? planned.markers + parseMarkers(row.before.title).rest
      : EMPTY_ROOT.title;
    row.after = { ...graph, id: planned.id, title };
  });
  for (const fault of plan.faults) rows.get(fault.commit)?.faults.push(fault);
  return [...rows.values()];
}
