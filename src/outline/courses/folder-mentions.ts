// Which other files a file names. It reads any language alike, since a course may be in any.
import { baseName, decodePath, extension, folderOf } from '../../base/paths.ts';

export interface Mentions {
  /** Paths, less any `../` in front, which lead to the same file in a step. */
  paths: Set<string>;
  /** How paths begin that are put together as the program runs, such as `img/card` or `data/`. */
  beginnings: string[];
  /** What is imported, such as `lib/util`. */
  modules: Set<string>;
  /** Python imports only Python, and no other language does. */
  isPython: boolean;
}

const PROSE = /^(md|markdown|mdx|rst|txt|)$/;
const MODULE =
  /\.(py|[cm]?[jt]sx?|vue|svelte|json|s?css|rb|java|kt|c|cc|cpp|h|hpp|rs|go|php|lua|r)$/i;
const WEB_ADDRESS = /\b[a-z]+:\/\/[^\s"'`<>)]*/gi;
const LINK = /(?:\]\(<?|\]: *|(?:src|href)=["']?)([^\s"'<>()?#]+)/g;
const PATH = /[\p{L}\p{M}\p{N}_.@%/-]+/gu;
const QUOTED = /(["'`])([^"'`\n]{1,200})\1/g;
const IMPORT = /^\s*(?:from\s+([\w.]+)\s+)?(?:import|use|mod|require)\s+(\([^)]*\)|[\w.:, ]+)/gm;
const QUOTED_IMPORT = /\b(?:from|import|require(?:_relative)?)[\s(]*["']([^"'\n]+)/g;

const withoutLead = (path: string): string => path.replace(/^([.@]*\/)+/, '');

export function mentionsIn(path: string, whole: string): Mentions {
  const mentions: Mentions = {
    paths: new Set(),
    beginnings: [],
    modules: new Set(),
    isPython: /\.(py|ipynb)$/i.test(path),
  };
  const text = whole.normalize().replace(WEB_ADDRESS, ' ');
  /** A path may start at the file's own folder, or at the lesson's. */
  const places = (written: string): string[] => {
    const beside = new URL(
      // Or `'https:'` would be taken for the start of an address.
      encodeURI(written.replace(/\p{Cs}/gu, ''))
        .replaceAll(/\/+/g, '/')
        .replaceAll(':', '%3A'),
      `file:///${encodeURI(folderOf(path))}`,
    );
    return [withoutLead(written), decodePath(beside.pathname.slice(1))];
  };
  const addPath = (written: string): void => {
    for (const each of places(decodePath(written))) mentions.paths.add(each);
  };

  if (PROSE.test(extension(path))) {
    // A text may well speak of a file that is not for its readers, so only links and `../` paths count.
    for (const [, link = ''] of text.matchAll(LINK)) addPath(link);
    for (const [word] of text.matchAll(PATH)) {
      if (word.startsWith('../')) addPath(word.replace(/\.$/, ''));
    }
    return mentions;
  }

  const code = withPathsJoined(text);
  for (const [, , quoted = ''] of code.matchAll(QUOTED)) addPath(quoted);
  for (const [, link = ''] of code.matchAll(/(?:url\(|(?:src|href)=)([^\s"'<>()?#]+)/g))
    addPath(link);
  for (const { 0: word, index } of code.matchAll(PATH)) {
    if (!word.includes('/')) continue;
    addPath(word);
    const after = code.slice(index + word.length, index + word.length + 4);
    const isUnfinished = /^([{$*]|["'`]\s*\+)/.test(after) || /%\w/.test(word);
    const isWholeText = /^["'`]/.test(after);
    for (const each of places(word.replace(/%.*/, ''))) {
      if (each === '' || each === folderOf(path)) continue;
      if (isUnfinished && each.includes('/')) mentions.beginnings.push(each);
      else if (isWholeText) mentions.beginnings.push(each.replace(/\/?$/, '/'));
    }
  }
  for (const name of importedIn(code)) for (const each of places(name)) mentions.modules.add(each);
  return mentions;
}

/** Spells `..\\data`, `join('..', 'data', name)` and `folder / "data"` as paths. */
function withPathsJoined(code: string): string {
  return code
    .replace(/(?<=[\w.])\\\\(?=\w)/g, '/')
    .replace(
      /\b(?:join|resolve|Path)\((?:[^()"'\n]|\([^()\n]*\))*(?:["'][^"'\n]*["'][, ]*)+/g,
      (call) => {
        const parts = [...call.matchAll(QUOTED)].map(([, , part]) => part);
        return `'./${parts.join('/')}'`;
      },
    )
    .replace(/["'] *\/ *["']/g, '/')
    .replace(/ \/ *(["'])/g, ' $1./');
}

function importedIn(code: string): string[] {
  const names = [...code.matchAll(QUOTED_IMPORT)].map(([, name = '']) => name);
  const asPath = (name: string): string => name.replace(/^\.+/, '').replace(/\.|::/g, '/');
  for (const [, from, list = ''] of code.matchAll(IMPORT)) {
    const home = from ? asPath(from) : '';
    if (home) names.push(home);
    for (const name of list.match(/[\w.:]+/g) ?? [])
      names.push(`${home}/${asPath(name)}`.replace(/^\//, ''));
  }
  return names;
}

/** `inSteps` is the file's path among a step's files, and `path` that in the repository. */
export function isMentioned(inSteps: string, path: string, mentions: Mentions): boolean {
  const { paths, beginnings, modules, isPython } = mentions;
  // A project serves its `public` folder from the root.
  const names = [inSteps, path, inSteps.replace(/^public\//, '')].map((name) => name.normalize());
  if (names.some((name) => paths.has(name) || beginnings.some((start) => name.startsWith(start))))
    return true;
  if (!MODULE.test(inSteps) || isPython !== (extension(inSteps) === 'py')) return false;
  const stem = inSteps.replace(MODULE, '');
  // A header brings its code, and TypeScript is imported under JavaScript's name.
  if (modules.has(stem) || paths.has(`${stem}.h`) || modules.has(`${stem}.js`)) return true;
  if (!/^(index|__init__|mod)$/.test(baseName(stem))) return false;
  return [...modules].some((name) => `${name}/`.startsWith(folderOf(stem)));
}
