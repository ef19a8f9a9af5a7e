import { count } from '../../../base/words.ts';
import type { Commit } from '../../../git/objects.ts';
import { paginate, subjectOf } from '../log.ts';
import type { SiteFiles } from '../site-files.ts';
import { markup, type Markup } from './markup.ts';
import type { Plan } from './plan.ts';
import {
  dayOf,
  entries,
  entry,
  RepositoryPage,
  titleOf,
  type Tab,
  type Written,
} from './repository-page.ts';

const PAGE_SIZE = 50;

interface Log {
  tab: Tab;
  title: string;
  about: string;
  commits: readonly Commit[];
  /** The path of the page with this number, from 1. */
  pathOf(number: number): string;
}

async function* logPages(
  plan: Plan,
  { tab, title, about, commits, pathOf }: Log,
): AsyncGenerator<Written> {
  const pages = paginate(commits, PAGE_SIZE);
  for (const [index, shown] of pages.entries()) {
    const page = new RepositoryPage(plan, pathOf(index + 1));
    const pager = markup`<nav class="pager" aria-label="Pages">
<span>${index > 0 && page.link(pathOf(index), '← Newer')}</span>
<span>Page ${index + 1} of ${pages.length}</span>
<span>${index + 1 < pages.length && page.link(pathOf(index + 2), 'Older →')}</span></nav>`;
    const list = await page.commitList(shown);
    yield page.write(
      tab,
      title,
      markup`<h1>${title}</h1><p class="about">${about}</p>${list}${pages.length > 1 && pager}`,
    );
  }
}

export function historyPages(plan: Plan): AsyncGenerator<Written> {
  return logPages(plan, {
    tab: 'History',
    title: 'History',
    about: `${count(plan.history.length, 'commit')} in ${plan.revision}, the newest first.`,
    commits: plan.history,
    pathOf: (number) => `${plan.folder}history${number > 1 ? `-${number}` : ''}.html`,
  });
}

/** The list, and for each branch that is ahead, the commits that the history does not have. */
export async function* branchPages(plan: Plan, files: SiteFiles): AsyncGenerator<Written> {
  const page = new RepositoryPage(plan, `${plan.folder}branches.html`);
  const items: Markup[] = [];
  for (const { name, tip, ahead } of plan.branches.toSorted(
    (a, b) => b.tip.committed - a.tip.committed,
  )) {
    let link =
      tip.id === plan.tip.id ? page.tabLink('History', name) : page.commitLink(tip.id, name);
    if (ahead.length > 0) {
      const folder = files.reserve(`${plan.folder}branch/`, name);
      const pathOf = (number: number): string => `${folder}/${number > 1 ? number : 'index'}.html`;
      const about = `${count(ahead.length, 'commit')} that ${plan.revision} does not have.`;
      yield* logPages(plan, { tab: 'Branches', title: name, about, commits: ahead, pathOf });
      link = page.link(pathOf(1), name);
    }
    items.push(
      entry(
        link,
        `${titleOf(tip)} · ${await dayOf(plan, tip)}`,
        ahead.length > 0 && `${ahead.length} ahead`,
      ),
    );
  }
  yield page.write(
    'Branches',
    'Branches',
    markup`<h1>Branches</h1>${entries(items, 'There are no branches.')}`,
  );
}

export async function tagsPage(plan: Plan): Promise<Written> {
  const page = new RepositoryPage(plan, `${plan.folder}tags.html`);
  const items: Markup[] = [];
  for (const tag of plan.tags) {
    const commit = await plan.objects.commit(tag.commit);
    items.push(
      entry(
        page.commitLink(commit.id, tag.name),
        subjectOf(tag.message) || titleOf(commit),
        await dayOf(plan, commit),
      ),
    );
  }
  return page.write('Tags', 'Tags', markup`<h1>Tags</h1>${entries(items, 'There are no tags.')}`);
}
