// The ways that a class, or one of its lessons, goes out.
import type { Job } from '../../base/job.ts';
import { formatSize } from '../../base/words.ts';
import type { Surroundings } from '../../engine/engine.ts';
import type { SheetKind } from '../../engine/packed-lesson.ts';
import type { Identity } from '../../git/raw-commit.ts';
import type { Class, ClassLesson } from '../../library/classes.ts';
import type { Answers } from '../../library/edition.ts';
import { chosenEncodings } from '../../library/page/chosen-encodings.ts';
import { say, t } from '../../messages/messages.ts';
import { classLink } from '../../publish/classroom/class-link.ts';
import type { LessonChoice, WrittenClass } from '../../publish/classroom/write-lessons.ts';
import { engine, surroundings } from '../engine-client/engine-client.ts';
import type { Ask } from '../engine-client/task.svelte.ts';
import { ticksOf } from '../export/ticks.ts';
import { language } from '../language/language.svelte.ts';
import { identity } from '../settings/settings.svelte.ts';
import { saveFile } from '../ui/save-file.ts';

export type SentAs = NonNullable<Class['sentAs']>;

export const setting = (): Surroundings & { author: Identity } => ({
  ...surroundings(),
  author: identity(),
});

export function choiceOf(
  { id, title, address, givenSteps, keptTexts }: ClassLesson,
  answers: Answers,
): LessonChoice {
  const encodings = [...chosenEncodings(id)];
  return {
    id,
    title,
    address,
    languages: language.wanted,
    answers,
    givenSteps,
    keptTexts,
    ticks: ticksOf(id, 'pack'),
    encodings,
  };
}

/** A class of just one lesson. Its id is the tutorial's, so a later file of that lesson replaces it. */
export function alone(lesson: ClassLesson, from: Class): Class {
  const { tutorial: id, title: name } = lesson;
  return { id, name, lessons: [lesson], answers: from.answers, language: from.language };
}

function readMe(): string {
  const paragraphs = [
    t('This folder is a Treering classroom pack: the app, with its lessons.'),
    t(
      'Put the whole folder on any web server, and open its address. Opening index.html straight from the folder does not work.',
    ),
    t(
      'Over https, or on localhost, one visit is enough: after that it works with no network. Browsers allow that nowhere else. Over plain http the lessons can still be read and exported, but only while the server can be reached.',
    ),
  ];
  return `${paragraphs.join('\n\n')}\n`;
}

async function write(as: SentAs, sent: Class, job: Job, ask: Ask): Promise<WrittenClass> {
  const lessons: LessonChoice[] = [];
  for (const lesson of sent.lessons) {
    const chosen = choiceOf(lesson, sent.answers);
    if (sent.answers === 'none') {
      const { tryLesson } = await import('./try-lesson.ts');
      chosen.tried = await tryLesson(lesson, job, ask);
    }
    lessons.push(chosen);
  }
  const choice = {
    id: sent.id,
    title: sent.name.trim(),
    language: sent.language,
    readMe: readMe(),
    lessons,
  };
  return ask((port) => engine().writeClass(as, choice, setting(), port));
}

/** Saves a class as a zip, and returns what to tell the teacher. */
export async function download(as: SentAs, sent: Class, job: Job, ask: Ask): Promise<string> {
  const { zip, contents } = await write(as, sent, job, ask);
  const file = saveFile(
    zip,
    sent.name.trim() || 'classroom',
    as === 'pack' ? 'zip' : 'treering.zip',
  );
  const saved = t(
    'Saved {file} ({n, plural, one {# lesson} other {# lessons}}, {size}). {as, select, pack {Unzip it onto a web server, and give the class its address.} other {Learners open Treering, choose Import, and pick this file.}}',
    { file, n: sent.lessons.length, size: formatSize(zip.size), as },
  );
  return [saved, ...contents.map(say)].join(' ');
}

export async function linkTo(sent: Class, job: Job, ask: Ask): Promise<string> {
  const { zip } = await write('file', sent, job, ask);
  return classLink(location.origin + location.pathname, new Uint8Array(await zip.arrayBuffer()));
}

export async function printed(
  kind: SheetKind,
  choice: LessonChoice,
  ask: Ask,
): Promise<{ title: string; pages: string[] }> {
  const title = kind === 'answers' ? t('{title}: answers', { title: choice.title }) : choice.title;
  const words = {
    title,
    name: t('Name'),
    date: t('Date'),
    yourCode: t('Your code for {path}', { path: '{path}' }),
    chooseAll: t('Choose all that are right.'),
    lookFor: t('To mark by hand: {note}', { note: '{note}' }),
  };
  const pages = await ask((port) => engine().printSheet({ kind, words, choice }, setting(), port));
  return { title, pages };
}
