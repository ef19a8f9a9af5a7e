export interface SearchEntry {
  number: string;
  label: string;
  title: string;
  prose: string;
  paths: string[];
}

export interface SearchHit {
  number: string;
  label: string;
  title: string;
  /** The prose or path that matched; empty for a title. */
  excerpt: string;
}

/** A file that has the text more often after a step than before it, or less often. */
export interface CodeHit {
  number: string;
  path: string;
  isAdded: boolean;
}

export interface CodeHits {
  hits: CodeHit[];
  /** Where the search goes on from; null at its end. */
  next: number | null;
  skipsSolutions: boolean;
}

export const MOST_HITS = 50;
const EXCERPT_MARGIN = 40;

/** Ignores case and accents. */
function fold(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize()
    .toLowerCase();
}

/** The steps that hold every word of the query, those with it in the title first. */
export function searchSteps(entries: readonly SearchEntry[], query: string): SearchHit[] {
  const words = fold(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return [];
  const inTitles: SearchHit[] = [];
  const elsewhere: SearchHit[] = [];
  for (const { number, label, title, prose, paths } of entries) {
    const foldedTitle = fold(`${label} ${title}`);
    const [first, ...others] = words.filter((word) => !foldedTitle.includes(word));
    if (first === undefined) {
      inTitles.push({ number, label, title, excerpt: '' });
    } else if (elsewhere.length < MOST_HITS) {
      const rest = fold([prose, ...paths].join('\n'));
      if (![first, ...others].every((word) => rest.includes(word))) continue;
      const excerpt =
        excerptAround(prose, first) ?? paths.find((path) => fold(path).includes(first));
      elsewhere.push({ number, label, title, excerpt: excerpt ?? '' });
    }
  }
  return [...inTitles, ...elsewhere].slice(0, MOST_HITS);
}

function excerptAround(prose: string, word: string): string | null {
  const at = fold(prose).indexOf(word);
  if (at === -1) return null;
  const start = Math.max(at - EXCERPT_MARGIN, 0);
  const end = at + word.length + EXCERPT_MARGIN;
  const text = prose.slice(start, end).replace(/\s+/g, ' ');
  return (start > 0 ? '…' : '') + text + (end < prose.length ? '…' : '');
}
