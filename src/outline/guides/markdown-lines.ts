// Just enough of Markdown to cut a guide into parts.

export interface Line {
  text: string;
  /** From 1. */
  number: number;
  /** Inside a fence, where nothing is a heading or an instruction. */
  isCode: boolean;
}

export function linesOf(markdown: string): Line[] {
  let fence = '';
  return markdown.split('\n').map((text, index) => {
    const [, marks, info] = /^\s*(`{3,}(?!.*`)|~{3,})(.*)/.exec(text) ?? [];
    const isCode = fence !== '' || marks !== undefined;
    if (marks && !fence) fence = marks;
    else if (marks?.startsWith(fence) && !info?.trim()) fence = '';
    return { text, number: index + 1, isCode };
  });
}

export function headingOf({ text, isCode }: Line): { level: number; title: string } | null {
  const [, marks, title = ''] = (!isCode && /^ {0,3}(#{1,6})[ \t]+(.*)/.exec(text)) || [];
  return marks ? { level: marks.length, title: title.trim().replace(/\s#+$/, '') } : null;
}

/** Joins some of a document's lines, with the link definitions that they use from elsewhere in it. */
export function textJoiner(document: readonly Line[]): (lines: readonly string[]) => string {
  const definitions = document
    .filter(({ text, isCode }) => !isCode && /^\[[^\]]+\]: /.test(text))
    .map(({ text }) => text);
  return (lines) => {
    const own = lines.filter((line) => !definitions.includes(line));
    const text = own
      .join('\n')
      .replace(/^\s*\n/, '')
      .trimEnd();
    const lower = text.toLowerCase();
    const used = definitions.filter((line) =>
      lower.includes(line.slice(0, line.indexOf(']') + 1).toLowerCase()),
    );
    return [text, ...used].filter(Boolean).join('\n\n');
  };
}

/** Lines that are folded away until the reader asks. */
export function hintLines(lines: readonly string[], title: string): string[] {
  const text = lines
    .join('\n')
    .replace(/^\s*\n/, '')
    .trimEnd();
  return text ? ['', `> [!HINT] ${title}`, ...text.split('\n').map((line) => `> ${line}`), ''] : [];
}
