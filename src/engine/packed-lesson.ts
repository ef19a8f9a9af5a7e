import { TreeringError } from '../base/errors.ts';
import type { Job } from '../base/job.ts';
import type { Identity } from '../git/raw-commit.ts';
import { readEntry, type LibraryEntry } from '../library/library.ts';
import { parseRepo } from '../library/repo-address.ts';
import { message } from '../messages/messages.ts';
import { numberSteps } from '../outline/outline.ts';
import type { Selected } from '../outline/selection.ts';
import type { SheetWords } from '../publish/classroom/sheets.ts';
import type { ChosenLesson, LessonChoice } from '../publish/classroom/write-lessons.ts';
import { decide, offer, type Outgoing, type Way } from '../publish/outgoing/decide.ts';
import type { ExercisesView, Withholding } from '../publish/outgoing/exercises.ts';
import { asLesson } from '../publish/outgoing/lesson.ts';
import type { Offer } from '../publish/outgoing/offer.ts';
import { asTutorial } from '../publish/outgoing/tutorial.ts';
import type { TutorialView } from '../publish/outgoing/view.ts';
import type { Publication } from '../publish/paged/publication.ts';
import { draftsIn, openDraft } from './editor/open-drafts.ts';
import { encodingsIn, useEncodings } from './encodings.ts';
import { isHandIn } from './hand-ins/stored-hand-in.ts';
import { identifySteps } from './identity/step-ids.ts';
import { quotable, tipsOf } from './needed.ts';
import { readRange } from './read-range.ts';

export interface LessonSetting {
  appUrl: string;
  author: Identity;
}

interface ReadChoice {
  entry: LibraryEntry;
  selected: Selected;
}

/** Reads a lesson as the teacher sees it at its address, which may mean its draft. */
export async function readChoice(
  { id, address, languages }: Pick<LessonChoice, 'id' | 'address' | 'languages'>,
  { appUrl, author }: LessonSetting,
  job: Job,
): Promise<ReadChoice> {
  const entry = await readEntry(id);
  const target = (address.repo && parseRepo(address.repo, appUrl)?.target) || null;
  const selected = await readRange(entry, { ...address, languages }, target, job);
  const { to, from } = selected.range;
  const wantsDraft = address.draft || selected.isBeginning;
  const isEdited = (await draftsIn(entry)).some(
    (draft) => draft.to === to && draft.from === from && draft.standing !== 'unedited',
  );
  if (!wantsDraft || !isEdited) return { entry, selected };

  const { readDraftAsHistory } = await import('./editor/read-draft.ts');
  await entry.repository.copy?.needHistory(tipsOf(selected), job);
  // The email in Settings is for commits that the author saves, and not for pupils.
  const named = { name: author.name, email: '' };
  return readDraftAsHistory(await openDraft(entry, selected, job), named, job);
}

/** What the teacher is told of a lesson before it goes out. */
export interface LessonOutlook {
  offer: Offer;
  /** Whether its branch has edits, which the teacher may leave out. */
  hasEdits: boolean;
  /** Other branches with unsaved edits. Those edits will not go out with this lesson. */
  editedElsewhere: string[];
  withholding?: Withholding;
}

export async function offerLesson(
  choice: LessonChoice,
  setting: LessonSetting,
  job: Job,
): Promise<LessonOutlook> {
  const read = await readChoice(choice, setting, job);
  const { entry, selected } = read;
  const { range, isBeginning } = selected.draftedFrom?.selected ?? selected;
  const drafts = isBeginning ? [] : await draftsIn(await readEntry(choice.id));
  const own = drafts.find(({ to, from }) => to === range.to && from === range.from);
  const edits = {
    hasEdits: own !== undefined && own.standing !== 'unedited',
    editedElsewhere: drafts
      .filter((draft) => draft !== own && draft.standing === 'unsaved')
      .map(({ to }) => to),
  };
  // A narrow copy (of one commit or pull request, say) would have to download its history to list
  // tags.
  const hasTags = choice.answers !== 'none' && !entry.repository.copy?.isNarrow;
  const way = hasTags ? asLesson(selected) : asTutorial(selected, quotable(entry, job));
  const outlook = { ...edits, offer: await offer(entry, way, job) };
  if (choice.answers !== 'none') return outlook;
  return { ...outlook, withholding: (await exercisesOf(read, choice, job)).view.withholding };
}

