// Brings one place in a step's diff into sight.
import { actOnListing, findListedFile, type ListingSource } from './listing.ts';

/** A file of a step's diff, and perhaps a line: by its number, or by a text that comes or goes there. */
export interface DiffPlace {
  number: string;
  path: string;
  line?: number;
  text?: string;
  isAdded?: boolean;
  /** The focus stays where it is. */
  isAside?: boolean;
}

/** A solution that is hidden stays so. */
export async function pointInDiff(
  article: HTMLElement,
  place: DiffPlace,
  source: ListingSource,
): Promise<void> {
  const holder = article.querySelector<HTMLElement>('.changes > .solution[open]');
  const changes = holder ?? article.querySelector<HTMLElement>('.changes');
  const file = changes && (await findListedFile(changes, place.path, source, place.number));
  if (!file) return;
  const wantsRow = place.line !== undefined || place.text !== undefined;
  let row = findRow(file, place);
  while (wantsRow && !row && file.isConnected) {
    const more = file.querySelector<HTMLElement>('.more > [data-key]');
    if (!more) break;
    await actOnListing(more, source, place.number);
    row = findRow(file, place);
  }
  for (const old of document.querySelectorAll('.row.found')) old.classList.remove('found');
  row?.classList.add('found');
  const target = row ?? file;
  target.tabIndex = -1;
  if (!place.isAside) target.focus({ preventScroll: true });
  target.scrollIntoView({ block: row ? 'center' : 'start' });
}

function findRow(file: HTMLElement, { line, text, isAdded }: DiffPlace): HTMLElement | undefined {
  if (line) return file.querySelector<HTMLElement>(`ins.row[data-new="${line}"]`) ?? undefined;
  if (!text) return undefined;
  const rowsWithText = (root: Element | null, tag: string): HTMLElement[] =>
    [...(root?.querySelectorAll<HTMLElement>(`${tag}.row`) ?? [])].filter((row) =>
      row.textContent.includes(text),
    );
  const [own, other] = isAdded ? ['ins', 'del'] : ['del', 'ins'];
  const rows = rowsWithText(file, own);
  // A line that is only reworded has the text both before and after.
  const isNew = ({ parentElement: edit }: HTMLElement): boolean =>
    rowsWithText(edit, own).length > rowsWithText(edit, other).length;
  return rows.find(isNew) ?? rows[0];
}
