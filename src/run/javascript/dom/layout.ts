// jsdom lays nothing out: every size and position is 0. This tells when one is asked for.

const SIZES = 'Width Height Top Left'.split(' ');

/** A `style` is a computed size that is not in pixels, as a browser's would be. */
export function watchLayout(
  window: Window & typeof globalThis,
  measured: (what: 'box' | 'style') => void,
): void {
  const watch = (owner: object, name: string): void => {
    const member = Object.getOwnPropertyDescriptor(owner, name) ?? {};
    const part = member.get ? 'get' : 'value';
    const watched = new Proxy(member[part], {
      apply(original, self, values) {
        measured('box');
        return Reflect.apply(original, self, values);
      },
    });
    Object.defineProperty(owner, name, { ...member, [part]: watched });
  };
  for (const size of SIZES) {
    watch(window.HTMLElement.prototype, `offset${size}`);
    watch(window.Element.prototype, `client${size}`);
  }
  for (const name of ['scrollWidth', 'scrollHeight', 'getBoundingClientRect', 'getClientRects'])
    watch(window.Element.prototype, name);

  const { getComputedStyle } = window;
  window.getComputedStyle = (...values) => {
    const style = getComputedStyle(...values);
    const valueOf = style.getPropertyValue.bind(style);
    style.getPropertyValue = (name) => {
      if (/^(width|height)$/.test(name) && !valueOf(name).endsWith('px')) measured('style');
      return valueOf(name);
    };
    return style;
  };
}
