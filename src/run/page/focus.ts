/**
 * A page that calls `focus()` would take the keys from an editor beside it, and no attribute of a
 * frame prevents that. So until the page has the focus, the element that asks for it has to wait.
 */
export function waitToBeFocused(): void {
  let waiting: (() => void) | null = null;
  for (const { prototype } of [HTMLElement, SVGElement]) {
    const { focus } = prototype;
    prototype.focus = function (this: HTMLElement, options?: FocusOptions): void {
      if (document.hasFocus()) focus.call(this, options);
      // Scrolling would move the page from under the click that brings the focus.
      else waiting = () => focus.call(this, { preventScroll: true });
    };
  }
  window.focus = () => {};
  addEventListener('focus', () => {
    const take = waiting;
    waiting = null;
    take?.();
  });
}
