import { getDocumentProxy } from 'unpdf';

/** For each page: its width in points, its lines without their spaces, and the pages that it links to. */
export async function pagesOfPdf(bytes) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const links = [];
    for (const { dest } of await page.getAnnotations()) {
      const [target] = await pdf.getDestination(dest);
      links.push((await pdf.getPageIndex(target)) + 1);
    }
    pages.push({ width: page.view[2], lines: linesOf(await page.getTextContent()), links });
  }
  return pages;
}

/** From the top down, whatever order they were drawn in. */
function linesOf({ items }) {
  const lines = new Map();
  for (const { str, transform } of items.toSorted((a, b) => a.transform[4] - b.transform[4])) {
    const height = Math.round(transform[5]);
    lines.set(height, (lines.get(height) ?? '') + str.replaceAll(' ', ''));
  }
  return [...lines]
    .sort(([a], [b]) => b - a)
    .map(([, line]) => line)
    .filter(Boolean);
}
