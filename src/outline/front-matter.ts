import { parse as parseToml } from 'smol-toml';
import { parseDocument } from 'yaml';
import { cutFrontMatter } from './front-matter-block.ts';

/** A Markdown file's front matter, and its text without it. `data` is empty where it is absent or unreadable. */
export function splitFrontMatter(text: string): { data: Record<string, unknown>; body: string } {
  const { source, isToml, body } = cutFrontMatter(text);
  return { data: source ? dataOf(source, isToml) : {}, body };
}

/** The `title` of the front matter, or else the text's first heading outside code. Empty if it has neither. */
export function titleOf(text: string): string {
  const { data, body } = splitFrontMatter(text);
  const { title } = data;
  if (typeof title === 'string' || typeof title === 'number') return String(title).trim();
  let fence = '';
  for (const line of body.split('\n')) {
    const marks = /^ {0,3}(`{3,}|~{3,})/.exec(line)?.[1];
    if (fence) {
      if (marks?.startsWith(fence)) fence = '';
    } else if (marks) {
      fence = marks;
    } else if (/^ {0,3}#{1,6}[ \t]+\S/.test(line)) {
      const words = line.trim().split(/[ \t]+/);
      return words.slice(1, /^#+$/.test(words.at(-1) ?? '') ? -1 : undefined).join(' ');
    }
  }
  return '';
}

function dataOf(source: string, isToml: boolean): Record<string, unknown> {
  try {
    // Unlike `parse`, a document keeps the keys that it could read beside a faulty one.
    const data: unknown = isToml ? parseToml(source) : parseDocument(source).toJS();
    return typeof data === 'object' && !Array.isArray(data) ? { ...data } : {};
  } catch {
    return {};
  }
}
