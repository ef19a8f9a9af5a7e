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
  name: string,
  value: string,
): string {
  if (!LINKING_ATTRIBUTES.includes(name) || /^(a|area|base)$/.test(element.localName)) return value;
  if (name === 'style') return files.css(value);
  if (name !== 'srcset') return files.url(value);
  return value.includes('data:')
    ? value
    : value.replace(/(?<=^\s*|,\s*)[^\s,]+/g, (link) => files.url(link));
}

export function inlineElement(files: StepFiles, element: Element): void {
  for (const { name, value } of [...element.attributes]) {
    const inlined = inlinedValue(files, element, name, value);
    if (inlined === value) continue;
    // The bytes may differ from the file's, since imports are spelled out.
    if (inlined.startsWith('data:')) element.removeAttribute('integrity');
    element.setAttribute(name, inlined);
  }
  if (element.localName !== 'style') return;
  const css = files.css(element.textContent);
  if (css !== element.textContent) element.textContent = css;
}

/** A page with every file that it names put inside it. */
export function inlinePage(files: StepFiles, html: string): string {
  const page = new DOMParser().parseFromString(html, 'text/html');
  for (const element of page.querySelectorAll(
    'base, meta[http-equiv="content-security-policy" i]',
  )) {
    element.remove();
  }
  for (const element of page.querySelectorAll('*')) inlineElement(files, element);

  const base = Object.assign(page.createElement('base'), { href: files.base });
  const importMap = Object.assign(page.createElement('script'), { type: 'importmap' });
  importMap.text = JSON.stringify({
    imports: { ...files.imports(), ...takeOwnImports(files, page) },
  });
  page.head.prepend(base, importMap);
  const doctype = page.doctype ? new XMLSerializer().serializeToString(page.doctype) : '';
  return doctype + page.documentElement.outerHTML;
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
