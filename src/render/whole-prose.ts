import type { ObjectStore } from '../git/object-store.ts';
import { proseHtml, renderProse, type Prose } from './step-prose.ts';

/** All the parts of a text at once. */
export async function wholeProse(objects: ObjectStore, prose: Prose): Promise<string> {
  let html = '';
  let start: number | null = 0;
  while (start !== null) {
    const part = await renderProse(objects, prose, start);
    html += part.html;
    start = part.next;
  }
  return proseHtml(html);
}
