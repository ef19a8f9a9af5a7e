import type { RunFiles } from '../protocol.ts';
import { readManifest, type Manifest } from './manifest.ts';
import { BUNDLER_CONFIG } from './page-scripts.ts';

/** A project's files, by their paths from its own folder. */
export interface Project {
  files: ReadonlyMap<string, Uint8Array>;
  manifest: Manifest;
  /** The text of its bundlers' configuration. */
  config: string;
  has(path: string): boolean;
  /** Empty for a file that is not there. */
  text(path: string): string;
}

export function openProject(all: RunFiles, root: string): Project {
  const files = new Map(
    all
      .filter(([path]) => path.startsWith(root))
      .map(([path, content]) => [path.slice(root.length), content]),
  );
  const text = (path: string): string => new TextDecoder().decode(files.get(path));
  const configs = [...files.keys()].filter((path) => BUNDLER_CONFIG.test(path));
  return {
    files,
    manifest: readManifest(text('package.json'), root),
    config: configs.map(text).join('\n'),
    has: (path) => files.has(path),
    text,
  };
}

/** Where a file is in the built site: what is in `public/` is served from the top. */
export function sitePath(path: string): string {
  return path.replace(/^public\//, '');
}

/** The path of `link` from the folder of the file `from`. Unlike an address, it has no escapes. */
export function joinPath(from: string, link: string): string {
  const parts = link.startsWith('/') ? [] : from.split('/').slice(0, -1);
  for (const part of link.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}
