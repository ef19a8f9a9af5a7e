import { encodePath, extension } from '../../base/paths.ts';
import type { Site } from './site.ts';

export interface Navigation {
  /** False when the link leads outside the step's files. */
  follow(link: string): boolean;
  reload(address: string): void;
}

/** Catches every way of going to another of the step's pages. */
export function catchNavigation(site: Site): Navigation {
  const { files } = site;
  const go = (address: string): void => {
    const rest = /[?#].*/.exec(address)?.[0] ?? '';
    const message = {
      kind: 'navigate',
      address: encodePath(files.pathOf(address) ?? '') + rest,
    } as const;
    // A game may show "Game over" in every frame until it is gone.
    Object.assign(window, { alert() {}, confirm: () => false, prompt: () => null });
    // What the page stores just after this still has to arrive first.
    setTimeout(() => site.tell(message));
  };
  const follow = (link: string, target = ''): boolean => {
    const address = files.resolve(link || files.address);
    const path = files.pathOf(address);
    if (path === null) return false;
    const [page, fragment] = address.split('#');
    const frame = document.querySelector(`:is(iframe, frame)[name="${CSS.escape(target)}"]`);
    const isHere = link.startsWith('#') || page === files.address.split('#')[0];
    if (target && frame) frame.setAttribute('src', address);
    else if (link && isHere && fragment !== undefined) location.hash = fragment;
    // A project has a router, or a development server that would show its page anyway.
    else if (files.isUsable(path) || (site.isBuilt && !extension(path))) go(address);
    else site.reportMissing(link);
    return true;
  };

  afterPageHandlers('click', (event) => {
    const anchor = event
      .composedPath()
      .find((node) => node instanceof Element && node.matches('a[href], area[href]'));
    if (!(anchor instanceof Element)) return;
    const link = anchor.getAttribute('href') ?? '';
    if (follow(link, anchor.getAttribute('target') ?? '')) event.preventDefault();
    // Most sites refuse to be shown in a frame.
    else if (/^(https?:)?\/\//i.test(link))
      Object.assign(anchor, { href: files.resolve(link), target: '_blank' });
  });

  const send = (form: HTMLFormElement, submitter: HTMLElement | null): boolean => {
    const method = form.getAttribute('method')?.toLowerCase();
    if (method === 'dialog') return false;
    const fields = [...new FormData(form, submitter)].map(([name, value]) => [name, String(value)]);
    const written = submitter?.getAttribute('formaction') ?? form.getAttribute('action') ?? '';
    const action = written.replace(/[?#].*/, '') || files.address.replace(/[?#].*/, '');
    return follow(method === 'post' ? action : `${action}?${new URLSearchParams(fields)}`);
  };
  afterPageHandlers('submit', (event) => {
    const { target, submitter } = event as SubmitEvent;
    if (send(target as HTMLFormElement, submitter)) event.preventDefault();
  });
  const { submit } = HTMLFormElement.prototype;
  HTMLFormElement.prototype.submit = function () {
    if (!send(this, null)) submit.call(this);
  };

  const open = window.open.bind(window);
  window.open = (link, target, features) => {
    const isFollowed = Boolean(link) && follow(String(link), target);
    return isFollowed ? null : open(link, target, features);
  };

  // A router's address need not be a file's.
  const reload = (address: string): void =>
    go(files.has(files.pathOf(address) ?? '') ? address : files.address);
  return { follow, reload };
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
