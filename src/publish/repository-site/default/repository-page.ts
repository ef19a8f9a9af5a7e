import type { Commit } from '../../../git/objects.ts';
import { shortId } from '../../../git/short-id.ts';
import { dayOf, titleOf } from './describe-commit.ts';
import { entries, entry } from './lists.ts';
import { markup, type Content, type Markup } from './markup.ts';
import { Page } from './page.ts';
import type { Plan } from './plan.ts';

const TABS = {
  Summary: 'index.html',
  Files: 'files.html',
  History: 'history.html',
  Branches: 'branches.html',
  Tags: 'tags.html',
};
export type Tab = keyof typeof TABS;

export interface WrittenPage {
  path: string;
  html: string;
}

/** A page under one repository's name and tabs. */
export class RepositoryPage extends Page {
  readonly #plan: Plan;

  constructor(plan: Plan, path: string) {
    super(path);
    this.#plan = plan;
  }

  tabLink(tab: Tab, label: Content = tab, isCurrent = false): Markup {
    return this.link(this.#plan.folder + TABS[tab], label, isCurrent);
  }

  commitLink(id: string, label: Content = markup`<code>${shortId(id)}</code>`): Markup {
    return this.link(`${this.#plan.folder}commit/${id}.html`, label);
  }

  badges({ id }: Commit): Content {
    return this.#plan.labels.get(id)?.map((name) => markup` <span class="badge">${name}</span>`);
  }

  async commitList(commits: readonly Commit[]): Promise<Markup> {
    const items: Markup[] = [];
    for (const commit of commits) {
      const title = [this.commitLink(commit.id, titleOf(commit)), this.badges(commit)];
      const detail = `${commit.author} · ${await dayOf(this.#plan.objects, commit)}`;
      items.push(entry(title, detail, markup`<code>${shortId(commit.id)}</code>`));
    }
    return entries(items, 'There are no commits.');
  }

  write(tab: Tab, title: string, main: Content): WrittenPage {
    const { siteTitle, name, tutorial } = this.#plan;
    const tabs = (Object.keys(TABS) as Tab[]).map((each) => this.tabLink(each, each, each === tab));
    const header = markup`<p class="repository-name">${name}</p>
<nav class="tabs" aria-label="Repository">${tabs}${tutorial && this.link(tutorial, 'Tutorial')}</nav>`;
    const html = this.html({
      siteTitle: siteTitle === name ? 'Repositories' : siteTitle,
      title: `${title} · ${name}`,
      header,
      main,
    });
    return { path: this.path, html };
  }
}
