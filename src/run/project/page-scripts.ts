// Which of a project's files its page starts from. The finder and the build have to agree on this.
import { baseName, linkedPath } from '../../base/paths.ts';
import { isScript } from '../languages.ts';

export interface ScriptTag {
  start: number;
  end: number;
  /** Empty for an inline script. */
  link: string;
  /** `module`, `importmap`, or empty for a classic script. */
  type: string;
  text: string;
}

type Has = (path: string) => boolean;

const SCRIPT = /<!--[^]*?(?:-->|$)|<script\b([^>]*)>([^]*?)(?:<\/script\s*>|$)/gi;
/** In the order in which a bundler tries them, for a name that has none. */
export const SCRIPT_EXTENSIONS = ['.js', '.ts', '.jsx', '.tsx', '.mjs', '.mts', '.cjs'];
/** Not `vue.js`, which is a copy of Vue. Those of webpack are often just `webpack.dev.js`. */
export const BUNDLER_CONFIG =
  /^(webpack[\w.-]*|(rollup|vite|vue)[\w.-]*\bconfig\b[\w.-]*)\.[cm]?[jt]s$/;
const USUAL_ENTRIES = ['src/index', 'src/main', 'src/app', 'src/js/index', 'src/js/main'];

export function attributeOf(attributes: string, name: string): string {
  const pattern = new RegExp(`(?:^|\\s)${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s>]+))`, 'i');
  const [, double, single, bare] = pattern.exec(attributes) ?? [];
  return double ?? single ?? bare ?? '';
}

export function scriptTags(html: string): ScriptTag[] {
  return [...html.matchAll(SCRIPT)]
    .filter(([whole]) => !whole.startsWith('<!--'))
    .map(({ 0: whole, 1: attributes = '', 2: text = '', index }) => ({
      start: index,
      end: index + whole.length,
      link: attributeOf(attributes, 'src').replace(/^(%PUBLIC_URL%\/|<%=\s*BASE_URL\s*%>)/, '/'),
      type: attributeOf(attributes, 'type')
        .toLowerCase()
        .replace(/^(text|application)\/javascript$/, ''),
      text,
    }));
}

/** The file that a link in `page` means, among those that a development server would offer. */
export function servedFile(link: string, page: string, has: Has): string | undefined {
  const path = linkedPath(link, page);
  if (path === null) return undefined;
  const besidePage = linkedPath(link.replace(/^\//, ''), page) ?? path;
  return [path, besidePage, `public/${path}`, `static/${path}`].find(has);
}

function firstScript(stems: readonly string[], has: Has): string | undefined {
  return stems.flatMap((stem) => SCRIPT_EXTENSIONS.map((ending) => stem + ending)).find(has);
}

/** A bundler's configuration is a program, so it is only searched for the usual ways to say this. */
function configuredEntry(config: string, key: string, has: Has): string | undefined {
  const pattern = new RegExp(`(?<![\\w-])${key}['"]?\\s*:([^\\n]*)`, 'g');
  for (const [, value = ''] of config.matchAll(pattern)) {
    for (const [, link = ''] of value.matchAll(/['"`]([^'"`]+)['"`]/g)) {
      const path = linkedPath(link) ?? '';
      const found = has(path) ? path : firstScript([path, `${path}/index`], has);
      if (found && isScript(found)) return found;
    }
  }
  return undefined;
}

/** The script that a bundler adds to a page which names none. */
export function mainEntry(config: string, has: Has): string | undefined {
  return (
    configuredEntry(config, '(?:entry|input|main|app)', has) ?? firstScript(USUAL_ENTRIES, has)
  );
}

/** The TypeScript or JSX from which a compiler would have made the missing script at `path`. */
export function compiledFrom(path: string, has: Has): string | undefined {
  const stem = path.replace(/\.m?js$/, '');
  const moved = stem.replace(/(^|\/)((public|dist|build|out|lib|js)\/)+/, '$1src/');
  return [stem, moved, `src/${baseName(stem)}`]
    .flatMap((each) => [`${each}.ts`, `${each}.tsx`, `${each}.jsx`])
    .find(has);
}

/** The source from which a bundler would have made the missing script at `path`. */
export function bundledFrom(path: string, config: string, has: Has): string | undefined {
  const name = baseName(path).replace(/(\.(bundle|min))*\.m?js$/, '');
  const named = configuredEntry(config, name.replace(/\W/g, '\\$&'), has);
  if (named) return named;
  const isBundle = /(^|\/)(dist|build|out)\/|bundle/.test(path) || config.includes(baseName(path));
  if (!isBundle && !/^(main|index|app)$/.test(name)) return undefined;
  return firstScript([`src/${name}`], has) ?? mainEntry(config, has);
}

/** Whether an import names a package, and not a file or an address. */
export function isBare(specifier: string): boolean {
  return !/^(\.{0,2}\/|\.\.?$|[a-z][a-z\d+.-]*:)/i.test(specifier);
}
