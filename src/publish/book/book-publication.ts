import { textOf } from '../../render/html.ts';
import { imageUrl } from '../../render/images.ts';
import { languageOf, languageTag } from '../../render/prose/language.ts';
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
  const declared = languageTag(option(config.options, 'language') ?? '');
  return {
    language: declared === 'und' ? await languageOf(sampleOf(chapters)) : declared,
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

/** The start of each chapter, without its code. */
function sampleOf(chapters: Book['chapters']): string {
  const starts = chapters.map(({ html }) => html.slice(0, 5000));
  return starts.map((html) => textOf(html.replace(/<(pre|code)\b.*?(<\/\1>|$)/gs, ' '))).join('\n');
}
