// The site's pages as they read without JavaScript. With it, the reader takes its steps from them.
import { encodePath } from '../../base/paths.ts';
import { say } from '../../messages/messages.ts';
import { escapeHtml, NEW_TAB } from '../../render/html.ts';
import { directionOfLanguage } from '../../messages/direction.ts';
import {
  commitPath,
  forgeLink,
  fullTitle,
  stepName,
  fillTemplate,
  indentClass,
  type ReaderStep,
} from '../../render/tutorial.ts';
import { safePath } from '../zip/add-files.ts';
import { EMBED_FRAGMENT, sealChecks, SITE_FILES, type SiteData, type SiteEntry } from './format.ts';

const POLICY =
  "default-src 'none'; script-src 'self' file:; style-src 'self' file:; img-src data:; " +
  "frame-src 'self' file:; connect-src 'self'; base-uri 'none'; form-action 'none'";
/** Beyond this many steps, the contents list only where each page begins. */
const MOST_CONTENTS = 2000;
/** By the kind that a fragment's key begins with. */
const FRAGMENT_CLASSES: Record<string, string> = {
  rows: 'file listing two-sided',
  prose: 'prose',
  afterword: 'prose',
  added: 'prose',
};

/**
 * Shown in place of the steps, which hold the answers, when an embed does not start. The link's
 * target is hidden, or the outer page might scroll to it.
 */
const WHEN_EMBEDDED = `<span id="${EMBED_FRAGMENT}" hidden></span><div class="unstarted embed-page"><p>This step needs JavaScript, and it did not start here.</p><p><a href="index.html" ${NEW_TAB}>Open the whole tutorial</a></p></div>
`;

/** The frame and its controls are in English. The tutorial's own words say their language. */
function page(site: SiteData, script: string, first: string, body: string): string {
  const title = escapeHtml(site.title);
  return `<!doctype html>
<html lang="${site.language}" dir="${directionOfLanguage(site.language)}" data-first-step="${first}" data-edition="${site.edition}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Treering">
<title>${title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="site/reader.css?${site.edition}">
<script src="site/${script}.js?${site.edition}"></script>
</head>
<body lang="en" dir="ltr">
<div class="static">
${script === 'reader' ? WHEN_EMBEDDED : ''}<header class="masthead"><h1 lang="${site.language}" dir="auto">${title}</h1><a href="index.html#contents">Contents</a></header>
${body}
</div>
</body>
</html>
`;
}

export function articleHtml(site: SiteData, entry: SiteEntry, step: ReaderStep): string {
  const { number, commit } = entry;
  const { links, hasSnapshots } = site;
  const snapshot = hasSnapshots && step.entryPage && encodePath(safePath(step.entryPage));
  const link = (label: string, url: string | null | false): string =>
    url ? `<a class="button" href="${escapeHtml(url)}" ${NEW_TAB}>${label}</a>` : '';
  const tools =
    link(
      'Result',
      fillTemplate(links.result, commit) ??
        (snapshot && `commit-trees/${commitPath(commit)}/${snapshot}`),
    ) + link('Source', links.source ? fillTemplate(links.source, commit) : forgeLink(links, entry));
  const {
    hasCode,
    isEmpty,
    changed,
    renamedFrom,
    task,
    checks,
    hasMistakenCheck,
    withheld,
    exercise,
  } = step;
  const sealed = checks && sealChecks(checks);
  const facts = hasSnapshots
    ? ` data-files="${escapeHtml(JSON.stringify({ hasCode, isEmpty, changed, renamedFrom, task, sealed, hasMistakenCheck, withheld, exercise }))}"`
    : '';
  const page = step.entryPage ? ` data-page="${escapeHtml(step.entryPage)}"` : '';
  return (
    `<article class="step ${indentClass(number)}" id="${number}" data-step="${number}" data-commit="${commit}"${page}${facts}>` +
    `<div class="intro" lang="${site.language}">${step.intro}</div><div class="step-tools">${tools}</div>` +
    `<div class="changes">${step.changes}</div></article>\n`
  );
}

export interface Part {
  number: number;
  firstStep: string;
  articles: string;
}

export function partPage(
  site: SiteData,
  { number, firstStep, articles }: Part,
  isLast: boolean,
): string {
  const pager =
    (number > 1
      ? `<a class="button" rel="prev" href="${SITE_FILES.part(number - 1)}">Previous page</a>`
      : '') +
    (isLast
      ? ''
      : `<a class="button primary" rel="next" href="${SITE_FILES.part(number + 1)}">Next page</a>`);
  const body =
    `<main>\n${articles}</main>\n` +
    (pager && `<nav class="pager" aria-label="Pages">${pager}</nav>\n`) +
    (number === 1 ? contentsHtml(site) : '');
  return page(site, number === 1 ? 'reader' : 'page', firstStep, body);
}

export function fragmentPage(site: SiteData, entry: SiteEntry, key: string, html: string): string {
  const back = `<a href="${SITE_FILES.part(entry.part)}#${entry.number}">Back to ${escapeHtml(stepName(entry))}</a>`;
  const holder = FRAGMENT_CLASSES[key.split('-')[0] ?? ''] ?? 'changes';
  const body = `<main><p>${back}</p><div class="${holder}" data-fragment>${html}</div></main>`;
  return page(site, 'page', entry.number, body);
}

export function aboutPage(site: SiteData, html: string): string {
  // Without JavaScript, a link to a step has to go through index.html.
  const linked = html.replaceAll(/<a href="(?=#\d+")/g, '<a href="index.html');
  return page(
    site,
    'page',
    'about',
    `<main><article class="about" data-fragment>${linked}</article></main>`,
  );
}

/**
 * An entry for a step on another page has that step's id, so `index.html#2.3` finds at least a link
 * to it.
 */
function contentsHtml({ contents, size }: SiteData): string {
  const beginsPage = (entry: SiteEntry, at: number): boolean =>
    contents[at - 1]?.part !== entry.part;
  const items = (contents.length > MOST_CONTENTS ? contents.filter(beginsPage) : contents).map(
    ({ number, label, title, part }) =>
      `<li class="${indentClass(number)}"${part > 1 ? ` id="${number}"` : ''}>` +
      `<a href="${SITE_FILES.part(part)}#${number}">${escapeHtml(fullTitle({ label, title }))}</a></li>\n`,
  );
  return `<nav id="contents" aria-label="Contents"><h2>Contents</h2><p>${say(size)}</p><p><a id="about" href="${SITE_FILES.about}">About</a></p><ol>\n${items.join('')}</ol></nav>`;
}
