// Which file an import means: Node's rules for `require`, which are the more forgiving.
import path from 'path-browserify';
import { message } from '../../../messages/messages.ts';
import { isFile, readText } from '../node/fs.ts';
import { fileURLToPath } from '../node/url.ts';
import { Unavailable } from '../obstacle.ts';
import { PROJECT } from '../stack.ts';

interface Manifest {
  type?: string;
  main?: unknown;
  imports?: Record<string, unknown>;
  scripts?: Record<string, string>;
  dependencies?: object;
  devDependencies?: object;
}

const ENDINGS = ['', '.js', '.json', '.ts', '.mjs', '.cjs', '.mts', '.cts', '.jsx', '.tsx'];
const SERVERS = /^(https?|http2|net|tls|dgram|dns)$/;
const OTHER_BUILTINS =
  /^(async_hooks|child_process|cluster|inspector|querystring|repl|string_decoder|tty|v8|vm|worker_threads|zlib)$/;
const TEST_LIBRARIES = /^(node:test|vitest|chai|mocha|@jest\/globals)$/;

function manifestIn(folder: string): Manifest | undefined {
  const file = `${folder}/package.json`;
  if (!isFile(file)) return undefined;
  try {
    return { ...JSON.parse(readText(file)) };
  } catch {
    // A lesson may be about mending it.
    return {};
  }
}

export function nearestPackage(file: string): { folder: string; manifest: Manifest } | undefined {
  for (let folder = path.dirname(file); folder !== '/'; folder = path.dirname(folder)) {
    const manifest = manifestIn(folder);
    if (manifest) return { folder, manifest };
  }
  return undefined;
}

/** Where someone would most likely stand to run `file`. */
export function workingFolder(file: string): string {
  const own = path.dirname(file).replace(/\/(src|lib|bin|tests?|specs?|__tests__)(\/.*)?$/, '');
  return nearestPackage(file)?.folder ?? own;
}

function withEnding(base: string): string | undefined {
  // TypeScript names its imports as they will be once compiled.
  const asSource = base.replace(/\.([cm]?)js$/, '.$1ts');
  return [...ENDINGS.map((ending) => base + ending), asSource].find(isFile);
}

function fileOrFolder(base: string): string | undefined {
  const main = manifestIn(base)?.main;
  const named = typeof main === 'string' ? withEnding(path.resolve(base, main)) : undefined;
  return withEnding(base) ?? named ?? withEnding(`${base}/index`);
}

/** Where a specifier points among the step's files; undefined for a package. */
function locate(specifier: string, from: string): string | undefined {
  if (specifier.startsWith('file:')) return fileURLToPath(specifier);
  if (/^(\/|\.\.?(\/|$))/.test(specifier)) return path.resolve(path.dirname(from), specifier);
  const { folder = PROJECT, manifest } = nearestPackage(from) ?? {};
  if (specifier.startsWith('@/')) return `${folder}/src/${specifier.slice(2)}`;
  const mapped = specifier.startsWith('#') ? manifest?.imports?.[specifier] : undefined;
  return typeof mapped === 'string' ? path.resolve(folder, mapped) : undefined;
}

function notFound(specifier: string, advice = ''): Error {
  const error = new Error(`Cannot find module '${specifier}'${advice}`);
  return Object.assign(error, { code: 'MODULE_NOT_FOUND' });
}

function whyMissing(specifier: string, from: string): Error {
  const [name = ''] = /^(@[^/]+\/)?[^/]*/.exec(specifier.replace(/^node:/, '')) ?? [];
  if (TEST_LIBRARIES.test(specifier))
    return new Unavailable(
      message('This needs {specifier}, which is here only for files named like “sum.test.js”.', {
        specifier,
      }),
    );
  if (SERVERS.test(name))
    return new Unavailable(
      message('This needs Node’s {name} module, and a browser cannot open or serve connections.', {
        name,
      }),
    );
  if (OTHER_BUILTINS.test(name) || specifier.startsWith('node:'))
    return new Unavailable(
      message('This needs Node’s {name} module, which Treering does not have.', { name }),
    );
  const { dependencies, devDependencies } = nearestPackage(from)?.manifest ?? {};
  const isListed = Object.hasOwn({ ...dependencies, ...devDependencies }, name);
  const sibling = fileOrFolder(path.resolve(path.dirname(from), specifier));
  if (!isListed && sibling && sibling !== from)
    return notFound(specifier, `. Did you mean './${specifier}'?`);
  if (/^https?:/.test(specifier))
    return new Unavailable(message('This needs {specifier} from the internet.', { specifier }));
  return new Unavailable(
    message('This needs the package “{name}”, which Treering does not have.', { name }),
    name,
  );
}

export function resolveFile(specifier: string, from: string): string {
  const base = locate(specifier, from);
  if (base === undefined) throw whyMissing(specifier, from);
  // To a page, and to Vite, `/a.js` is at the top of the project or in its `public` folder.
  const { folder = PROJECT } = nearestPackage(from) ?? {};
  const served = specifier.startsWith('/') ? [folder + base, `${folder}/public${base}`] : [];
  const file = fileOrFolder(base) ?? served.find(isFile);
  if (!file) throw notFound(specifier);
  return file;
}
