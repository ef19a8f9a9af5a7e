import { shortDigest } from '../../base/digest.ts';
import type { Job } from '../../base/job.ts';
import { checkLimit } from '../../base/limits.ts';
import { parseBundle } from '../../git/bundle.ts';
import { describeRefs } from '../../git/describe-refs.ts';
import { SERVED_BUNDLE } from '../../git/forge/location.ts';
import type { Edition, Identity } from '../../library/edition.ts';
import { numberSteps } from '../../outline/outline.ts';
import { describeSize, sizeMessage } from '../../outline/size.ts';
import { runtimesOf } from '../../run/needed-runtimes.ts';
import { isRuntimePath, runtimePath } from '../../run/target.ts';
import { loadAsset } from '../app-files.ts';
import { NO_JEKYLL } from '../no-jekyll.ts';
import { describeRest, describeUnpushedWork } from '../outgoing/account.ts';
import type { Outgoing } from '../outgoing/decide.ts';
import { editionAddress } from '../outgoing/edition.ts';
import { hostOf } from '../outgoing/links.ts';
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
  /** As the teacher chose to read its files. */
  encodings?: [path: string, encoding: string][];
}

export interface ChosenLesson extends Outgoing<BundleView> {
  /** The steps that the bundle is read as. */
  tutorial: TutorialView;
  identity: Identity;
  encodings: Edition['encodings'];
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
    const chosen = await read(choice);
    const added = await addLesson(zip, pathOf(chosen.identity, lessons), choice, chosen, job);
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
      zip.add(path, `${await file.text()}\n// ${shortDigest(listing)}\n`);
    else zip.add(path, compress(new Uint8Array(await file.arrayBuffer())));
  }
  zip.add('READ ME.txt', READ_ME);
  zip.add(NO_JEKYLL, '');
  return { zip: zip.finish(), contents };
}

/** The same in every edition, so that a lesson's link and QR code last. */
function pathOf({ tutorial }: Identity, earlier: readonly Lesson[]): string {
  const twins = earlier.filter(({ address }) => address.repo.includes(tutorial)).length;
  return `lessons/${tutorial}${twins > 0 ? `-${twins + 1}` : ''}${SERVED_BUNDLE}`;
}

async function addLesson(
  zip: ZipWriter,
  path: string,
  choice: LessonChoice,
  { view, account, tutorial, identity, encodings, isDraft }: ChosenLesson,
  job: Job,
): Promise<{ lesson: Lesson; runtimes: string[]; account: string }> {
  const { title } = choice;
  const { outline, objects } = tutorial;
  const address = editionAddress(outline, view.branch, choice.address);
  const written = await view.write(job, { ...identity, kind: 'lesson', title, address, encodings });
  const bundle = new Uint8Array(await written.arrayBuffer());
  checkLimit('download', bundle.length);
  zip.add(path, compress(bundle));
  const lesson = {
    title,
    size: describeSize(outline),
    sizeMessage: sizeMessage(outline),
    address: { repo: `./${path}` },
    edition: parseBundle(bundle).edition,
  };
  // They come from where the lesson was last read, which the teacher may not have in view.
  const hosts = new Set([address.result ?? '', address.source ?? ''].map(hostOf).filter(Boolean));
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
