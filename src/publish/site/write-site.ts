import { shortDigest } from '../../base/digest.ts';
import type { Job } from '../../base/job.ts';
import { checkLimit } from '../../base/limits.ts';
import { NOTICES } from '../../base/notices.ts';
import type { Identity } from '../../library/edition.ts';
import { CATALOGUE_PARTS, cataloguePath } from '../../messages/catalogue-path.ts';
import { LANGUAGES } from '../../messages/languages.ts';
import { message } from '../../messages/messages.ts';
import { readAbout } from '../../outline/about.ts';
import { numberSteps } from '../../outline/outline.ts';
import type { SearchEntry } from '../../outline/search.ts';
import { sizeMessage } from '../../outline/size.ts';
import { aboutHtml } from '../../render/about.ts';
import { lessonLinks } from '../../render/course/lesson-links.ts';
import { tutorialLanguage } from '../../render/prose/language.ts';
import { contentsEntry, searchEntry } from '../../render/step-heading.ts';
import { StepRenderer } from '../../render/step-renderer.ts';
import { topLevel, type Links } from '../../render/tutorial.ts';
import { runtimesOf } from '../../run/needed-runtimes.ts';
import { readerStep } from '../../run/reader-step.ts';
import { runtimePath } from '../../run/target.ts';
import { NO_JEKYLL } from '../no-jekyll.ts';
import { publishedLinks } from '../outgoing/links.ts';
import type { TutorialView } from '../outgoing/view.ts';
import { Compressor } from '../zip/compressor.ts';
import { ZipQueue, type FileQueue } from '../zip/zip-queue.ts';
import { ZipWriter, type ZipTarget } from '../zip/zip-writer.ts';
import { dataScript, SITE_FILES, type SiteData } from './format.ts';
import { LinePoolBuilder } from './line-pool.ts';
import { aboutPage, articleHtml, fragmentPage, partPage, type Part } from './pages.ts';
import { measureSnapshots, SnapshotWriter } from './snapshots.ts';
import { summariseFile, tutorialJson, type FileSummary } from './tutorial-json.ts';

export interface SiteOptions {
  title: string;
  links: Links;
  snapshots: boolean;
  /** The result page that the user chose. */
  page?: string;
}

/** The reader's built files. */
export const SITE_ASSETS = [
  ...['reader.js', 'reader.css', 'page.js', 'result.html', NOTICES].map((name) => `site/${name}`),
  ...LANGUAGES.flatMap((language) => CATALOGUE_PARTS.map((part) => cataloguePath(language, part))),
];
export type LoadAsset = (path: string) => Promise<Uint8Array | string>;

const PAGE_CHARACTERS = 400_000;
const POOL_CHARACTERS = 3_000_000;
/** Below this many steps, the site is finished before a second worker could start. */
const STEPS_FOR_A_WORKER = 50;

type Options = SiteOptions & {
  assets: LoadAsset;
  identity: Identity;
  /** The build of the reader that is copied into the site. */
  build: string;
};

export async function writeSite(view: TutorialView, options: Options, job: Job): Promise<Blob> {
  const zip = new ZipWriter();
  await addSite(zip, view, options, job);
  zip.add(NO_JEKYLL, '');
  return zip.finish();
}

export async function addSite(
  zip: ZipTarget,
  view: TutorialView,
  options: Options,
  job: Job,
): Promise<void> {
  const compressor = new Compressor();
  if (options.snapshots || numberSteps(view.outline.steps).length >= STEPS_FOR_A_WORKER)
    compressor.startWorker();
  try {
    const queue = new ZipQueue(zip, compressor);
    await queueSite(queue, view, options, job);
    await queue.finish();
  } finally {
    compressor.stop();
  }
}

