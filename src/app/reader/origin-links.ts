// The margin of a file in Source, where each line has a link to the step that wrote it.
import type { Attachment } from 'svelte/attachments';
import { t } from '../../messages/messages.ts';
import { fullTitle, type ContentsEntry, type LineOrigin } from '../../render/tutorial.ts';

interface Margin {
  lines: readonly (LineOrigin | null)[];
  /** The step whose file it is. */
  number: string;
  entry(number: string): ContentsEntry | undefined;
  follow(origin: LineOrigin): void;
}

/** The first line of each run that one step wrote. */
const HEADS = '.origin:not([aria-hidden])';

/** The whole margin is one tab stop, and the arrow keys move within it. */
export function originLinks(margin: Margin): Attachment<HTMLElement> {
  return (holder) => {
    const listing = holder.querySelector<HTMLElement>('.file > .listing');
    if (!listing) return;
    const fill = (): void => {
      for (const row of listing.querySelectorAll<HTMLElement>(':scope > .row'))
        if (!row.querySelector('.origin')) row.prepend(originLink(margin, Number(row.dataset.new)));
      if (!listing.querySelector('.origin[tabindex="0"]'))
        listing.querySelector(HEADS)?.setAttribute('tabindex', '0');
    };
    const follow = (event: MouseEvent): void => {
      const row = (event.target as Element).closest('a.origin')?.parentElement;
      const origin = margin.lines[Number(row?.dataset.new) - 1];
      if (!origin || event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      event.stopPropagation();
      margin.follow(origin);
    };
    // A long file shows its later rows on request.
    const growing = new MutationObserver(fill);
    growing.observe(listing, { childList: true });
    fill();
    listing.addEventListener('click', follow);
    listing.addEventListener('keydown', moveFocus);
    return () => {
      growing.disconnect();
      listing.removeEventListener('click', follow);
      listing.removeEventListener('keydown', moveFocus);
    };
  };
}

function originLink({ lines, number, entry }: Margin, line: number): HTMLElement {
  const origin = lines[line - 1];
  const step = origin && entry(origin.number);
  const link = document.createElement(step ? 'a' : 'span');
  const title = step ? fullTitle(step) : t('From before these steps');
  link.className = step?.number === number ? 'origin is-own' : 'origin';
  link.tabIndex = -1;
  link.dataset.title = title;
  if (step) link.setAttribute('href', `#${step.number}`);
  else link.role = 'note';
  if (line > 1 && lines[line - 2]?.number === origin?.number) {
    link.ariaHidden = 'true';
  } else {
    link.ariaLabel = t('Line {line}: {step}', { line, step: title });
    link.dataset.label = step ? step.label || '•' : t('earlier');
  }
  return link;
}

function moveFocus(event: KeyboardEvent): void {
  const heads = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>(HEADS)];
  const at = heads.indexOf(event.target as HTMLElement);
  const to = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: heads.length - 1 }[event.key];
  const next = heads[to ?? -1];
  if (at === -1 || !next) return;
  event.preventDefault();
  for (const head of heads) head.tabIndex = head === next ? 0 : -1;
  next.focus();
}
