// What a tutorial's text quotes from beyond its steps. The text may be a stranger's, and can name any
// file in the library, so only what is known to be public goes out without a tick.
import { TreeringError } from '../../base/errors.ts';
import type { Job } from '../../base/job.ts';
import { findFile } from '../../git/files.ts';
import { resolveRevision } from '../../git/revision.ts';
import type { FindRepository, Quoted } from '../../library/find-repository.ts';
import { message } from '../../messages/messages.ts';
import { numberSteps } from '../../outline/outline.ts';
import type { Selected } from '../../outline/selection.ts';
import { parseDirective } from '../../render/directive.ts';
import { StepChanges } from '../../render/step-changes.ts';
import { decide } from './decide.ts';
import { isOfFolders, offerFiles } from './folder-course.ts';
import { isTicked, keyOf, type OfferedQuotation, type Ticks } from './offer.ts';
import { asQuotation, unlessUnknown } from './quotations.ts';
import { refStandings, type RefStanding, type Source } from './standing.ts';

/** Finds a repository by its name; the empty name is the open one. Throws when there is none. */
export type FindSource = (name: string) => Promise<Source>;

/** Gives null for a quotation of the steps themselves, which needs no tick. */
type Judge = (repo: string, quoted: Quoted) => Promise<OfferedQuotation | null>;

/** What the page lists beforehand. */
export async function offerQuotations(
  source: Source,
  selected: Selected,
  job: Job,
): Promise<OfferedQuotation[]> {
  const judge = judgeOf(source, selected, job);
  const texts = await textsOf(selected, job);
  const offered = new Map<string, OfferedQuotation>();
  for (const line of new Set(texts.flatMap((text) => text.match(/\bgit:\/\/.*/g) ?? []))) {
    const directive = parseDirective(line);
    if (typeof directive === 'string') continue;
    if (directive?.kind !== 'file' && directive?.kind !== 'diff') continue;
    const item = await judge(directive.repo, directive);
    if (item) offered.set(item.name, item);
  }
  return [...offered.values()];
}

/** For an export. Each quotation is judged as it is met, so one that the list missed stays out too. */
export function quotationFinder(
  { source, selected, ticks }: { source: Source; selected: Selected; ticks: Ticks },
  findSource: FindSource,
  job: Job,
): FindRepository {
  const judge = judgeOf(source, selected, job);
  return async (repo, quoted) => {
    const item = await judge(repo, quoted);
    if (item && !isTicked(item, ticks))
      throw new TreeringError('not-included', message('It was left out of this copy.'), '');
    const way = asQuotation(revisionsIn(quoted));
    return (await decide(await findSource(repo), way, {}, job)).view.repository;
  };
}

function revisionsIn(quoted: Quoted): string[] {
  return 'revision' in quoted ? [quoted.revision] : [quoted.from, quoted.to].filter(Boolean);
}

function judgeOf(source: Source, selected: Selected, job: Job): Judge {
  const { origin, repository } = source;
  const { outline, evidence } = selected;
  const shown = new Set(numberSteps(outline.steps).map(({ commit }) => commit));
  let standings: Promise<RefStanding[]> | undefined;
  const commitOf = (revision: string): Promise<string | null> =>
    resolveRevision(repository, revision).catch(unlessUnknown);

  async function isInSteps(revision: string, quoted: Quoted): Promise<boolean> {
    const id = await commitOf(revision);
    if (!id) return false;
    // A course of folders goes out without its history, and without some of its files.
    if (isOfFolders(selected)) {
      if (id !== outline.to || !('revision' in quoted)) return false;
      const { tree } = await repository.objects.commit(id);
      const file = await findFile(repository.objects, tree, quoted.path, { exactly: true });
      const beside = await offerFiles(selected, job);
      return (
        file !== null && beside.every(({ name }) => name.normalize() !== file.path.normalize())
      );
    }
    // The change that the base itself made is from before the steps.
    if (id === outline.from) return 'revision' in quoted || quoted.from !== '';
    if (shown.has(id)) return true;
    // A course of branches does not show the commits of the branch that it was opened on.
    return outline.structure !== 'branches' && evidence.history.commits.has(id);
  }

  /** The branches and tags that a revision such as `v1~2` counts from. */
  async function refsOf(revision: string): Promise<RefStanding[]> {
    const [start = ''] = revision.trim().split(/[\^~]/);
    const commit = await commitOf(start);
    if (!commit) return [];
    standings ??= refStandings(source, job);
    const refs: RefStanding[] = [];
    for (const ref of await standings) {
      const isNamed = `/${start}`.endsWith(`/${ref.name}`);
      if (isNamed && (await repository.objects.peel(ref.id)) === commit) refs.push(ref);
    }
    return refs;
  }

  return async (repo, quoted) => {
    const isElsewhere = repo !== '' && repo.toLowerCase() !== origin.name.toLowerCase();
    const place = 'revision' in quoted ? quoted.revision : `${quoted.from}..${quoted.to}`;
    const name = `${isElsewhere ? `${repo}.git/` : ''}${quoted.path}#${place}`;
    const item = { kind: 'quotation' as const, name, isElsewhere, isOnByDefault: false, from: [] };
    // Even what is pushed there may be private, as a teacher's repository of marks is.
    if (isElsewhere) return item;

    const beyond: RefStanding[][] = [];
    for (const revision of revisionsIn(quoted)) {
      if (!(await isInSteps(revision, quoted))) beyond.push(await refsOf(revision));
    }
    if (beyond.length === 0) return null;
    const isPushed = beyond.every((refs) => refs.some((ref) => ref.isPushed));
    return {
      ...item,
      isOnByDefault: isPushed && !isOfFolders(selected),
      from: beyond.flat().map(keyOf),
    };
  };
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
