import { count } from '../../../base/words.ts';
import { readmeOf } from './file-pages.ts';
import { facts } from './lists.ts';
import { markup } from './markup.ts';
import type { Plan } from './plan.ts';
import { RepositoryPage, type WrittenPage } from './repository-page.ts';

const RECENT_COMMITS = 5;

export async function summaryPage(plan: Plan): Promise<WrittenPage> {
  const { history, branches, tags, url, tutorial } = plan;
  const page = new RepositoryPage(plan, `${plan.folder}index.html`);
  const root = plan.nodes.get('');
  const readme = root && (await readmeOf(plan, page, root));
  const about = facts({
    History: page.tabLink('History', `${count(history.length, 'commit')} in ${plan.revision}`),
    Branches: page.tabLink('Branches', count(branches.length, 'branch', 'branches')),
    Tags: tags.length > 0 && page.tabLink('Tags', count(tags.length, 'tag')),
    Tutorial: tutorial && page.link(tutorial, 'Read it step by step'),
    Clone: url && markup`<code>${url}</code>`,
  });
  const noReadme = markup`<p class="empty">This repository has no README. ${page.tabLink('Files', 'See its files')}.</p>`;
  const latest = await page.commitList(history.slice(0, RECENT_COMMITS));
  return page.write(
    'Summary',
    'Summary',
    markup`<h1 class="unseen">Summary</h1><div class="summary">
<div>${readme ?? noReadme}</div>
<div><h2>About</h2>${about}<h2>Latest commits</h2>${latest}</div></div>`,
  );
}
