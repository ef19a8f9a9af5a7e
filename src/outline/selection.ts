import type { Job } from '../base/job.ts';
import type { PageTarget } from '../git/forge/location.ts';
import { guessedLength, rangeOfPage, type Range } from '../git/forge/page-range.ts';
import { readHistory } from '../git/history.ts';
import { OverlayStore } from '../git/overlay-store.ts';
import { namedRefs } from '../git/refs.ts';
import type { Repository } from '../git/repository.ts';
import { resolveRevision } from '../git/revision.ts';
import { readTags } from '../git/tags.ts';
import type { Evidence } from './evidence.ts';
import { isOfOneCommit, type Outline } from './outline.ts';
import { parseStructure, readOutline, readOutlineLazily } from './read-outline.ts';
import { prefetchChangelog } from './releases/changelog.ts';
import type { VersionChoice } from './releases/tag-versions.ts';

/** The address's parts; an absent one takes its default. */
export interface Selection extends Partial<Range>, VersionChoice {
  structure?: string;
  /** The reader's languages, the best liked first. */
  languages?: readonly string[];
  /** The language that the address names, which comes ahead of those. */
  lang?: string;
  /** The translation of the course that was picked, which comes first of all. */
  translation?: string;
  /** Set by a caller who can do with a `Selected` that has `readWhole`. */
  mayBeLazy?: boolean;
}

export interface Selected {
  range: Range;
  evidence: Evidence;
  outline: Outline;
  /**
   * Set where a manifest gave the outline, so that the first lesson can be shown at once. The history and
   * the tags are then unread, and so is each step that has `readMatter`. This gives it all.
   */
  readWhole?: (job: Job) => Promise<Selected>;
  /** Set for the files that a lesson with no git began with. Its steps are those of its draft. */
  isBeginning?: boolean;
  /** For a draft: its source as that is read now, and the commit that it took its steps from. */
  draftedFrom?: {
    selected: Selected;
    tip: string;
    /** Each of the draft's steps, with the commit that it was made from. */
    steps: readonly { title: string; source?: string | null }[];
  };
}

export async function readSelection(
  repository: Repository,
  selection: Selection,
  target: PageTarget | null,
  job: Job,
): Promise<Selected> {
  const structure = selection.structure ? parseStructure(selection.structure) : undefined;
  // An explicit `to` leaves the page's range behind altogether.
  const page = selection.to
    ? { from: '', to: selection.to }
    : await rangeOfPage(repository, target, job);
  const range: Range = { from: selection.from || page.from, to: page.to };
  const to = await resolveRevision(repository, range.to);
  const from = range.from ? await resolveRevision(repository, range.from) : null;
  const refs = namedRefs(repository.refs);
  const known = {
    objects: repository.objects,
    overlay: new OverlayStore(repository),
    versions: selection,
    refs,
    defaultBranch: repository.manifest.defaultBranch,
    namedTo: selection.to || target ? range.to : null,
    languages: [
      selection.translation || [],
      selection.lang || [],
      selection.languages ?? [],
    ].flat(),
    job,
  };
  if (selection.mayBeLazy && !from && !selection.range && !repository.objects.isFrugal) {
    const commits = new Map([[to, await repository.objects.commit(to)]]);
    const evidence = { ...known, tags: [], history: { from, to, commits, outerTrees: new Map() } };
    const outline = await readOutlineLazily(evidence, structure);
    const readWhole = async (later: Job): Promise<Selected> => {
      const same = { ...selection, to, mayBeLazy: false };
      return { ...(await readSelection(repository, same, null, later)), range };
    };
    if (outline)
      return { range, outline, evidence: { ...evidence, objects: known.overlay }, readWhole };
  }

  const mayHaveReleases = !repository.objects.isFrugal && refs.some(({ kind }) => kind === 'tag');
  // A failure is reported if the changelog is needed.
  if (mayHaveReleases) prefetchChangelog(repository.objects, to).catch(() => {});
  const history = await readHistory(repository.objects, { from, to }, job);
  const length = await guessedLength(repository, target, history, job);
  if (length) range.guessedLength = length;
  const evidence: Evidence = { ...known, history, tags: await readTags(repository, job) };
  const outline = await readOutline(evidence, structure);
  if (isOfOneCommit(outline.structure))
    return { range, outline, evidence: { ...evidence, objects: evidence.overlay } };
  if (!outline.lastBranch || evidence.namedTo) return { range, evidence, outline };

  // The other views, and a link to share, are about the last lesson and not the default branch.
  const last = await resolveRevision(repository, outline.lastBranch);
  return {
    range: { ...range, to: outline.lastBranch },
    outline: { ...outline, to: last },
    evidence: {
      ...evidence,
      history: await readHistory(repository.objects, { from, to: last }, job),
    },
  };
}
