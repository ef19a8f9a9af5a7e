import { toHex, utf8 } from '../../base/bytes.ts';
import type { Job } from '../../base/job.ts';
import { checkLimit } from '../../base/limits.ts';
import { describeRefs } from '../../git/describe-refs.ts';
import { sha1 } from '../../git/hash.ts';
import { numberSteps } from '../../outline/outline.ts';
import { describeSize, sizeMessage } from '../../outline/size.ts';
import { runtimesOf } from '../../run/needed-runtimes.ts';
import { isRuntimePath, runtimePath } from '../../run/target.ts';
import { loadAsset } from '../app-files.ts';
import { NO_JEKYLL } from '../no-jekyll.ts';
import { describeRest, describeUnpushedWork } from '../outgoing/account.ts';
import type { Outgoing } from '../outgoing/decide.ts';
import { hostOf, linkForPupils } from '../outgoing/links.ts';
import type { Ticks } from '../outgoing/offer.ts';
import type { BundleView, TutorialView } from '../outgoing/view.ts';
import { compress, ZipWriter } from '../zip/zip-writer.ts';
import {
  CLASSROOM_FILE,
  FILE_LIST,
  SERVICE_WORKER,
  type Classroom,
  type Lesson,
} from './format.ts';

export interface LessonChoice {
  /** In the library. */
  id: string;
  title: string;
  /** The address at which the teacher reads it. */
  address: Record<string, string>;
  /** Of its repository's tags, and of the files beside its lessons. */
  ticks?: Ticks;
}

export interface ChosenLesson extends Outgoing<BundleView> {
  /** The steps that the bundle is read as. */
  tutorial: TutorialView;
  isDraft: boolean;
}

export interface ClassroomPack {
  zip: Blob;
  /** What went in, as a sentence for each lesson. */
  contents: string[];
}

const READ_ME = `This folder is a Treering classroom pack: the app, with its lessons.

Put the whole folder on any web server, and open its address. Opening index.html
straight from the folder does not work.

Over https, or on localhost, one visit is enough: after that it works with no
network. Browsers allow that nowhere else. Over plain http the lessons can still
be read and exported, but only while the server can be reached.
`;

/** The app with some tutorials, as a zip for any static web server. */
export async function exportClassroomPack(
  title: string,
  choices: LessonChoice[],
  { appUrl, read }: { appUrl: string; read: (choice: LessonChoice) => Promise<ChosenLesson> },
  job: Job,
): Promise<ClassroomPack> {
  const zip = new ZipWriter();
  const lessons: Lesson[] = [];
  const contents: string[] = [];
  const runtimes = new Set<string>();
  for (const choice of choices) {
    const added = await addLesson(zip, choice, await read(choice), job);
    lessons.push(added.lesson);
    contents.push(added.account);
    for (const name of added.runtimes) runtimes.add(runtimePath(name));
  }
  const classroom: Classroom = { format: 1, title, lessons, runtimes: [...runtimes].sort() };
  const listing = JSON.stringify(classroom, null, 2);

  const all = (await (await loadAsset(appUrl, FILE_LIST, job)).json()) as string[];
  const paths = all.filter((path) => !isRuntimePath(path) || runtimes.has(path));
  for (const [done, path] of paths.entries()) {
    await job.step({ phase: 'Adding the app', done, total: paths.length });
    const file = await loadAsset(appUrl, path, job);
    if (path === CLASSROOM_FILE) zip.add(path, listing);
    // Browsers look for an update only in this file, so it has to change with the lessons.
    else if (path === SERVICE_WORKER)
      zip.add(path, `${await file.text()}\n// ${toHex(await sha1(utf8(listing)))}\n`);
    else zip.add(path, compress(new Uint8Array(await file.arrayBuffer())));
  }
  zip.add('READ ME.txt', READ_ME);
  zip.add(NO_JEKYLL, '');
  return { zip: zip.finish(), contents };
}

async function addLesson(
  zip: ZipWriter,
  { title, address }: LessonChoice,
  { view, account, tutorial, isDraft }: ChosenLesson,
  job: Job,
): Promise<{ lesson: Lesson; runtimes: string[]; account: string }> {
  const { outline, objects } = tutorial;
  const written = await view.write(job, { forTreering: true });
  const bundle = new Uint8Array(await written.arrayBuffer());
  checkLimit('download', bundle.length);
  const stem =
    title
      .toLowerCase()
      .replace(/[^a-z\d]+/g, '-')
      .replace(/^-|-$/g, '')
      .slice(0, 40) || 'lesson';
  // Pupils' browsers keep a bundle by its address, so a changed lesson needs a new one.
  const path = `lessons/${stem}-${toHex(await sha1(bundle)).slice(0, 8)}.bundle`;
  zip.add(path, compress(bundle));
  const lesson = {
    title,
    size: describeSize(outline),
    sizeMessage: sizeMessage(outline),
    address: {
      ...address,
      repo: `./${path}`,
      // A course of folders goes in without its history.
      from: outline.structure === 'folders' ? '' : (outline.from ?? ''),
      to: view.branch,
      structure: outline.structure,
      title,
      result: linkForPupils(address.result),
      source: linkForPupils(address.source),
      view: '',
      branch: '',
      draft: '',
      // A draft's sections are its own, and no longer those of a range of releases.
      range: outline.structure === 'releases' ? (address.range ?? '') : '',
    },
  };
  // They come from where the lesson was last read, which the teacher may not have in view.
  const hosts = new Set([lesson.address.result, lesson.address.source].map(hostOf).filter(Boolean));
  const links = hosts.size > 0 ? `Its steps link to ${[...hosts].join(' and ')}.` : '';
  const edits = isDraft
    ? `, as it stands in the editor: ${lesson.size}, and none that you dropped`
    : '';
  const sentences = [`${title} went in with ${describeRefs(account.refsIn)}${edits}.`];
  const unpushed = describeUnpushedWork(account.unpushed);
  if (unpushed && isDraft)
    sentences.push(`The draft began from work that is not pushed: ${unpushed}`);
  else if (unpushed) sentences.push(`It holds work that is not pushed: ${unpushed}`);
  return {
    lesson,
    runtimes: await runtimesOf(objects, numberSteps(outline.steps), job),
    account: [...sentences, ...describeRest(account), links].filter(Boolean).join(' '),
  };
}
