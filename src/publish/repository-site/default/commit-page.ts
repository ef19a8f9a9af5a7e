import type { Job } from '../../../base/job.ts';
import { count } from '../../../base/words.ts';
import { diffFile } from '../../../diff/file-diff.ts';
import { changedFiles } from '../../../diff/renames.ts';
import type { Commit } from '../../../git/objects.ts';
import { fixedFileHtml } from '../../../render/fixed-html.ts';
import { treeBeforeCommit } from '../log.ts';
import { bodyOf } from '../message.ts';
import { dayAndTimeOf, titleOf } from './describe-commit.ts';
import { facts } from './lists.ts';
import { markup, Markup } from './markup.ts';
import type { Plan } from './plan.ts';
import { RepositoryPage, type WrittenPage } from './repository-page.ts';

/** Past this, a page is too heavy to open, and its remaining files are only named. */
const MOST_CHARACTERS = 3_000_000;

export async function commitPage(plan: Plan, commit: Commit, job: Job): Promise<WrittenPage> {
  const { objects } = plan;
  const page = new RepositoryPage(plan, `${plan.folder}commit/${commit.id}.html`);
  const changes = await changedFiles(objects, await treeBeforeCommit(objects, commit), commit.tree);
  let diffs = '';
  const unshown: Markup[] = [];
  for (const change of changes) {
    if (diffs.length > MOST_CHARACTERS) unshown.push(markup`<li><code>${change.path}</code></li>`);
    else diffs += await fixedFileHtml(await diffFile(objects, change), { mostSlices: 1 });
    await job.step();
  }

  const body = bodyOf(commit.message);
  const isMerge = commit.parents.length > 1;
  const about = facts({
    Author: commit.author,
    Date: await dayAndTimeOf(objects, commit),
    Commit: [markup`<code>${commit.id}</code>`, page.badges(commit)],
    [isMerge ? 'Parents' : 'Parent']:
      commit.parents.length > 0 && commit.parents.map((id) => [page.commitLink(id), ' ']),
    Changes: count(changes.length, 'file') + (isMerge ? ', compared with the first parent' : ''),
  });
  return page.write('History', titleOf(commit), [
    markup`<h1>${titleOf(commit)}</h1>`,
    body && markup`<p class="message">${body}</p>`,
    about,
    new Markup(diffs),
    unshown.length > 0 &&
      markup`<p>This commit is very large, so these changed files are only named.</p><ul>${unshown}</ul>`,
  ]);
}
