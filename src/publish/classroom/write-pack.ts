import { toHex, utf8 } from '../../base/bytes.ts';
import type { Job } from '../../base/job.ts';
import { checkLimit } from '../../base/limits.ts';
import { writeBundle } from '../../git/bundle.ts';
import { describeRefs } from '../../git/describe-refs.ts';
import { sha1 } from '../../git/hash.ts';
import { unpushedNote } from '../../git/pushed-refs.ts';
import { namedRefs } from '../../git/refs.ts';
import type { Repository } from '../../git/repository.ts';
import { numberSteps } from '../../outline/outline.ts';
import type { Selected } from '../../outline/selection.ts';
import { describeSize, sizeMessage } from '../../outline/size.ts';
import { runtimesOf } from '../../run/needed-runtimes.ts';
import { isRuntimePath, runtimePath } from '../../run/target.ts';
import { loadAsset } from '../app-files.ts';
import { untickedRefs, type Ticks } from '../repository-site/ref-choice.ts';
import { describeUnpushedSources, unpushedSources } from '../unpushed-sources.ts';
import { compress, ZipWriter } from '../zip/zip-writer.ts';
import {
  CLASSROOM_FILE,
  FILE_LIST,
  SERVICE_WORKER,
  type Classroom,
  type Lesson,
} from './format.ts';
import { lessonRefs } from './lesson-refs.ts';
import { hostOf, linkForPupils } from './link-for-pupils.ts';
import { optionalTags } from './optional-tags.ts';

export interface LessonChoice {
  /** In the library. */
  id: string;
  title: string;
  /** The address at which the teacher reads it. */
  address: Record<string, string>;
  /** Of its repository's tags. */
  ticks?: Ticks;
}

export interface ReadLesson {
  repository: Repository;
  selected: Selected;
  isImported: boolean;
  /** For a draft, what it was made from. */
  draftedFrom?: { repository: Repository; selected: Selected };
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
  { appUrl, read }: { appUrl: string; read: (choice: LessonChoice) => Promise<ReadLesson> },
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
  return { zip: zip.finish(), contents };
}

/** Of unpushed work that no ref in the pack names. A draft has commits of its own, so only its sources can be. */
async function sourcesNote(read: ReadLesson, job: Job): Promise<string> {
  if (!read.draftedFrom) {
    const { ending } = await unpushedSources(read, read.selected, job);
    return ending && `It holds work that is not pushed: ${ending}.`;
  }
  const { repository, selected } = read.draftedFrom;
  const sources = await describeUnpushedSources({ ...read, repository }, selected, job);
  return sources && `The draft began from work that is not pushed: ${sources}`;
}

async function addLesson(
  zip: ZipWriter,
  { title, address, ticks = {} }: LessonChoice,
  read: ReadLesson,
  job: Job,
): Promise<{ lesson: Lesson; runtimes: string[]; account: string }> {
  const { repository, selected, isImported, draftedFrom } = read;
  const { outline, evidence } = selected;
  const leftOut = untickedRefs(await optionalTags(read, selected, job), ticks);
  const { branch, refs, packed, objects } = await lessonRefs(repository, selected, job, leftOut);
  const source = { packs: repository.packs, manifest: repository.manifest, objects };
  const written = await writeBundle(source, packed, job, { forTreering: true });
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
      from: outline.from ?? '',
      to: branch,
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
  const note = await unpushedNote(repository, { isImported }, refs, job);
  const rest = leftOut.length > 0 ? `Left out: ${describeRefs(leftOut)}.` : '';
  // They come from where the lesson was last read, which the teacher may not have in view.
  const hosts = new Set([lesson.address.result, lesson.address.source].map(hostOf).filter(Boolean));
  const links = hosts.size > 0 ? `Its steps link to ${[...hosts].join(' and ')}.` : '';
  const edits = draftedFrom
    ? `, as it stands in the editor: ${lesson.size}, and none that you dropped`
    : '';
  const contents = `${title} went in with ${describeRefs(namedRefs(packed))}${edits}.`;
  return {
    lesson,
    runtimes: await runtimesOf(evidence.objects, numberSteps(outline.steps), job),
    account: [contents, await sourcesNote(read, job), note, rest, links].filter(Boolean).join(' '),
  };
}
