// Makes the worker's global object a page's `window`, as Vitest does with jsdom.
import { JSDOM, VirtualConsole } from 'jsdom';
import { watchLayout } from './layout.ts';
import { shareGlobalObject } from './vm.ts';

type PageWindow = Window & typeof globalThis;

interface Surroundings {
  /** None for an empty one. */
  page?: { path: string; html: string };
  /** The text of the step's file that an address in the page means. */
  read(link: string): string | undefined;
  /** For an error that nothing caught. */
  fail(error: unknown): void;
  refuse(need: string): never;
  measured: Parameters<typeof watchLayout>[1];
}

export interface OpenPage {
  /** It has not yet, on return, so its scripts can still be run. */
  loaded: Promise<unknown>;
  /** Calls `run` with the page as it is when a browser has read up to the script at `start`. */
  atScript(start: number, run: () => void): void;
}

export type OpenWindow = (surroundings: Surroundings) => OpenPage;

const ORIGIN = 'http://localhost';
/** These stay the worker's, with the language's own globals. */
const KEPT =
  /^(_.*|console|(set|clear)(Timeout|Interval)|queueMicrotask|performance|crypto|URL(SearchParams)?|Headers|Text(En|De)coder|atob|btoa|alert|confirm|prompt|eval|Function|globalThis|close)$/;
const ITSELF = ['window', 'self', 'top', 'parent'];

function becomeWindow(window: PageWindow): void {
  const names = [...Object.getOwnPropertyNames(window), 'addEventListener', 'removeEventListener'];
  for (const name of [...names, 'dispatchEvent'].filter((each) => !KEPT.test(each))) {
    const value = ITSELF.includes(name) ? globalThis : Reflect.get(window, name);
    const isMethod = typeof value === 'function' && /^[a-z]/.test(name);
    const isLive = Object(value) !== value || name === 'location';
    if (!isLive && value === Reflect.get(globalThis, name)) continue;
    const live = {
      get: () => Reflect.get(window, name),
      set: (changed: unknown) => Reflect.set(window, name, changed),
    };
    const fixed = { value: isMethod ? value.bind(window) : value, writable: true };
    Reflect.defineProperty(globalThis, name, { configurable: true, ...(isLive ? live : fixed) });
  }
}

/** An error in a listener fails the test, as in Jest, unless the page listens for errors itself. */
function reportErrors(window: PageWindow, fail: Surroundings['fail']): void {
  const listeners = new Set<unknown>();
  const { addEventListener: add, removeEventListener: remove } = window;
  window.addEventListener('error', (event) => {
    if (listeners.size > 0 || window.onerror || !event.error) return;
    event.preventDefault();
    fail(event.error);
  });
  window.addEventListener = (...values: Parameters<typeof add>): void => {
    if (values[0] === 'error') listeners.add(values[1]);
    add.apply(window, values);
  };
  window.removeEventListener = (...values: Parameters<typeof remove>): void => {
    if (values[0] === 'error') listeners.delete(values[1]);
    remove.apply(window, values);
  };
}

/** What jsdom lacks, a test must not be failed for. */
function refuseWhatIsMissing(window: PageWindow, refuse: Surroundings['refuse']): void {
  const canvas = (): never => refuse('canvas');
  Object.assign(window.HTMLCanvasElement.prototype, {
    getContext: () => new Proxy({}, { get: canvas, set: canvas }),
  });
  window.XMLHttpRequest.prototype.send = () => refuse('XMLHttpRequest');
}

/** What the step's page has in a browser, and jsdom does not give it. */
function furnish(window: PageWindow, { read, refuse }: Surroundings): void {
  const { document, Element, HTMLDialogElement, HTMLElement, Node } = window;
  const lacks = (owner: object, names: string): void => {
    for (const name of names.split(' ')) {
      // Not an arrow, which `new` would refuse in other words.
      Reflect.set(owner, name, function () {
        refuse(name);
      });
    }
  };
  lacks(window, 'matchMedia IntersectionObserver ResizeObserver');
  lacks(Element.prototype, 'animate');
  lacks(HTMLDialogElement.prototype, 'show showModal close');
  Object.assign(Element.prototype, { scrollIntoView() {}, scrollTo() {}, scrollBy() {} });
  for (const link of document.querySelectorAll('link[rel="stylesheet" i][href]')) {
    const textContent = read(link.getAttribute('href') ?? '');
    if (textContent) link.after(Object.assign(document.createElement('style'), { textContent }));
  }
  const text = Object.getOwnPropertyDescriptor(Node.prototype, 'textContent');
  Object.defineProperty(HTMLElement.prototype, 'innerText', { ...text });
  const fetchOutside = fetch;
  globalThis.fetch = async (resource, options) => {
    const address = new URL(Object(resource).url ?? resource, window.location.href);
    if (address.origin !== ORIGIN) return fetchOutside(resource, options);
    const body = read(address.pathname);
    return new Response(body, { status: body === undefined ? 404 : 200 });
  };
}

/** Takes out all that comes after `script` while it runs. */
function withoutTheRest(script: Element, run: () => void): void {
  const { ownerDocument: document, parentElement: place } = script;
  const taken: [parent: Element, rest: Node[]][] = [];
  for (let node = script; node.parentElement; node = node.parentElement) {
    const rest: Node[] = [];
    while (node.nextSibling) rest.push(node.parentElement.removeChild(node.nextSibling));
    taken.push([node.parentElement, rest]);
  }
  let written = '';
  document.write = (...texts) => {
    written += texts.join('');
  };
  document.writeln = (...texts) => document.write(...texts, '\n');
  try {
    run();
  } finally {
    for (const name of ['write', 'writeln']) Reflect.deleteProperty(document, name);
    place?.insertAdjacentHTML('beforeend', written);
    for (const [parent, rest] of taken) parent.append(...rest);
  }
}

export const openWindow: OpenWindow = (surroundings) => {
  const { page, fail, refuse, measured } = surroundings;
  const virtualConsole = new VirtualConsole();
  virtualConsole.on('jsdomError', (error: Error) => console.error(error.message));
  const dom = shareGlobalObject(
    () =>
      new JSDOM(page?.html ?? '<!DOCTYPE html>', {
        url: `${ORIGIN}/${page?.path ?? ''}`,
        pretendToBeVisual: true,
        runScripts: 'dangerously',
        includeNodeLocations: true,
        virtualConsole,
      }),
  );
  const { window } = dom;
  const scripts = [...window.document.scripts];
  reportErrors(window, fail);
  refuseWhatIsMissing(window, refuse);
  watchLayout(window, measured);
  if (page) furnish(window, surroundings);
  becomeWindow(window);
  return {
    loaded: new Promise((resolve) => window.addEventListener('load', resolve)),
    atScript(start, run) {
      // One inside a template, say, is no script.
      const script = scripts.find((each) => dom.nodeLocation(each)?.startOffset === start);
      if (script) withoutTheRest(script, run);
    },
  };
};
