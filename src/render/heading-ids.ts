import { slugOf } from '../base/slug.ts';
import { escapeHtml, textOf } from './html.ts';

/** Adds the ids that forges give headings, which a README's own contents link to. */
export function withHeadingIds(html: string, prefix = ''): string {
  /** Each id that is taken, and the last number that was put after it. */
  const taken = new Map<string, number>();
  return html.replace(
    /<(h\d)( [^>]*)?>(.*?)<\/\1>/gs,
    (whole, tag: string, attributes = '', inside: string) => {
      const slug = slugOf(textOf(inside));
      if (!slug) return whole;
      let id = slug;
      while (taken.has(id)) {
        const number = (taken.get(slug) ?? 0) + 1;
        taken.set(slug, number);
        id = `${slug}-${number}`;
      }
      taken.set(id, 0);
      return `<${tag} id="${escapeHtml(prefix + id)}"${attributes}>${inside}</${tag}>`;
    },
  );
}

/** Adds ids that begin with `prefix`. A link to one that no heading has becomes its text. */
export function withHeadingLinks(html: string, prefix: string): string {
  const marked = withHeadingIds(html, prefix);
  const ids = new Set(Array.from(marked.matchAll(/<h\d id="([^"]*)"/g), ([, id]) => id));
  return marked.replace(/<a href="#([^"]*)"[^>]*>(.*?)<\/a>/gs, (link, id: string, text: string) =>
    id.startsWith(prefix) && !ids.has(id) ? text : link,
  );
}
