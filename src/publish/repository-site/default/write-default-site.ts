import type { Job } from '../../../base/job.ts';
import { count } from '../../../base/words.ts';
import type { ZipTarget } from '../../zip/zip-writer.ts';
import { SiteFiles } from '../site-files.ts';
import type { BuiltSite, SiteSource } from '../source.ts';
import { commitPage } from './commit-page.ts';
import { dayOf, titleOf } from './describe-commit.ts';
import { nodePage } from './file-pages.ts';
import { historyPages } from './history-pages.ts';
import { entry } from './lists.ts';
import { markup, type Markup } from './markup.ts';
import { HOME, Page, STYLESHEET } from './page.ts';
import { planRepository, type Plan } from './plan.ts';
import { branchPages, tagsPage } from './ref-pages.ts';
import type { WrittenPage } from './repository-page.ts';
import { STYLES } from './styles.ts';
import { summaryPage } from './summary-page.ts';

const NOT_FOUND = '404.html';
const TUTORIAL = 'tutorial';

export interface DefaultSiteOptions {
  title: string;
  /** Writes the first repository's tutorial, when that is to be included. */
  addTutorial?(zip: ZipTarget): Promise<void>;
}

/** The site that needs no configuration. It has no scripts, and all its links are relative. */
export async function writeDefaultSite(
  sources: readonly SiteSource[],
  { title, addTutorial }: DefaultSiteOptions,
  job: Job,
): Promise<BuiltSite> {
  const files = new SiteFiles();
  for (const name of [HOME, NOT_FOUND, STYLESHEET, TUTORIAL]) files.reserve('', name);
  const home = new Page(HOME);
  const listed: Markup[] = [];
  for (const [index, source] of sources.entries()) {
    const tutorial = addTutorial && index === 0 ? `${TUTORIAL}/index.html` : null;
    const plan = await planRepository(source, { siteTitle: title, tutorial }, files, job);
    await writePages(plan, files, job);
    const link = home.link(`${plan.folder}index.html`, plan.name);
    const detail = `${count(plan.history.length, 'commit')} · ${titleOf(plan.tip)}`;
    listed.push(entry(link, detail, await dayOf(plan.objects, plan.tip)));
  }

  const list = markup`<h1>Repositories</h1><ul class="entries repositories">${listed}</ul>`;
  files.add(HOME, home.html({ siteTitle: title, title, main: list }));
  files.add(NOT_FOUND, notFoundPage(title));
  files.add(STYLESHEET, STYLES);
  let fileCount = files.paths.length;
  await addTutorial?.({
    add(path, ...rest) {
      files.zip.add(`${TUTORIAL}/${path}`, ...rest);
      fileCount++;
    },
  });
  return { zip: files.finish(), fileCount, entry: HOME, notes: [] };
}

async function writePages(plan: Plan, files: SiteFiles, job: Job): Promise<void> {
  const phase = `Writing ${plan.name}`;
  // The few pages of lists are not counted.
  const total = plan.commits.size + plan.nodes.size;
  let done = 0;
  for await (const { path, html } of pagesOf(plan, files, job)) {
    files.add(path, html);
    await job.step({ phase, total, done: Math.min(done, total) });
    done++;
  }
}

async function* pagesOf(plan: Plan, files: SiteFiles, job: Job): AsyncGenerator<WrittenPage> {
  yield summaryPage(plan);
  yield tagsPage(plan);
  for (const node of plan.nodes.values()) yield nodePage(plan, node);
  for (const commit of plan.commits.values()) yield commitPage(plan, commit, job);
  yield* historyPages(plan);
  yield* branchPages(plan, files);
}

function notFoundPage(siteTitle: string): string {
  const page = new Page(NOT_FOUND);
  const main = markup`<h1>There is no such page</h1>
<p>The file may have been moved or deleted. Go back, or start again from ${page.link(HOME, 'the list of repositories')}.</p>`;
  return page.html({ siteTitle, title: 'Page not found', main, carriesStyles: true });
}
