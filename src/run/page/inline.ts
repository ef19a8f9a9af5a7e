import type { StepFiles } from './step-files.ts';

export const LINKING_ATTRIBUTES = [
  'src',
  'href',
  'xlink:href',
  'poster',
  'data',
  'background',
  'srcset',
  'style',
];

/** The value that makes an attribute load from the step's files. Links to pages stay as they are. */
export function inlinedValue(
  files: StepFiles,
  element: Element,
  [name, value]: [string, string],
  base = files.base,
): string {
  if (!LINKING_ATTRIBUTES.includes(name) || /^(a|area|base)$/.test(element.localName)) return value;
  if (name === 'style') return files.css(value, base);
  if (name !== 'srcset') return files.url(value, base);
  return value.includes('data:')
    ? value
    : value.replace(/(?<=^\s*|,\s*)[^\s,]+/g, (link) => files.url(link, base));
}

export function inlineElement(files: StepFiles, element: Element, base = files.base): void {
  for (const { name, value } of [...element.attributes]) {
    const inlined = inlinedValue(files, element, [name, value], base);
    if (inlined === value) continue;
    // The bytes may differ from the file's, since imports are spelled out.
    if (inlined.startsWith('data:')) element.removeAttribute('integrity');
    element.setAttribute(name, inlined);
  }
  if (element.localName !== 'style') return;
  const css = files.css(element.textContent, base);
  if (css !== element.textContent) element.textContent = css;
}

/** A page with every file that it names put inside it. */
export function inlinePage(files: StepFiles, html: string, address: string): string {
  const page = new DOMParser().parseFromString(html, 'text/html');
  const ownBase = page.querySelector('base[href]')?.getAttribute('href') ?? '';
  const href = ownBase && URL.canParse(ownBase, address) ? new URL(ownBase, address).href : address;
  const isRunningPage = address === files.address;
  if (isRunningPage) {
    files.base = href;
    rewriteScripts(files, page);
  }
  for (const element of page.querySelectorAll(
    'base, meta[http-equiv="content-security-policy" i]',
  )) {
    element.remove();
  }
  for (const element of page.querySelectorAll('*')) inlineElement(files, element, href);

  const base = Object.assign(page.createElement('base'), { href });
  const importMap = Object.assign(page.createElement('script'), { type: 'importmap' });
  importMap.text = JSON.stringify({
    imports: { ...files.imports(), ...takeOwnImports(files, page) },
  });
  page.head.prepend(base, importMap);
  const doctype = page.doctype ? new XMLSerializer().serializeToString(page.doctype) : '';
  return doctype + page.documentElement.outerHTML;
}

function rewriteScripts(files: StepFiles, page: Document): void {
  for (const element of page.querySelectorAll('*')) {
    for (const handler of [...element.attributes].filter(({ name }) => name.startsWith('on'))) {
      handler.value = files.script(handler.value);
    }
  }
  for (const script of page.querySelectorAll('script')) {
    if (/^(|module|.*script)$/i.test(script.type)) script.text = files.script(script.text);
  }
  for (const meta of page.querySelectorAll<HTMLMetaElement>('meta[http-equiv=refresh i]')) {
    const [, seconds, link = ''] =
      /^\s*([\d.]+)[\s;,]*(?:url\s*=\s*)?['"]?([^'"]*)/i.exec(meta.content) ?? [];
    const text = `setTimeout(() => treeringLocation(location).assign(${JSON.stringify(link)}), ${Number(seconds) * 1000})`;
    meta.replaceWith(Object.assign(page.createElement('script'), { text }));
  }
}

/** Some browsers take only one import map, so the page's own is merged into ours. */
function takeOwnImports(files: StepFiles, page: Document): Record<string, string> {
  const imports: Record<string, string> = {};
  for (const script of page.querySelectorAll('script[type=importmap]')) {
    script.remove();
    try {
      const own = (JSON.parse(script.textContent) as { imports?: Record<string, string> }).imports;
      for (const [name, link] of Object.entries(own ?? {})) imports[name] = files.url(link);
    } catch {
      // A browser ignores a broken import map too.
    }
  }
  return imports;
}
