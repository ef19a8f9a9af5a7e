import { withoutIsolates } from '../../messages/direction.ts';
import { EMBED_FRAGMENT } from '../../publish/site/format.ts';
import { escapeHtml } from '../../render/html.ts';

export interface EmbedChoice {
  /** The tutorial's address. */
  href: string;
  mark: string;
  title: string;
  isExercise: boolean;
  /** Empty to follow the page. */
  theme: string;
}

/** One plain element, since platforms strip scripts. */
export function embedSnippet({ href, mark, title, isExercise, theme }: EmbedChoice): string {
  const url = new URL(href);
  url.hash = EMBED_FRAGMENT;
  for (const part of ['view', 'step']) url.searchParams.delete(part);
  url.searchParams.set('mode', isExercise ? 'do' : 'read');
  url.searchParams.set('embed', mark);
  if (theme) url.searchParams.set('theme', theme);
  return (
    `<iframe src="${escapeHtml(url.href)}" title="${escapeHtml(withoutIsolates(title))}" width="100%" ` +
    `height="${isExercise ? 640 : 480}" loading="lazy" allow="clipboard-write" ` +
    'style="box-sizing: border-box; max-width: 720px; border: 1px solid #8888; border-radius: 8px"></iframe>'
  );
}
