import type { ObjectStore } from '../../git/object-store.ts';
import type { TreeEntry } from '../../git/objects.ts';
import { readText } from '../evidence.ts';

const NAME =
  /^(change[-_]?log|changes|history|news|releases|release[-_]?notes)(\.(md|markdown|txt|rst))?$/i;
const VERSION =
  /(?<![\w.])v?(\d+(?:[.-]\d+)+(?:[-.]?(?:alpha|beta|rc|pre|dev|a|b)[.-]?\d*)?)(?![\w]|\.\d)/i;
/** Markdown's `[label]: address`, which a changelog keeps at its end. */
const LINK_DEFINITION = /^(\[[^\]]+\]): /;
/** From the highest level down. */
const UNDERLINES = '=-~';

interface Heading {
  line: number;
  /** The first line after the heading and its underline. */
  bodyStart: number;
  level: number;
  version: string | undefined;
}

async function findChangelog(objects: ObjectStore, tree: string): Promise<TreeEntry | undefined> {
  const entries = await objects.tree(tree);
  return entries.find(({ name, kind }) => NAME.test(name) && kind !== 'folder');
}

/** In a partial copy, lets it arrive while the history is read. */
export async function prefetchChangelog(objects: ObjectStore, commit: string): Promise<void> {
  const file = await findChangelog(objects, (await objects.commit(commit)).tree);
  await objects.prefetch([file?.id], 'blob');
}

/** The sections of a tree's changelog, by the version that each heading names. */
export async function readChangelog(
  objects: ObjectStore,
  tree: string,
): Promise<Map<string, string>> {
  const file = await findChangelog(objects, tree);
  if (!file) return new Map();
  return changelogSections((await readText(objects, tree, file.name)) ?? '');
}

export function changelogSections(text: string): Map<string, string> {
  const lines = text.split('\n');
  const definitions = linkDefinitions(lines);
  const headings = findHeadings(lines);
  const sections = new Map<string, string>();
  for (const [index, { version, level, bodyStart }] of headings.entries()) {
    if (!version || sections.has(version)) continue;
    const body = lines.slice(bodyStart, sectionEnd(headings, index, level));
    sections.set(version, sectionText(body, definitions));
  }
  return sections;
}

function findHeadings(lines: string[]): Heading[] {
  const headings: Heading[] = [];
  let isFenced = false;
  for (const [line, text] of lines.entries()) {
    const isFence = text.startsWith('```');
    if (isFence) isFenced = !isFenced;
    if (isFence || isFenced) continue;
    const underlined = underlineLevel(text, lines[line + 1] ?? '');
    const level = /^(#+) /.exec(text)?.[1]?.length ?? underlined;
    if (level === 0) continue;
    const version = VERSION.exec(text.slice(0, 200))?.[1];
    headings.push({ line, bodyStart: line + (underlined ? 2 : 1), level, version });
  }
  return headings;
}

/** 0 when `next` does not underline `text`. */
function underlineLevel(text: string, next: string): number {
  const mark = /^([=~-])\1{2,}\s*$/.exec(next)?.[1];
  if (!mark || !/^\S/.test(text)) return 0;
  // Under a list's last item, dashes are a rule.
  if (mark === '-' && /^[-*+] /.test(text)) return 0;
  return UNDERLINES.indexOf(mark) + 1;
}

/** The line of the next heading that names a version or is no deeper; undefined at the file's end. */
function sectionEnd(headings: Heading[], index: number, level: number): number | undefined {
  for (let next = index + 1; ; next++) {
    const heading = headings[next];
    if (!heading || heading.version || heading.level <= level) return heading?.line;
  }
}

/** Each one's whole line, by its `[label]`. */
function linkDefinitions(lines: string[]): Map<string, string> {
  const definitions = new Map<string, string>();
  for (const line of lines) {
    const label = LINK_DEFINITION.exec(line)?.[1];
    if (label) definitions.set(label, line);
  }
  return definitions;
}

/** Followed by the definitions of the links that it uses, so that it can stand alone. */
function sectionText(lines: string[], definitions: Map<string, string>): string {
  const body = lines
    .filter((line) => !LINK_DEFINITION.test(line))
    .join('\n')
    .replace(/^\n+/, '')
    .trimEnd();
  const labels = new Set(body.match(/\[[^[\]]+\]/g));
  const used = [...labels].map((label) => definitions.get(label)).filter(Boolean);
  return used.length > 0 ? `${body}\n\n${used.join('\n')}` : body;
}
