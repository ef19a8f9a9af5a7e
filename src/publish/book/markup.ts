import { parse, type DefaultTreeAdapterTypes as Html } from 'parse5';
import { escapeHtml } from '../../render/html.ts';

const ADDRESSES = /^(href|src|poster)$/;

interface WrittenAddress {
  tagName: string;
  name: string;
  value: string;
  /** Where the whole attribute lies. */
  start: number;
  end: number;
}

/** In the order of the page, and without recursion, however deep they lie. */
export function* elementsOf(root: Html.ParentNode): Generator<Html.Element> {
  const pending = root.childNodes.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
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
  let result = '';
  let at = 0;
  for (const { tagName, name, value, start, end } of addressesIn(html)) {
    // The parser repeats an element that was left open.
    if (start < at) continue;
    const address = escapeHtml(await rewrite(value, tagName));
    result += `${html.slice(at, start)}${name}="${address}"`;
    at = end;
  }
  return result + html.slice(at);
}

export function addressesIn(html: string): WrittenAddress[] {
  const found: WrittenAddress[] = [];
  const page = parse(html, { sourceCodeLocationInfo: true });
  for (const { tagName, attrs, sourceCodeLocation } of elementsOf(page)) {
    for (const { name, value } of attrs) {
      const place = sourceCodeLocation?.attrs?.[name];
      if (!place || !ADDRESSES.test(name)) continue;
      found.push({ tagName, name, value, start: place.startOffset, end: place.endOffset });
    }
  }
  return found.sort((a, b) => a.start - b.start);
}
