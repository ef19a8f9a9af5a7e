// What a text quotes goes out with it, since its author chose that by writing the quotation.
import { toProblem } from '../../base/errors.ts';
import type { Job } from '../../base/job.ts';
import { defaultRevision, resolveRevision } from '../../git/revision.ts';
import type { FindRepository } from '../../library/find-repository.ts';
import { numberSteps } from '../../outline/outline.ts';
import type { Selected } from '../../outline/selection.ts';
import { parseDirective, revisionsOf } from '../../render/directive.ts';
import { StepChanges } from '../../render/step-changes.ts';
import { decide, type Way } from './decide.ts';
import { isUnpushedCommit, type Source } from './standing.ts';
import { showing, type RepositoryView } from './view.ts';

/** Finds a repository by its name; the empty name is the open one. Throws when there is none. */
export type FindSource = (name: string) => Promise<Source>;

/** A repository in which only these revisions can be named. With none, it is the default branch. */
export function asQuotation(revisions: readonly string[]): Way<RepositoryView> {
  return {
    async offer(source, job) {
      const [revision = defaultRevision(source.repository)] = revisions;
      const commit = await resolveRevision(source.repository, revision).catch(unlessUnknown);
      const isUnpushed = commit && (await isUnpushedCommit(source, commit, job));
      return { revision, unpushed: { refs: [], ending: isUnpushed ? revision : '' } };
    },

    async view({ repository }, _account, _job, { revision }) {
      const refs: Record<string, string> = {};
      for (const each of [revision, ...revisions]) {
        const [name = ''] = each.trim().split(/[\^~]/);
        const commit = await resolveRevision(repository, name).catch(unlessUnknown);
        if (commit) refs[`refs/${name.replace(/^refs\//, '')}`] = commit;
      }
      return { repository: showing(repository, refs), revision };
    },
  };
}

/** The quotation itself says that its revision is unknown. */
function unlessUnknown(error: unknown): null {
  if (toProblem(error).code === 'unknown-revision') return null;
  throw error;
}

/** For an export of a tutorial. Most quote nothing, so the text is searched only once one is asked for. */
export function quotationFinder(
  selected: Selected,
  findSource: FindSource,
  job: Job,
): FindRepository {
  let quoted: Promise<Map<string, Set<string>>> | undefined;
  const views = new Map<string, RepositoryView>();
  return async (name) => {
    quoted ??= quotedRevisions(selected, job);
    const way = asQuotation([...((await quoted).get(name) ?? [])]);
    const view = views.get(name) ?? (await decide(await findSource(name), way, {}, job)).view;
    views.set(name, view);
    return view.repository;
  };
}

/** The other repositories, and the revisions beyond its own history, that a tutorial's prose quotes. */
export async function quotedElsewhere(
  { origin, repository }: Source,
  selected: Selected,
  job: Job,
): Promise<string[]> {
  const { outline, evidence } = selected;
  const shown = new Set(numberSteps(outline.steps).map(({ commit }) => commit));
  const isOwn = async (revision: string): Promise<boolean> => {
    const id = await resolveRevision(repository, revision).catch(() => '');
    if (id === outline.from || shown.has(id)) return true;
    // A course of branches or folders does not show the commits of the branch that it was opened on.
    const showsHistory = outline.structure !== 'branches' && outline.structure !== 'folders';
    return showsHistory && evidence.history.commits.has(id);
  };
  const places = new Set<string>();
  for (const [name, revisions] of await quotedRevisions(selected, job)) {
    if (name && name.toLowerCase() !== origin.name.toLowerCase()) {
      places.add(`the repository ${name}`);
      continue;
    }
    for (const revision of revisions) {
      if (!(await isOwn(revision))) places.add(revision);
    }
  }
  return [...places];
}

/** By the name of their repository, as it is written. */
async function quotedRevisions(selected: Selected, job: Job): Promise<Map<string, Set<string>>> {
  const texts = await textsOf(selected, job);
  const quoted = new Map<string, Set<string>>();
  for (const line of new Set(texts.flatMap((text) => text.match(/\bgit:\/\/.*/g) ?? []))) {
    const directive = parseDirective(line);
    if (typeof directive === 'string') continue;
    if (directive?.kind !== 'file' && directive?.kind !== 'diff') continue;
    const earlier = quoted.get(directive.repo) ?? [];
    quoted.set(directive.repo, new Set([...earlier, ...revisionsOf(directive)]));
  }
  return quoted;
}

/** What a step appends to a Markdown file is shown as prose too, and can quote as well. */
async function textsOf({ outline, evidence }: Selected, job: Job): Promise<string[]> {
  const texts: string[] = [];
  for (const step of numberSteps(outline.steps)) {
    const changes = new StepChanges(evidence.objects, step, { control: () => '', headingLevel: 2 });
    // A step that cannot be read is for the export itself to refuse.
    const added = await changes.addedText().catch(() => null);
    texts.push(step.prose, step.afterword ?? '', added?.text ?? '');
    await job.step();
  }
  return texts;
}
