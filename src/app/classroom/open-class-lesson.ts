import type { ClassLesson } from '../../library/classes.ts';
import { chosenEncodings } from '../../library/page/chosen-encodings.ts';
import { tutorialOf, type LibraryRecord } from '../../library/records.ts';
import type { TutorialSource } from '../../render/tutorial.ts';
import { engine, surroundings } from '../engine-client/engine-client.ts';
import type { Ask } from '../engine-client/task.svelte.ts';
import { language } from '../language/language.svelte.ts';
import { lastPlace } from '../routing/places.ts';
import { identity } from '../settings/settings.svelte.ts';
import { workerSource } from '../workspace/open-tutorial.ts';

/**
 * A library entry as a class's lesson: at the address where it was last read, with the teacher's
 * edits.
 */
export function asClassLesson(record: LibraryRecord): ClassLesson {
  const { address, title } = lastPlace(record);
  const asItStands = { ...address, view: '', draft: '1' };
  return { id: record.id, tutorial: tutorialOf(record), title, address: asItStands };
}

/** A lesson as the teacher has it, with its answers. */
export async function openClassLesson(lesson: ClassLesson, ask: Ask): Promise<TutorialSource> {
  const { id, title, address } = lesson;
  const choice = {
    id,
    title,
    address: { ...address },
    languages: language.wanted,
    encodings: [...chosenEncodings(id)],
  };
  const setting = { ...surroundings(), author: identity() };
  const session = await ask((port) => engine().openLesson(choice, setting, port));
  const info = await ask(() => session.info());
  return workerSource({ session, info }, id, () => address.page ?? '', undefined);
}
