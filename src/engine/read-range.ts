import type { Job } from '../base/job.ts';
import type { PageTarget } from '../git/forge/location.ts';
import { readEdition, type Edition } from '../library/edition.ts';
import type { LibraryEntry } from '../library/library.ts';
import { isLessonItself, LESSON_START } from '../library/repo-address.ts';
import { readCarriedOutline } from '../outline/carried-outline.ts';
import { inRepository } from '../outline/own-repository.ts';
import { readSelection, type Selected, type Selection } from '../outline/selection.ts';
import { isHandIn, readOwnSteps } from './hand-ins/stored-hand-in.ts';
import { structureAtStart } from './structure-at-start.ts';

type Source = Pick<LibraryEntry, 'origin' | 'repository'>;

/**
 * As `readSelection`, but an edition supplies its own default address, and a lesson begun without
 * git is read from its first files.
 */
export async function readRange(
  source: Source,
  selection: Selection,
  target: PageTarget | null,
  job: Job,
): Promise<Selected> {
  const edition = await readEdition(source.repository);
  const { kind, url, importedAs, name } = source.origin;
  // Prefer the name in the URL, since the user may have renamed the library entry or the clone's
  // folder.
  const inAddress = kind !== 'bundle' && /([^/:]+?)(\.git)?\/?$/.exec(url)?.[1];
  const own = edition?.repository ?? (inAddress || (importedAs ?? name));
  return inRepository(await readAsMeant(source, edition, selection, target, job), own);
}

async function readAsMeant(
  { origin, repository }: Source,
  edition: Edition | null,
  selection: Selection,
  target: PageTarget | null,
  job: Job,
): Promise<Selected> {
  if (await isHandIn({ origin, repository })) return readOwnSteps(repository, job);
  const usual: Selection = edition?.address ?? {};
  const { translation, lang, languages } = selection;
  if (isLessonItself(origin.key, selection.to)) {
    const structure = usual.structure ?? (await structureAtStart(repository));
    const start = await readSelection(
      repository,
      { to: LESSON_START, structure, translation, lang, languages },
      null,
      job,
    );
    return { ...start, isBeginning: true };
  }
  if (edition?.answers === 'none') {
    // An edition without answers carries its own outline, so ignore the range and structure that
    // were asked for.
    const whole = await readSelection(repository, usual, null, job);
    const carried = readCarriedOutline(edition.outline);
    return {
      ...whole,
      outline: { ...whole.outline, ...carried, alternatives: [], answers: 'none' },
    };
  }
  const asked = Object.entries(selection).filter(([, value]) => value);
  const wanted = selection.to ? selection : { ...usual, ...Object.fromEntries(asked) };
  const mayBeLazy = selection.mayBeLazy && !edition;
  const selected = await readSelection(repository, { ...wanted, mayBeLazy }, target, job);
  if (!edition?.answers) return selected;
  return { ...selected, outline: { ...selected.outline, answers: edition.answers } };
}

/** Reads the repository's default range. Null if that cannot be read. */
export async function readUsual(source: Source, job: Job): Promise<Selected | null> {
  const selected = await readRange(source, {}, null, job).catch(() => null);
  job.signal.throwIfAborted();
  return selected;
}
