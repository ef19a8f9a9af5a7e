/** Follows a link to a footnote or back, and leaves the address, which holds the reader's place. */
export function jump(link: HTMLElement): void {
  const target = document.getElementById(link.getAttribute('href')?.slice(1) ?? '');
  if (!target) return;
  const closed = (): Element | null => target.closest('details:not([open])');
  for (let box = closed(); box; box = closed()) box.setAttribute('open', '');
  if (!target.matches('a')) target.tabIndex = -1;
  target.focus({ preventScroll: true });
  target.scrollIntoView({ block: 'center' });
}
