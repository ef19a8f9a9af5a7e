import {
  defaultTreeAdapter,
  html as spec,
  parse,
  serialize,
  type DefaultTreeAdapterTypes as Html,
  type Token,
} from 'parse5';
import { elementsOf } from './markup.ts';

/** A template is here because, as a shadow root, it runs the scripts that it holds. */
const ACTIVE_TAGS = /^(script|template|iframe|frame|object|embed|base)$/;
/** These hold words for people, which may well begin "JavaScript:". */
const WORDING = /^(alt|title|aria-label)$/;
/** The preview's own frame runs inline helpers, so this shuts out the network and no more. */
const NO_NETWORK = "default-src data: blob: 'unsafe-inline'";

/** A page for the preview: it runs no script of the book's, and asks nothing of any host. */
export function inertPage(html: string): string {
  const page = parse(html);
  const elements = [...elementsOf(page)];
  for (const element of elements) {
    element.attrs = element.attrs.filter((attribute) => !holdsScript(attribute));
    if (isActive(element)) defaultTreeAdapter.detachNode(element);
  }
  const head = elements.find(({ tagName }) => tagName === 'head');
  const policy = defaultTreeAdapter.createElement('meta', spec.NS.HTML, [
    { name: 'http-equiv', value: 'Content-Security-Policy' },
    { name: 'content', value: NO_NETWORK },
  ]);
  head?.childNodes.unshift(policy);
  return serialize(page);
}

export function runsScripts(html: string): boolean {
  return [...elementsOf(parse(html))].some(
    // In an SVG or XML file, a tag may have a prefix.
    ({ tagName, attrs }) =>
      ACTIVE_TAGS.test(tagName.replace(/^.*:/, '')) || attrs.some(holdsScript),
  );
}

function isActive({ tagName, attrs }: Html.Element): boolean {
  if (tagName === 'meta') return attrs.some(({ name }) => name === 'http-equiv');
  return ACTIVE_TAGS.test(tagName);
}

function holdsScript({ name, value }: Token.Attribute): boolean {
  if (name.startsWith('on')) return true;
  return !WORDING.test(name) && isScriptAddress(value);
}

export function isScriptAddress(address: string): boolean {
  // A browser skips tabs and line breaks anywhere in an address.
  return /^\W*javascript:/i.test(address.replace(/[\t\n\r]/g, ''));
}
