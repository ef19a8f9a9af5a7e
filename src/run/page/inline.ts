import { message } from '../../messages/messages.ts';
import type { Handlers } from './handlers.ts';
import { HOOKS } from './hooks.ts';
import { isJavaScript, revealErrors, type Links } from './links.ts';
import { PageSource } from './page-source.ts';
import type { Scripts } from './scripts.ts';
import type { Site } from './site.ts';

interface Parts {
  site: Site;
  scripts: Scripts;
  links: Links;
  handlers: Handlers;
}

/** A page with every file that it names put inside it. */
export function inlinePage(source: PageSource, { site, scripts, links, handlers }: Parts): string {
  const { files } = site;
  const page = new DOMParser().parseFromString(source.html, 'text/html');
  const ownBase = page.querySelector('base[href]')?.getAttribute('href');
  if (ownBase) files.base = files.resolve(ownBase);
  for (const element of page.querySelectorAll(
    'base, meta[http-equiv="content-security-policy" i]',
  )) {
    element.remove();
  }

  for (const map of page.querySelectorAll('script[type=importmap]')) {
    map.remove();
    try {
      scripts.importMap.add(map.textContent);
    } catch (error) {
      const fault = message('The import map is not valid JSON. {reason}', {
        reason: (error as Error).message,
      });
      const line = new PageSource(source.path, source.html).lineOfScript(map.textContent);
      site.tell({ kind: 'error', message: fault, path: source.path, line });
    }
  }
  for (const element of page.querySelectorAll('*')) {
    if (element.localName === 'script' && !element.hasAttribute('src'))
      moveOut(element, source, scripts, links);
    else links.redirect(element);
    handlers.rewrite(element);
  }
  for (const meta of page.querySelectorAll<HTMLMetaElement>('meta[http-equiv=refresh i]')) {
    const [, seconds, link = ''] =
      /^\s*([\d.]+)[\s;,]*(?:url\s*=\s*)?['"]?([^'"]*)/i.exec(meta.content) ?? [];
    const text = `setTimeout(() => ${HOOKS}.at(location).assign(${JSON.stringify(link)}), ${Number(seconds) * 1000})`;
    meta.replaceWith(Object.assign(page.createElement('script'), { text }));
  }

  const base = Object.assign(page.createElement('base'), { href: files.base });
  const importMap = Object.assign(page.createElement('script'), { type: 'importmap' });
  importMap.text = scripts.closeMap().replaceAll('<', '\\u003c');
  page.head.prepend(base, importMap);
  const doctype = page.doctype ? new XMLSerializer().serializeToString(page.doctype) : '';
  return doctype + page.documentElement.outerHTML;
}

/** Browsers count an inline script's lines each in its own way, and agree on those of a file. */
function moveOut(script: Element, source: PageSource, scripts: Scripts, links: Links): void {
  const code = script.textContent;
  if (!isJavaScript(script) || !code.trim()) return;
  const line = source.lineOfScript(code);
  if (!(script instanceof HTMLScriptElement)) {
    script.textContent = scripts.inPlace(code, source.path, line);
    return;
  }
  script.src = links.remember(scripts.inlineUrl(code, source.path, line), '');
  revealErrors(script);
  // These mean nothing on an inline script.
  script.removeAttribute('integrity');
  if (script.type === 'module') return;
  script.removeAttribute('async');
  script.removeAttribute('defer');
}
