import { imageUrl } from '../../render/images.ts';
import type { Publication } from '../paged/publication.ts';
import { splitAddress } from './addresses.ts';
import type { Book } from './book.ts';
import { option } from './config.ts';
import { rewriteAddresses } from './markup.ts';

/** The book for an EPUB or for paper, with its pictures inside it. */
export async function bookPublication({ config, chapters, assets }: Book): Promise<Publication> {
  const inline = (address: string, tag: string): string => {
    if (tag !== 'img') return address;
    const { path } = splitAddress(address);
    const bytes = assets.get(path);
    if (!bytes) return address;
    return imageUrl(path, bytes) ?? address;
  };
  return {
    title: config.title,
    subtitle: option(config.options, 'subtitle'),
    author: option(config.options, 'author'),
    chapters: await Promise.all(
      chapters.map(async ({ name, title, sections, html }) => ({
        name,
        title: title.text,
        html: await rewriteAddresses(html, inline),
        parts: sections.map(({ id, text }) => ({ id, title: text })),
      })),
    ),
  };
}
