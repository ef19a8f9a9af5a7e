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