async function wholeOf(
  { entry, selected }: ReadChoice,
  { encodings, title }: LessonChoice,
  job: Job,
): Promise<Way<TutorialView>> {
  if (await isHandIn(entry)) {
    throw new TreeringError(
      'not-included',
      message('{title} is a learner’s hand-in, so it cannot be given to a class.', { title }),
      message('Untick it, and try again.'),
    );
  }
  if (selected.outline.answers === 'none') {
    throw new TreeringError(
      'not-included',
      message('This copy of {title} came without its answers, so it cannot be handed out again.', {
        title,
      }),
      message('Use the lesson that it was made from, or pass on the file that you were given.'),
    );
  }
  // A pack's bundle has the whole history, whatever its range.
  await entry.repository.copy?.needHistory(tipsOf(selected), job);
  await useEncodings(entry, encodings);
  return asTutorial(selected, quotable(entry, job));
}

async function exercisesOf(
  read: ReadChoice,
  choice: LessonChoice,
  job: Job,
): Promise<Outgoing<ExercisesView>> {
  const { asExercises } = await import('../publish/outgoing/exercises.ts');
  const ids = (await identifySteps(read.entry, read.selected)).steps.map(({ id }) => id);
  const way = asExercises(await wholeOf(read, choice, job), {
    ids,
    given: choice.givenSteps ?? [],
    keptTexts: choice.keptTexts ?? [],
    tried: choice.tried ?? {},
  });
  return decide(read.entry, way, choice.ticks ?? {}, job);
}

/** The identity is handed out too, so give it the titles from which answers have been removed. */
function withTitlesOf(
  { outline }: ExercisesView,
  identity: ChosenLesson['identity'],
): ChosenLesson['identity'] {
  const titles = new Map(numberSteps(outline.steps).map(({ id, title }) => [id, title]));
  const steps = identity.steps.map((step) => ({
    ...step,
    title: titles.get(step.id) ?? step.title,
  }));
  return { ...identity, steps };
}

export async function chooseLesson(
  choice: LessonChoice,
  setting: LessonSetting,
  job: Job,
): Promise<ChosenLesson> {
  return chooseRead(await readChoice(choice, setting, job), choice, job);
}

/** As `chooseLesson`, for a lesson that has been read already. */
export async function chooseRead(
  read: ReadChoice,
  choice: LessonChoice,
  job: Job,
): Promise<ChosenLesson> {
  const { entry, selected } = read;
  const ticks = choice.ticks ?? {};
  const whole = (await decide(entry, await wholeOf(read, choice, job), ticks, job)).view;
  const facts = {
    whole,
    identity: await identifySteps(entry, selected),
    isDraft: Boolean(selected.draftedFrom),
    hasGit: !(selected.draftedFrom?.selected ?? selected).isBeginning,
  };
  if (choice.answers === 'none') {
    const { view, account } = await exercisesOf(read, choice, job);
    const { outline, withholding } = view;
    const identity = withTitlesOf(view, facts.identity);
    const encodings = await encodingsIn(view);
    return { ...facts, identity, view, account, outline, withholding, encodings };
  }
  const outgoing = await decide(entry, asLesson(selected), ticks, job);
  return { ...facts, ...outgoing, outline: whole.outline, encodings: await encodingsIn(whole) };
}

export type SheetKind = 'worksheet' | 'answers';

/** A worksheet or an answer sheet, as HTML for printing. See `printedPages`. */
export async function printSheet(
  { kind, words, choice }: { kind: SheetKind; words: SheetWords; choice: LessonChoice },
  setting: LessonSetting,
  job: Job,
): Promise<string[]> {
  const { answerSheet, worksheet } = await import('../publish/classroom/sheets.ts');
  const { printedPages } = await import('../publish/paged/print.ts');
  const read = await readChoice(choice, setting, job);
  let sheet: Publication;
  if (kind === 'worksheet') {
    sheet = await worksheet((await exercisesOf(read, choice, job)).view, words, job);
  } else {
    const way = await wholeOf(read, choice, job);
    sheet = await answerSheet(
      (await decide(read.entry, way, choice.ticks ?? {}, job)).view,
      words,
      job,
    );
  }
  return printedPages(sheet, job, { hasFrontMatter: false });
}
