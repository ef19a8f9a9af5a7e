import { count } from '../../../base/words.ts';
import { subjectOf } from '../message.ts';
import type { SiteFiles } from '../site-files.ts';
import { dayOf, titleOf } from './describe-commit.ts';
import { logPages } from './history-pages.ts';
import { entries, entry } from './lists.ts';
import { markup, type Markup } from './markup.ts';
import type { Plan } from './plan.ts';
import { RepositoryPage, type WrittenPage } from './repository-page.ts';

/** The list, and for each branch that is ahead, the commits that the history does not have. */
export async function* branchPages(plan: Plan, files: SiteFiles): AsyncGenerator<WrittenPage> {
  const page = new RepositoryPage(plan, `${plan.folder}branches.html`);
  const newestFirst = plan.branches.toSorted((a, b) => b.tip.committed - a.tip.committed);
  const items: Markup[] = [];
  for (const { name, tip, ahead } of newestFirst) {
    const detail = `${titleOf(tip)} · ${await dayOf(plan.objects, tip)}`;
    if (ahead.length > 0) {
      const folder = files.reserve(`${plan.folder}branch/`, name);
      const pathOf = (number: number): string => `${folder}/${number > 1 ? number : 'index'}.html`;
      const about = `${count(ahead.length, 'commit')} that ${plan.revision} does not have.`;
      yield* logPages(plan, { tab: 'Branches', title: name, about, commits: ahead, pathOf });
      items.push(entry(page.link(pathOf(1), name), detail, `${ahead.length} ahead`));
    } else if (tip.id === plan.tip.id) {
      items.push(entry(page.tabLink('History', name), detail, null));
    } else {
      items.push(entry(page.commitLink(tip.id, name), detail, null));
    }
  }
  const list = entries(items, 'There are no branches.');
  yield page.write('Branches', 'Branches', markup`<h1>Branches</h1>${list}`);
}

export async function tagsPage(plan: Plan): Promise<WrittenPage> {
  const page = new RepositoryPage(plan, `${plan.folder}tags.html`);
  const items: Markup[] = [];
  for (const tag of plan.tags) {
    const commit = await plan.objects.commit(tag.commit);
    const detail = subjectOf(tag.message) || titleOf(commit);
    const day = await dayOf(plan.objects, commit);
    items.push(entry(page.commitLink(commit.id, tag.name), detail, day));
  }
  return page.write('Tags', 'Tags', markup`<h1>Tags</h1>${entries(items, 'There are no tags.')}`);
}
