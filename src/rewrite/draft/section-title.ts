/** Words that say nothing of what a step is about. */
export const FILLER = new Set(
  'a add added adds allow also an and are as at be by change fix fixed for from handle implement in into is it its make more new no not now of on or remove so support that the to up update use when with'.split(
    ' ',
  ),
);

const CHORE =
  /^(fix|bump|merge|revert|wip|typo|oops|clean|tidy|reformat|rename|move|remove|update|refactor|release|initial commit|v?\d+\.\d)/i;

/** Without what only a log needs: "feat(ui):", "[core]", "(#12)", a last full stop. */
function tidied(title: string): string {
  const bare = title
    .replace(/^(\[[^\]]*\]|(feat|docs|chore|test|perf|style)(\([^)]*\))?!?:)\s*/i, '')
    .replace(/(\s*\(#\d+\)|\.)$/, '')
    .trim();
  // A name from the code keeps its spelling.
  return bare.replace(/^\p{Ll}(?=\p{Ll}*(:| |$))/u, (letter) => letter.toUpperCase());
}

/** The words that every title begins with, where they make a title of their own. */
function sharedOpening(titles: readonly string[]): string {
  const [first = [], ...others] = titles.map((title) => title.split(/\s+/));
  const differs = first.findIndex((word, at) =>
    others.some((other) => other[at]?.toLowerCase() !== word.toLowerCase()),
  );
  const shared = differs === -1 ? first : first.slice(0, differs);
  while (FILLER.has(shared.at(-1)?.toLowerCase() ?? '')) shared.pop();
  const opening = shared.join(' ');
  return shared.length > 1 || opening.endsWith(':') ? opening.replace(/:.*|,$/, '') : '';
}

/** In the author's own words: what the titles share, or else the title of the step that does most. */
export function sectionTitle(steps: readonly { title: string; size: number }[]): string {
  const weightOf = ({ title, size }: (typeof steps)[number]): number =>
    (size + 1) / (CHORE.test(title) ? 20 : 1);
  const [main] = steps.toSorted((a, b) => weightOf(b) - weightOf(a));
  return sharedOpening(steps.map(({ title }) => tidied(title))) || tidied(main?.title ?? '');
}
