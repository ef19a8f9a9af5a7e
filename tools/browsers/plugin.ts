import type { Plugin } from 'vite';
import { checkForOldBrowsers } from './check.ts';

/** Checks the app, its workers and the exported site. Runtimes are checked before they are wrapped. */
export function oldBrowsers(): Plugin {
  return {
    name: 'treering-old-browsers',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        for (const [path, file] of Object.entries(bundle)) {
          if (path.startsWith('site/run/')) continue;
          const text = file.type === 'chunk' ? file.code : Buffer.from(file.source).toString();
          checkForOldBrowsers(path, text);
        }
      },
    },
  };
}

/**
 * WebKit runs a worker's entry a second time if a chunk imports it, which would make two of all
 * that it holds. So what the entry imports is a chunk of its own: one, since each costs a request.
 */
export function entryStandsAlone(): Plugin {
  return {
    name: 'treering-entry-stands-alone',
    options: (options) => ({ ...options, preserveEntrySignatures: 'strict' }),
    outputOptions: (options) => ({
      ...options,
      codeSplitting: { groups: [{ name: 'core', tags: ['$initial'] }] },
    }),
    generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const imported = new Set(chunks.flatMap((chunk) => chunk.imports));
      const shared = chunks.find(({ isEntry, fileName }) => isEntry && imported.has(fileName));
      if (shared) this.error(`A chunk imports ${shared.fileName}, which is a worker's entry.`);
    },
  };
}
