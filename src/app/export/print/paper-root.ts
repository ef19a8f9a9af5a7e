import { t } from '../../../messages/messages.ts';
import { PAGED_STYLES } from '../../../publish/paged/styles.ts';
import sheetsCss from './sheets.css?raw';

/** An empty book in a shadow root, out of reach of the app's own styles. */
export function attachBook(host: HTMLElement): HTMLElement {
  const root = host.attachShadow({ mode: 'open' });
  const note = JSON.stringify(` … ${t('the rest of this line is left out')}`);
  const clipped = `.paged .clipped::after { content: ${note} }`;
  root.adoptedStyleSheets = [styleSheet(PAGED_STYLES + sheetsCss + clipped)];
  const book = Object.assign(document.createElement('div'), { className: 'paged' });
  book.onclick = (event) => {
    const href = (event.target as Element).closest('a')?.getAttribute('href') ?? '';
    if (href) event.preventDefault();
    if (href.startsWith('#')) document.getElementById(href.slice(1))?.scrollIntoView();
    else if (href) open(href, '_blank', 'noopener');
  };
  return root.appendChild(book);
}

/** Makes a sheet to adopt, since the Content Security Policy forbids a `style` element. */
export function styleSheet(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}
