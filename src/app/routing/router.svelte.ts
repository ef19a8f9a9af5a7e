import { formatAddress, parseAddress, type Address } from './address.ts';

class Router {
  address = $state.raw(parseAddress(location.search));
  /** The `data-wants` of the link that led here: what the view should put first. */
  wanted = '';

  constructor() {
    addEventListener('popstate', () => (this.address = parseAddress(location.search)));
  }

  /** The present address with some parts changed. */
  href(change: Partial<Address>, hash = ''): string {
    return location.pathname + formatAddress({ ...this.address, ...change }) + hash;
  }

  go(href: string, { replace = false, wanted = '' } = {}): void {
    if (replace) history.replaceState(history.state, '', href);
    else history.pushState(null, '', href);
    this.address = parseAddress(location.search);
    if (replace) return;
    this.wanted = wanted;
    scrollTo(0, 0);
  }

  /** Whether `name` is what the link wanted. True only once. */
  takeWanted(name: string): boolean {
    if (this.wanted !== name) return false;
    this.wanted = '';
    return true;
  }

  /** Changes parts of the address in place, staying on the same step. */
  adjust(change: Partial<Address>): void {
    this.go(this.href(change, location.hash), { replace: true });
  }

  /** A click handler for links within the app. */
  follow = (event: MouseEvent & { currentTarget: HTMLAnchorElement }): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    const { href, dataset } = event.currentTarget;
    this.go(href, { wanted: dataset.wants });
  };
}

export const router = new Router();

/** Another address in the app. It keeps the present one's language. */
export function hrefOf(address: Partial<Address>, hash = ''): string {
  return location.pathname + formatAddress({ ...address, lang: router.address.lang }) + hash;
}
