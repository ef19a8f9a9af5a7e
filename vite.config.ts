import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import { siteFiles } from './tools/site-files.ts';

export default defineConfig({
  base: './',
  plugins: [svelte(), siteFiles()],
  worker: { format: 'es' },
  build: { chunkSizeWarningLimit: 1000 },
});
