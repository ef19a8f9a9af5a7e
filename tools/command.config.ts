// Builds the `treering` command: the app's own engine, bundled for Node.
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vite';
import { NOTICES } from '../src/base/notices.ts';
import { buildDigest } from './app-files.ts';
import { TARGET } from './browsers/oldest.ts';
import { bundleAlone, TREESHAKE } from './bundle-alone.ts';
import { noticesFor, packagesIn } from './notices.ts';

const define = { TREERING_BUILD: JSON.stringify(buildDigest()) };

const pageAndNotices: Plugin = {
  name: 'treering-command-page',
  async generateBundle(_, bundle) {
    const page = await bundleAlone('src/app/command-page/page.ts', { define });
    this.emitFile({ type: 'asset', fileName: 'page.js', source: page.script });
    const source = noticesFor([...page.packages, ...packagesIn(Object.values(bundle))]);
    this.emitFile({ type: 'asset', fileName: NOTICES, source });
  },
};

export default defineConfig({
  root: fileURLToPath(new URL('..', import.meta.url)),
  publicDir: false,
  logLevel: 'warn',
  define,
  plugins: [pageAndNotices],
  ssr: {
    noExternal: true,
    external: ['playwright-core', 'sirv', 'undici'],
    // The same build of each library as the app has, so that both write the same files.
    resolve: { conditions: ['module', 'browser', 'production'] },
  },
  build: {
    ssr: true,
    outDir: 'lib/command',
    target: 'node20',
    cssTarget: TARGET,
    minify: !process.env.TREERING_READABLE,
    emitAssets: true,
    rolldownOptions: {
      input: { main: 'src/command/main.ts', 'book-worker': 'src/command/book/worker.ts' },
      // Flat, so that any module finds the package's files by the same relative path.
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
      checks: { bundlerTimings: false },
      treeshake: TREESHAKE,
    },
  },
});
