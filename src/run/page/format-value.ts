// Node's formatter, taught what a browser's console knows of the DOM.
import { formatWithOptions, inspect } from 'node-inspect-extracted';

const SHALLOW = { depth: 2 };
const DEEPER = [{ depth: 3 }, { depth: 5 }];
const LONGEST_DEEPENED = 1500;
const IS_CUT_SHORT = /\[\w+\]/;
const LONGEST_ELEMENT = 200;
const OWN_FRAME = /step:\S+:\d+(?=:\d+)/;
const EVENT_FIELDS = ['type', 'target', 'key', 'code', 'clientX', 'clientY', 'data', 'detail'];

export function formatValue(value: unknown): string {
  return inspect(value, SHALLOW);
}

/** The arguments of `console.log`, where the first may hold `%s` and the like. */
export function formatValues(values: unknown[]): string {
  let text = formatWithOptions(SHALLOW, ...values);
  // Nested data is shown whole, but a game's object can lead to everything in the game.
  for (const options of DEEPER) {
    if (text.length > LONGEST_DEEPENED || !IS_CUT_SHORT.test(text)) break;
    const deeper = formatWithOptions(options, ...values);
    if (deeper.length > LONGEST_DEEPENED) break;
    text = deeper;
  }
  return text;
}

function fields(object: object, names: string[]): string {
  const known = names.filter((name) => (Reflect.get(object, name) ?? null) !== null);
  const shown = Object.fromEntries(known.map((name) => [name, Reflect.get(object, name)]));
  return `${object.constructor.name} ${formatValue(shown)}`;
}

function list(items: ArrayLike<unknown>): string {
  return `${items.constructor.name}(${items.length}) ${formatValue(Array.from(items))}`;
}

function node(shown: Node): string {
  if (!(shown instanceof Element))
    return shown.nodeValue === null ? shown.nodeName : formatValue(shown.nodeValue);
  const attributes = shown.getAttributeNames().map((name) => {
    const value = shown.getAttribute(name) ?? '';
    return ` ${name}="${value.slice(0, LONGEST_ELEMENT)}"`;
  });
  const start = `<${shown.localName}${attributes.join('')}>`;
  const text = shown.textContent.trim();
  const isShort = shown.childElementCount === 0 && text.length <= LONGEST_ELEMENT;
  if (!shown.hasChildNodes() && !shown.outerHTML.endsWith(`</${shown.localName}>`)) return start;
  return `${start}${isShort ? text : '…'}</${shown.localName}>`;
}

function error({ name, message, stack = '' }: Error): string {
  const place = OWN_FRAME.exec(stack)?.[0];
  return place ? `${name}: ${message} (${place})` : `${name}: ${message}`;
}

/** By class. These keep their contents behind getters, which the formatter does not call. */
const FORMATS: Record<string, (value: never) => string> = {
  Node: node,
  NodeList: list,
  HTMLCollection: list,
  DOMTokenList: list,
  FileList: list,
  Error: error,
  Window: () => 'Window',
  Promise: () => 'Promise',
  Event: (event) => fields(event, EVENT_FIELDS),
  DOMRectReadOnly: (box) => fields(box, ['x', 'y', 'width', 'height']),
  Response: (response) => fields(response, ['status', 'ok', 'url']),
  Blob: (blob) => fields(blob, ['name', 'size', 'type']),
  URL: (url) => fields(url, ['href']),
};

for (const [name, describe] of Object.entries(FORMATS)) {
  const { prototype } = (Reflect.get(globalThis, name) ?? {}) as { prototype?: object };
  if (!prototype) continue;
  Object.defineProperty(prototype, inspect.custom, {
    configurable: true,
    writable: true,
    value(this: never) {
      return describe(this);
    },
  });
}
