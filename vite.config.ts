import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { APP_MANIFEST, appFiles, buildDigest } from './tools/app-files.ts';
import { TARGET } from './tools/browsers/oldest.ts';
import { entryStandsAlone, oldBrowsers } from './tools/browsers/plugin.ts';
import { TREESHAKE } from './tools/bundle-alone.ts';
import { notePackages, notices } from './tools/notices.ts';
import { siteFiles } from './tools/site-files.ts';

const pwa = VitePWA({
  strategies: 'injectManifest',
  srcDir: 'workers',
  filename: 'service-worker.ts',
  injectRegister: false,
  manifestFilename: APP_MANIFEST,
  injectManifest: {
    globPatterns: ['**/*'],
    maximumFileSizeToCacheInBytes: 20_000_000,
    rollupFormat: 'iife',
    target: TARGET,
    buildPlugins: {
      vite: [{ name: 'quiet', config: () => ({ logLevel: 'warn' }) }, oldBrowsers()],
    },
  },
  manifest: {
    name: 'Treering',
    short_name: 'Treering',
    description: 'Read a git repository’s history as a tutorial.',
    theme_color: '#22663f',
    background_color: '#fdfbf7',
    icons: [
      { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
      { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
      { src: 'icon-maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
    ],
  },
});

/** The development server adds styles inline and talks over a socket, which the policy forbids. */
const withoutPolicy: Plugin = {
  name: 'treering-without-policy',
  apply: 'serve',
  transformIndexHtml: (html) =>
    html.replace(/<meta\s+http-equiv="Content-Security-Policy"[^>]*>/, ''),
};

const define = { TREERING_BUILD: JSON.stringify(buildDigest()) };
/** Of the workers and the exported site, which are built on their own. */
const packages = new Set<string>();

/** Bundling workers and runtimes is most of the build, which this check would report as a slow plugin. */
const WITHOUT_TIMINGS = { checks: { bundlerTimings: false } };

export default defineConfig({
  base: './',
  define,
  plugins: [
    svelte(),
    siteFiles(define, packages),
    notices(packages),
    pwa,
    appFiles(),
    oldBrowsers(),
    withoutPolicy,
  ],
  resolve: {
    alias: {
      'node:zlib': fileURLToPath(new URL('src/publish/book/sandbox/no-zlib.ts', import.meta.url)),
    },
  },
  worker: {
    format: 'es',
    plugins: () => [notePackages(packages), entryStandsAlone()],
    rolldownOptions: WITHOUT_TIMINGS,
  },
  build: {
    target: TARGET,
    // The largest chunk is the shell for books, which loads only when a book has a command.
    chunkSizeWarningLimit: 1400,
    rolldownOptions: { ...WITHOUT_TIMINGS, treeshake: TREESHAKE },
  },
});
