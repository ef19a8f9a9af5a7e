import {
  defaultTreeAdapter,
  html as spec,
  parse,
  serialize,
  type DefaultTreeAdapterTypes as Html,
} from 'parse5';
import { escapeHtml } from '../../render/html.ts';

const ADDRESSES = /^(href|src|poster)$/;
const ACTIVE = /^(script|iframe|frame|object|embed|base|meta)$/;
/** The preview's own frame runs inline helpers, so this shuts out the network and no more. */
const NO_NETWORK = "default-src data: blob: 'unsafe-inline'";

function* elementsOf(root: Html.ParentNode): Generator<Html.Element> {
  const pending = root.childNodes.toReversed();
  for (let node; (node = pending.pop());) {
    if (!('tagName' in node)) continue;
    yield node;
    for (const child of node.childNodes.toReversed()) pending.push(child);
  }
}

/** Everything that `#…` can lead to. */
export function anchorsOf(html: string): Set<string> {
  const attributes = [...elementsOf(parse(html))].flatMap(({ attrs }) => attrs);
  return new Set(
    attributes.filter(({ name }) => /^(id|name)$/.test(name)).map(({ value }) => value),
  );
}

/** Replaces each address, and leaves every other character as the author wrote it. */
export async function rewriteAddresses(
  html: string,
  rewrite: (address: string, tag: string) => Promise<string> | string,
): Promise<string> {
  const found = [...elementsOf(parse(html, { sourceCodeLocationInfo: true }))].flatMap(
    ({ tagName, attrs, sourceCodeLocation }) =>
      attrs.flatMap(({ name, value }) => {
        const place = ADDRESSES.test(name) && sourceCodeLocation?.attrs?.[name];
        return place ? [{ tagName, name, value, ...place }] : [];
      }),
  );
  let [result, at] = ['', 0];
  for (const each of found.sort((a, b) => a.startOffset - b.startOffset)) {
    // The parser repeats an element that was left open.
    if (each.startOffset < at) continue;
    const address = escapeHtml(await rewrite(each.value, each.tagName));
    result += `${html.slice(at, each.startOffset)}${each.name}="${address}"`;
    at = each.endOffset;
  }
  return result + html.slice(at);
}

/** A page for the preview: it runs no script of the book's, and asks nothing of any host. */
export function inertPage(html: string): string {
  const page = parse(html);
  const elements = [...elementsOf(page)];
  for (const element of elements) {
    element.attrs = element.attrs.filter(
      ({ name, value }) => !name.startsWith('on') && !/^\W*javascript:/i.test(value),
    );
    const isHarmless =
      element.tagName === 'meta' && !element.attrs.some(({ name }) => name === 'http-equiv');
    if (ACTIVE.test(element.tagName) && !isHarmless) defaultTreeAdapter.detachNode(element);
  }
  const head = elements.find(({ tagName }) => tagName === 'head');
  const policy = defaultTreeAdapter.createElement('meta', spec.NS.HTML, [
    { name: 'http-equiv', value: 'Content-Security-Policy' },
    { name: 'content', value: NO_NETWORK },
  ]);
  head?.childNodes.unshift(policy);
  return serialize(page);
}
