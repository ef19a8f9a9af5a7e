// The contents of a MkDocs site, or of a Jupyter, MyST, Quarto or Leanpub book, as the lines of a `SUMMARY.md`.
// Each stays on its line, so that a fault's line is right.
import { isText } from '../courses/file-kinds.ts';

export const SITE_SETTINGS = /^((mkdocs|_toc|myst|_quarto)\.ya?ml|Book\.txt)$/;

/** `- Title: value`, `key: value` or `- value`. */
const ENTRY = /^( *)(- +)?(?:("[^"]*"|'[^']*'|.*?):(?: |$))?(.*)/;

const unquoted = (text: string): string => text.trim().replace(/^(["'])(.*)\1$/, '$2');

export function siteContents(settings: string): string {
  const lines = settings.split(/\r\n?|\n/).map((line) => line.replace(/(^|\s)#.*/, '').trimEnd());
  // A pattern stands for texts that no line names.
  if (lines.some((line) => /^[ -]*(glob|pattern):/.test(line))) return '';
  const start = lines.findIndex((line) => /^(nav|pages):$/.test(line));
  if (start === -1) return lines.map(tocLine).join('\n');

  const end = lines.findIndex((line, at) => at > start && /^\w/.test(line));
  const home = unquoted(/^docs_dir:(.*)/m.exec(lines.join('\n'))?.[1] ?? 'docs');
  const nav = lines.slice(0, end === -1 ? undefined : end);
  return nav.map((line, at) => (at > start ? navLine(line, home) : '')).join('\n');
}

function navLine(line: string, home: string): string {
  const [, margin, bullet, title = '', value = ''] = ENTRY.exec(line) ?? [];
  if (!bullet || value.includes('://')) return '';
  if (!value) return `${margin}- ${unquoted(title)}`;
  return `${margin}- [${unquoted(title)}](<${home}/${unquoted(value)}>)`;
}

function tocLine(line: string): string {
  const [, margin = '', bullet = '', key, value = ''] = ENTRY.exec(line) ?? [];
  const given = unquoted(value);
  const link = `[](<${given}>)`;
  if (key === 'root') return link;
  if (key === 'caption' || key === 'part') return `## ${isText(given) ? link : given}`;
  const item = `${margin}${' '.repeat(bullet.length)}- `;
  if (bullet && (key === 'title' || key === 'section')) return item + given;
  const isListed = key === 'file' || ((!key || key === 'href') && isText(given));
  return isListed ? item + link : '';
}
