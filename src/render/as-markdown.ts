import { extension } from '../base/paths.ts';

export function isRst(path: string): boolean {
  return extension(path) === 'rst';
}

/** The text of a Markdown or reStructuredText file, as Markdown. */
export async function asMarkdown(path: string, text: string): Promise<string> {
  if (!isRst(path)) return text;
  const { rstToMarkdown } = await import('../outline/rst/to-markdown.ts');
  return rstToMarkdown(text);
}
