import { count } from '../../../base/words.ts';
import type { Commit } from '../../../git/objects.ts';
import { paginate } from '../paginate.ts';
import { markup } from './markup.ts';
import type { Plan } from './plan.ts';
import { RepositoryPage, type Tab, type WrittenPage } from './repository-page.ts';

const PAGE_SIZE = 50;

interface Log {
  tab: Tab;
  title: string;
  about: string;
  commits: readonly Commit[];
  /** The path of the page with this number, from 1. */
  pathOf(number: number): string;
}

export async function* logPages(
  plan: Plan,
  { tab, title, about, commits, pathOf }: Log,
): AsyncGenerator<WrittenPage> {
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

export function historyPages(plan: Plan): AsyncGenerator<WrittenPage> {
  return logPages(plan, {
    tab: 'History',
    title: 'History',
    about: `${count(plan.history.length, 'commit')} in ${plan.revision}, the newest first.`,
    commits: plan.history,
    pathOf: (number) => `${plan.folder}history${number > 1 ? `-${number}` : ''}.html`,
  });
}
