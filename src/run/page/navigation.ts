import { encodePath } from '../../base/paths.ts';
import type { StepFiles } from './step-files.ts';

/** Catches every way of going to another of the step's pages. `go` gets its address. */
export function catchNavigation(
  files: StepFiles,
  go: (address: string) => void,
  onMissing: (link: string) => void,
): void {
  /** False when the link leads outside the step's files. */
  const follow = (link: string): boolean => {
    const path = files.pathOf(link || files.address);
    if (path === null) return false;
    const { search, hash } = new URL(link || files.address, files.base);
    if (link.startsWith('#')) location.hash = link;
    else if (files.has(path)) go(encodePath(path) + search + hash);
    else onMissing(link);
    return true;
  };

  afterPageHandlers('click', (event) => {
    const anchor = event
      .composedPath()
      .find((node) => node instanceof Element && node.matches('a[href], area[href]'));
    if (!(anchor instanceof Element)) return;
    const link = anchor.getAttribute('href') ?? '';
    if (follow(link)) event.preventDefault();
    // Most sites refuse to be shown in a frame.
    else if (/^(https?:)?\/\//i.test(link))
      Object.assign(anchor, { href: files.url(link), target: '_blank' });
  });

  afterPageHandlers('submit', (event) => {
    const form = event.target as HTMLFormElement;
    if (form.method === 'dialog') return;
    const fields = [...new FormData(form, (event as SubmitEvent).submitter)].map(
      ([name, value]) => [name, String(value)],
    );
    const action =
      (form.getAttribute('action') || files.address).replace(/[?#].*/, '') ||
      files.address.replace(/[?#].*/, '');
    if (follow(form.method === 'get' ? `${action}?${new URLSearchParams(fields)}` : action))
      event.preventDefault();
  });

  const own = new URL(files.address);
  const assign = (link: unknown): void => {
    if (!follow(String(link))) location.assign(String(link));
  };
  const standIn = {
    search: own.search,
    pathname: own.pathname,
    get href(): string {
      return files.address.replace(/#.*/, '') + location.hash;
    },
    set href(link: string) {
      assign(link);
    },
    assign,
    replace: assign,
    reload: () => assign(files.address),
  };
  Object.assign(window, {
    treeringLocation: (target: unknown) => (target === location ? standIn : target),
  });

  // A sandbox may change nothing of its address but the fragment.
  for (const name of ['pushState', 'replaceState'] as const) {
    const original = history[name].bind(history);
    history[name] = (state, title, url) =>
      original(state, title, `about:srcdoc${/#.*/.exec(String(url))?.[0] ?? ''}`);
  }
}

/** Runs `handle` wherever the event stops, unless the page has dealt with it. */
function afterPageHandlers(type: string, handle: (event: Event) => void): void {
  const watch = (first: Event): void => {
    const check = (event: Event): void => {
      const hasStopped = event.cancelBubble || event.currentTarget === window;
      if (event === first && hasStopped && !event.defaultPrevented) handle(event);
    };
    for (const node of first.composedPath()) node.addEventListener(type, check, { once: true });
  };
  addEventListener(type, watch, { capture: true });
}
