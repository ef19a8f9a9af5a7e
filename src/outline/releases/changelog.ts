import type { ObjectStore } from '../../git/object-store.ts';
import { readText } from '../evidence.ts';

const NAME =
  /^(change[-_]?log|changes|history|news|releases|release[-_]?notes)(\.(md|markdown|txt|rst))?$/i;
const VERSION =
  /(?<![\w.])v?(\d+(?:[.-]\d+)+(?:[-.]?(?:alpha|beta|rc|pre|dev|a|b)[.-]?\d*)?)(?![\w]|\.\d)/i;

/** The sections of a tree's changelog, by the version that each heading names. */
export async function readChangelog(
  objects: ObjectStore,
  tree: string,
): Promise<Map<string, string>> {
  const name = (await objects.tree(tree)).find(
    (entry) => NAME.test(entry.name) && entry.kind !== 'folder',
  )?.name;
  return changelogSections((name && (await readText(objects, tree, name))) || '');
}

export function changelogSections(text: string): Map<string, string> {
  const lines = text.split('\n');
  const definitions = new Map(
    lines.flatMap((line) =>
      /^\[[^\]]+\]: /.test(line) ? [[line.slice(0, line.indexOf(']') + 1), line]] : [],
    ),
  );
  let isFenced = false;
  const headings = lines.flatMap((line, at) => {
    if (line.startsWith('```')) isFenced = !isFenced;
    const underline = /^\S/.test(line)
      ? /^(=|-|~)\1{2,}\s*$/.exec(lines[at + 1] ?? '')?.[1]
      : undefined;
    const level = /^(#+) /.exec(line)?.[1]?.length ?? (underline && '=-~'.indexOf(underline) + 1);
    return level && !isFenced
      ? [
          {
            at,
            level,
            start: at + (underline ? 2 : 1),
            version: VERSION.exec(line.slice(0, 200))?.[1],
          },
        ]
      : [];
  });

  const sections = new Map<string, string>();
  headings.forEach(({ level, start, version }, index) => {
    if (!version || sections.has(version)) return;
    let next = index + 1;
    while (!headings[next]?.version && (headings[next]?.level ?? 0) > level) next++;
    const body = lines
      .slice(start, headings[next]?.at)
      .filter((line) => !/^\[[^\]]+\]: /.test(line))
      .join('\n')
      .replace(/^\n+/, '')
      .trimEnd();
    const used = new Set(
      body.match(/\[[^[\]]+\]/g)?.flatMap((label) => definitions.get(label) ?? []),
    );
    sections.set(version, [body, [...used].join('\n')].filter(Boolean).join('\n\n'));
  });
  return sections;
}
