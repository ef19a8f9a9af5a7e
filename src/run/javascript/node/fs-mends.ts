// Where memfs differs from Node. fs.fuzz.test.ts finds these.
import type { Volume } from 'memfs';
import path from 'path-browserify';
import { inspect } from './util.ts';

interface Options {
  recursive?: boolean;
  force?: boolean;
  withFileTypes?: boolean;
}

const REASONS: Record<string, string> = {
  EEXIST: 'file already exists',
  EINVAL: 'invalid argument',
  EISDIR: 'illegal operation on a directory',
  ENOENT: 'no such file or directory',
  ENOTDIR: 'not a directory',
  ENOTEMPTY: 'directory not empty',
};

function refuse(code: string, syscall: string, file: unknown): never {
  const error = new Error(`${code}: ${REASONS[code]}, ${syscall} '${file}'`);
  throw Object.assign(error, { code, syscall, path: file });
}

function received(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value === 'object') return `an instance of ${value.constructor?.name}`;
  return `type ${typeof value} (${inspect(value)})`;
}

function refuseType(name: string, kinds: string, value: unknown): never {
  const error = new TypeError(
    `The "${name}" argument must be of type string or an instance of ${kinds}. Received ${received(value)}`,
  );
  throw Object.assign(error, { code: 'ERR_INVALID_ARG_TYPE' });
}

function pathsOf(name: string, [first, second]: unknown[]): unknown[] {
  return /^(rename|copyFile)$/.test(name) ? [first, second] : [first];
}

/** Node throws these at once, even where a callback is given. */
export function checkArguments(name: string, values: unknown[]): void {
  const [, second] = values;
  if (
    /^(write|append)File$/.test(name) &&
    typeof second !== 'string' &&
    !ArrayBuffer.isView(second)
  )
    refuseType('data', 'Buffer, TypedArray, or DataView', second);
  for (const file of pathsOf(name, values)) {
    const isPath = typeof file === 'string' || file instanceof URL || ArrayBuffer.isView(file);
    if (!isPath && typeof file !== 'number') refuseType('path', 'Buffer or URL', file);
  }
}

/** The synchronous calls, by their names without `Sync`. */
export function mendedCalls(volume: Volume): Record<string, (...values: unknown[]) => unknown> {
  const kindOf = (file: string): string => {
    if (!volume.existsSync(file)) return 'none';
    return volume.statSync(file).isDirectory() ? 'folder' : 'file';
  };
  const isInside = (file: string, folder: string): boolean =>
    path.resolve(file).startsWith(`${path.resolve(folder)}/`);

  function mkdir(folder: string, options?: Options): unknown {
    if (!options?.recursive) return volume.mkdirSync(folder, options);
    if (kindOf(folder) === 'file') refuse('EEXIST', 'mkdir', folder);
    let first = String(folder);
    while (kindOf(path.dirname(first)) === 'none') first = path.dirname(first);
    return volume.mkdirSync(folder, options) && first;
  }

  function readdir(folder: string, options?: Options): unknown[] {
    if (!options?.recursive || options.withFileTypes) return volume.readdirSync(folder, options);
    const names = volume.readdirSync(folder).map(String);
    const inner = names.flatMap((name) =>
      kindOf(`${folder}/${name}`) === 'folder'
        ? readdir(`${folder}/${name}`, options).map((each) => `${name}/${each}`)
        : [],
    );
    return [...names, ...inner];
  }

  function rename(from: string, to: string): void {
    for (const file of [from, to].map(String)) {
      if (!volume.statSync(path.dirname(file)).isDirectory()) refuse('ENOTDIR', 'rename', from);
    }
    const kinds = `${kindOf(from)} ${kindOf(to)}`;
    if (kinds.startsWith('none')) refuse('ENOENT', 'rename', from);
    if (path.resolve(String(from)) === path.resolve(String(to))) return;
    if (isInside(String(to), String(from))) refuse('EINVAL', 'rename', from);
    if (isInside(String(from), String(to))) refuse('ENOTEMPTY', 'rename', from);
    if (kinds === 'file folder') refuse('EISDIR', 'rename', from);
    if (kinds === 'folder file') refuse('ENOTDIR', 'rename', from);
    if (kinds === 'folder folder') volume.rmdirSync(to);
    volume.renameSync(from, to);
  }

  function unlink(file: string): void {
    if (volume.lstatSync(file, { throwIfNoEntry: false })?.isDirectory())
      refuse('EISDIR', 'unlink', file);
    volume.unlinkSync(file);
  }

  const mends = { mkdir, readdir, rename, unlink };
  const others = 'access appendFile copyFile readFile rm rmdir stat truncate writeFile'.split(' ');
  const calls = [...Object.keys(mends), ...others].map((name) => {
    const call = Reflect.get(mends, name) ?? Reflect.get(volume, `${name}Sync`).bind(volume);
    const checked = (...values: unknown[]): unknown => {
      checkArguments(name, values);
      // memfs takes an empty path for the working folder.
      if (!pathsOf(name, values).includes('')) return call(...values);
      return (values[1] as Options)?.force ? undefined : refuse('ENOENT', name, '');
    };
    return [name, checked];
  });
  return Object.fromEntries(calls);
}
