/** Scrolls only the region that `element` is in, and only when it has to. */
export function keepInSight(element: Element): void {
  const region = element.closest('[role=region]');
  if (!region) return;
  const own = element.getBoundingClientRect();
  const room = region.getBoundingClientRect();
  if (own.top >= room.top && own.bottom <= room.bottom) return;
  region.scrollTop += own.top - room.top - Math.max(0, room.height - own.height) / 2;
}
