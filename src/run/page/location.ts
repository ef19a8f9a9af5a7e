// A sandbox may change nothing of its address but the fragment, so the rest is make-believe.
import { ROOT } from '../protocol.ts';
import type { Hooks } from './hooks.ts';
import type { Navigation } from './navigation.ts';
import type { StepFiles } from './step-files.ts';

const [protocol, , host] = ROOT.split('/');

interface Entry {
  treeringAddress: string;
  state: unknown;
}

const isEntry = (state: unknown): state is Entry =>
  typeof state === 'object' && state !== null && 'treeringAddress' in state;

export function provideLocation(
  files: StepFiles,
  { follow, reload }: Navigation,
): Pick<Hooks, 'at' | 'assigned'> {
  const address = provideHistory(files);
  const href = (): string => address() + location.hash;
  const path = (): string =>
    address()
      .slice(ROOT.length - 1)
      .replace(/\?.*/, '');
  const search = (): string => /\?.+/.exec(address())?.[0] ?? '';
  const assign = (link: unknown): void => {
    if (!follow(String(link))) location.assign(files.resolve(String(link)));
  };
  const standIn = {
    origin: ROOT.slice(0, -1),
    protocol,
    host,
    hostname: host,
    port: '',
    get href(): string {
      return href();
    },
    set href(link: string) {
      assign(link);
    },
    get pathname(): string {
      return path();
    },
    set pathname(value: string) {
      assign(ROOT + String(value).replace(/^\//, '') + search());
    },
    get search(): string {
      return search();
    },
    set search(value: string) {
      assign(`${ROOT}${path().slice(1)}?${String(value).replace(/^\?/, '')}`);
    },
    get hash(): string {
      return location.hash;
    },
    set hash(value: string) {
      location.hash = value;
    },
    assign,
    replace: assign,
    reload: () => reload(href()),
    toString: href,
  };
  for (const name of ['URL', 'documentURI']) Object.defineProperty(document, name, { get: href });

  return {
    at: (value) => (value === location ? standIn : value),
    assigned(target, value) {
      if (target !== location) return value;
      assign(value === location ? href() : value);
      return 'javascript:void 0';
    },
  };
}

/** Each entry of the history carries the address that it was given. This gives the present one. */
function provideHistory(files: StepFiles): () => string {
  let address = files.address.replace(/#.*/, '');
  const first = address;
  for (const name of ['pushState', 'replaceState'] as const) {
    const original = history[name].bind(history);
    history[name] = (state: unknown, title, link) => {
      const url = new URL(link ?? location.hash, address).href;
      const entry: Entry = { treeringAddress: url.replace(/#.*/, ''), state };
      original(entry, title, location.href.replace(/#.*/, '') + (/#.*/.exec(url)?.[0] ?? ''));
      address = entry.treeringAddress;
    };
  }
  const realState = Object.getOwnPropertyDescriptor(History.prototype, 'state')?.get;
  addEventListener('popstate', () => {
    const entry: unknown = realState?.call(history);
    if (isEntry(entry)) address = entry.treeringAddress;
    else if (!location.hash) address = first;
  });
  for (const { prototype } of [History, PopStateEvent]) {
    const original = Object.getOwnPropertyDescriptor(prototype, 'state');
    Object.defineProperty(prototype, 'state', {
      ...original,
      get() {
        const entry: unknown = original?.get?.call(this);
        return isEntry(entry) ? entry.state : entry;
      },
    });
  }
  return () => address;
}