export async function queueSite(
  zip: FileQueue,
  { objects, outline, findRepository }: TutorialView,
  options: Options,
  job: Job,
): Promise<void> {
  const steps = numberSteps(outline.steps);
  if (options.snapshots) checkLimit('export', (await measureSnapshots(objects, steps, job)).bytes);
  const { title, identity } = options;
  const site: SiteData = {
    tutorial: identity.tutorial,
    register: identity.register,
    edition: shortDigest(JSON.stringify([options, outline])),
    title,
    language: await tutorialLanguage(outline),
    links: publishedLinks(options.links),
    size: sizeMessage(outline),
    contents: [],
    hasSnapshots: options.snapshots,
  };
  const addData = (path: string, value: unknown): Promise<void> =>
    zip.add(path, dataScript(path, value));
  const snapshots = options.snapshots ? new SnapshotWriter(objects, zip, job) : null;
  const summaries = new Map<string, FileSummary[]>();
  const stepAt = lessonLinks(steps);
  const search: SearchEntry[] = [];

  const assetPaths = [...SITE_ASSETS];
  if (options.snapshots) {
    const runtimes = await runtimesOf(objects, steps, job);
    assetPaths.push(SITE_FILES.editor, ...runtimes.map(runtimePath));
  }
  // Load and compress the assets while the steps are written. A failure is reported when each is
  // awaited.
  const assets = assetPaths.map((path) => {
    const compressing = options.assets(path).then((content) => zip.compress(content));
    compressing.catch(() => {});
    return { path, compressing };
  });

  // The first page is written last, since it carries the contents.
  const firstPart: Part = { number: 1, firstStep: '1', articles: '' };
  let part = firstPart;
  let lines = new LinePoolBuilder();
  const endPart = async (isLast: boolean): Promise<void> => {
    await addData(SITE_FILES.pool(part.number), lines.pool);
    if (part !== firstPart)
      await zip.add(SITE_FILES.part(part.number), partPage(site, part, isLast));
  };

  for (const [index, step] of steps.entries()) {
    const progress = { phase: message('Writing the site'), done: index, total: steps.length };
    await job.step(progress);
    const fragments = new Set<string>();
    const link = (key: string): string => {
      fragments.add(key);
      return SITE_FILES.fragment(index, key);
    };
    const renderer = new StepRenderer(objects, step, {
      link,
      findRepository,
      stepAt,
    });
    const rendered = await readerStep(objects, step, renderer, options.page);
    const grown = part.articles.length + rendered.intro.length + rendered.changes.length;
    if (index > 0 && (grown > PAGE_CHARACTERS || lines.characters > POOL_CHARACTERS)) {
      await endPart(false);
      part = { number: part.number + 1, firstStep: step.number, articles: '' };
      lines = new LinePoolBuilder();
    }
    const entry = {
      ...contentsEntry(step),
      id: identity.steps[index]?.id ?? '',
      aliases: identity.steps[index]?.aliases,
      part: part.number,
      before: step.before,
      after: step.after,
    };
    site.contents.push(entry);
    part.articles += articleHtml(site, entry, rendered);
    // A fragment can link to further ones, which join the set while it is being read.
    for (const key of fragments) {
      await zip.add(
        SITE_FILES.fragment(index, key),
        fragmentPage(site, entry, key, await renderer.fragment(key)),
      );
      await job.step(progress);
    }

    const changes = await renderer.changes.all();
    const files: FileSummary[] = [];
    for (const change of changes) {
      files.push(summariseFile(await renderer.changes.diff(change)));
      if (change.after) await lines.add(objects, change.after);
      await job.step(progress);
    }
    summaries.set(step.number, files);
    search.push(searchEntry(step, changes, await renderer.searchedText()));
    await snapshots?.add(step, async (file) =>
      (await lines.add(objects, file)) ? part.number : 0,
    );
  }

  await endPart(true);
  const about = await readAbout(objects, outline);
  await zip.add('index.html', partPage(site, firstPart, part === firstPart));
  await zip.add(
    SITE_FILES.about,
    aboutPage(site, await aboutHtml(objects, about, topLevel(site.contents))),
  );
  await zip.add('tutorial.json', tutorialJson(title, outline, summaries));
  await addData(SITE_FILES.tutorial, site);
  await addData(SITE_FILES.search, search);
  for (const { path, compressing } of assets) await zip.add(path, compressing);
}
