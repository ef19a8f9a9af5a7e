// What is said once a hand-in or marks have been taken in, in the app and in a site alike.
import type { Carried } from '../../exercise/hand-in/carry-on.ts';
import { isKnownHere, lookalikeOf } from '../../exercise/hand-in/same-person.ts';
import type { Marks } from '../../exercise/marks.ts';
import { receiveMarks, type MarkedLesson } from '../../exercise/receive-marks.ts';
import { currentLearner } from '../../library/learners.ts';
import { list, message, type Message } from '../../messages/messages.ts';

export function carriedSentences({ merged }: Carried): Message[] {
  const { added, replaced, behind } = merged;
  const sentences: Message[] = [];
  if (added + replaced > 0) {
    const n = added + replaced;
    sentences.push(
      message('Your code for {n, plural, one {# step} other {# steps}} is here now.', { n }),
    );
  }
  if (replaced > 0) {
    sentences.push(
      message(
        'In {n, plural, one {# step} other {# steps}}, the older code that was here is under Earlier versions.',
        { n: replaced },
      ),
    );
  }
  if (behind > 0) {
    sentences.push(
      message(
        'In {n, plural, one {# step} other {# steps}}, the code here is newer and stays. The file’s is under Earlier versions.',
        { n: behind },
      ),
    );
  }
  return sentences.length > 0 ? sentences : [message('All the work in that file is here.')];
}

export interface TakenMarks {
  sentences: Message[];
  /** Those of the learner at the device. */
  lessons: MarkedLesson[];
  /** Marks for nobody known here, which may well be for the learner at the device. */
  unclaimed: Marks[];
}

function ownSentence({ title, steps, isOlder }: MarkedLesson): Message {
  const lesson = title || message('a lesson');
  if (isOlder) return message('Newer marks for {lesson} are here already, and stay.', { lesson });
  return message('Your teacher has marked {n, plural, one {# step} other {# steps}} of {lesson}.', {
    n: steps.length,
    lesson,
  });
}

/** Each file goes to the learner whom it is for, and waits for one who is not here yet. */
export async function takeMarks(files: readonly Marks[]): Promise<TakenMarks> {
  const current = currentLearner();
  const own = new Map<string, MarkedLesson>();
  const others = new Set<string>();
  const strangers = new Set<string>();
  const unclaimed: Marks[] = [];
  for (const marks of files.toSorted((a, b) => a.made - b.made)) {
    const { learner } = marks;
    const ids = [learner.id, ...(marks.otherIds ?? [])].filter(Boolean);
    const received = new Map<string, MarkedLesson[]>();
    for (const id of ids) received.set(id, await receiveMarks(marks, id));
    const lessons = received.get(current.id);
    if (lessons) {
      for (const lesson of lessons) own.set(lesson.tutorial, lesson);
    } else if (ids.some((id) => isKnownHere({ ...learner, id }))) {
      others.add(learner.name);
    } else {
      strangers.add(learner.name);
      if (lookalikeOf(learner)?.id === current.id) unclaimed.push(marks);
    }
  }
  const lessons = [...own.values()].filter(({ steps, isOlder }) => isOlder || steps.length > 0);
  const sentences = lessons.map(ownSentence);
  if (lessons.length > 0) sentences.push(message('Each mark is above your code for that step.'));
  if (others.size > 0) {
    sentences.push(
      message('The marks for {names} are kept with their work. Switch learner to see them.', {
        names: namesOf(others),
      }),
    );
  }
  if (strangers.size > 0) {
    sentences.push(
      message(
        'These marks are for work by {names} that is not on this computer. They show once that hand-in is imported, with Carry on with this work.',
        { names: namesOf(strangers) },
      ),
    );
  }
  if (sentences.length === 0) sentences.push(message('That file has no marks in it.'));
  const isOnePerson = new Set(unclaimed.map(({ learner }) => learner.id)).size === 1;
  return { sentences, lessons, unclaimed: isOnePerson ? unclaimed : [] };
}

function namesOf(names: ReadonlySet<string>): ReturnType<typeof list> {
  return list([...names].map((name) => name || message('a learner with no name')));
}

export const CLAIM = message('They are mine: show them with my code');

export function asOwn(files: readonly Marks[]): Marks[] {
  return files.map((marks) => ({ ...marks, learner: currentLearner() }));
}
