import type { Commit } from '../../../git/objects.ts';
import { shortId } from '../../../git/short-id.ts';
import { formatMoment } from '../../../tera/dates.ts';
import { subjectOf } from '../log.ts';
import { readPerson } from '../people.ts';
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

/** A page's path, and its HTML. */
export type Written = [path: string, html: string];

export const titleOf = ({ message }: Commit): string => subjectOf(message) || 'No message';

/** The day on which a commit was written, by its author's clock. */
export async function dayOf({ objects }: Plan, { id }: Commit): Promise<string> {
  return formatMoment(await readPerson(objects, id, 'author'), '%-d %b %Y');
}

export function entries(items: readonly Markup[], whenEmpty: string): Markup {
  return items.length > 0
    ? markup`<ul class="entries">${items}</ul>`
    : markup`<p class="empty">${whenEmpty}</p>`;
}

export function entry(title: Content, detail: Content, aside: Content): Markup {
  return markup`<li><div>${title}${detail && markup`<p>${detail}</p>`}</div><span class="aside">${aside}</span></li>`;
}

export function facts(all: Record<string, Content>): Markup {
  const rows = Object.entries(all).map(
    ([name, value]) => value && markup`<dt>${name}</dt><dd>${value}</dd>`,
  );
  return markup`<dl class="facts">${rows}</dl>`;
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

  async commitList(commits: readonly Commit[], whenEmpty = ''): Promise<Markup> {
    const items: Markup[] = [];
    for (const commit of commits) {
      const title = [this.commitLink(commit.id, titleOf(commit)), this.badges(commit)];
      items.push(
        entry(
          title,
          `${commit.author} · ${await dayOf(this.#plan, commit)}`,
          markup`<code>${shortId(commit.id)}</code>`,
        ),
      );
    }
    return entries(items, whenEmpty);
  }

  write(tab: Tab, title: string, main: Content): Written {
    const { siteTitle, name, tutorial } = this.#plan;
    const tabs = (Object.keys(TABS) as Tab[]).map((each) => this.tabLink(each, each, each === tab));
    const header = markup`<p class="repository-name">${name}</p>
<nav class="tabs" aria-label="Repository">${tabs}${tutorial && this.link(tutorial, 'Tutorial')}</nav>`;
    return [
      this.path,
      this.html({
        siteTitle: siteTitle === name ? 'Repositories' : siteTitle,
        title: `${title} · ${name}`,
        header,
        main,
      }),
    ];
  }
}
