// Indentation, which is most of reStructuredText's structure.

export const indentOf = (line: string): number => line.length - line.trimStart().length;

export function dedent(lines: readonly string[]): string[] {
  const least = lines.reduce((now, line) => (line ? Math.min(now, indentOf(line)) : now), Infinity);
  return lines.map((line) => line.slice(least));
}

/** Where the run of blank and indented lines ends that begins at `start`. */
export function indentedEnd(lines: readonly string[], start: number): number {
  let end = start;
  while (lines[end] === '' || lines[end]?.startsWith(' ')) end++;
  return end;
}

/** The first blank line from `start` on, or the end. */
export function paragraphEnd(lines: readonly string[], start: number): number {
  const blank = lines.indexOf('', start);
  return blank === -1 ? lines.length : blank;
}

/** As a Markdown code block. */
export function fenced(lines: readonly string[], language = ''): string {
  const text = dedent(lines).join('\n').replace(/^\n+/, '').trimEnd();
  const longest = (text.match(/~+/g) ?? []).reduce((now, run) => Math.max(now, run.length), 2);
  const fence = '~'.repeat(longest + 1);
  return `${fence}${/^[\w+#-]*/.exec(language)?.[0] ?? ''}\n${text}\n${fence}`;
}

/** Puts `first` before a block of Markdown, and `rest` before its other lines. */
export function prefixed(markdown: string, first: string, rest = ' '.repeat(first.length)): string {
  return first + markdown.replaceAll('\n', `\n${rest}`);
}
