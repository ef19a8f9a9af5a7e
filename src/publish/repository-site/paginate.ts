/** There is always a first page, so that links to it work. A size of 0 means all on one. */
export function paginate<T>(items: readonly T[], size: number): T[][] {
  if (size === 0 || items.length === 0) return [[...items]];
  const pages: T[][] = [];
  for (let start = 0; start < items.length; start += size)
    pages.push(items.slice(start, start + size));
  return pages;
}
