import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import {
  CLASSROOM_FILE,
  FILE_LIST,
  NO_CLASSROOM,
  SERVICE_WORKER,
} from '../src/publish/classroom/format.ts';

/** Not the usual `.webmanifest`, which some web servers refuse, and the app could then not be stored. */
export const APP_MANIFEST = 'manifest.json';

/** Changes whenever anything that goes into the build does. */
export function buildDigest(): string {
  const inFolders = ['src', 'workers', 'tools', 'public', 'sample'].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => join(folder, path)),
  );
  const hash = createHash('sha256');
  for (const path of [...inFolders.sort(), 'index.html', 'vite.config.ts', 'package-lock.json']) {
    if (statSync(path).isFile() && !path.endsWith('.test.ts')) hash.update(readFileSync(path));
  }
  return hash.digest('hex').slice(0, 12);
}

/** Adds the empty list of lessons, and the list of files from which the app copies itself. */
export function appFiles(): Plugin {
  return {
    name: 'treering-app-files',
    enforce: 'post',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        const others = [CLASSROOM_FILE, FILE_LIST, SERVICE_WORKER, APP_MANIFEST];
        const paths = [
          ...new Set([...Object.keys(bundle), ...readdirSync('public'), ...others]),
        ].sort();
        this.emitFile({ type: 'asset', fileName: FILE_LIST, source: JSON.stringify(paths) });
        this.emitFile({
          type: 'asset',
          fileName: CLASSROOM_FILE,
          source: JSON.stringify(NO_CLASSROOM),
        });
      },
    },
  };
}
