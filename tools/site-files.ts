import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build, type Plugin, type Rollup } from 'vite';
import { buildSampleBundle } from './sample/bundle.ts';

/** One classic script, since a page on file:// cannot load modules. */
async function bundleAlone(entry: string): Promise<{ script: string; css: string }> {
  const [{ output }] = (await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    plugins: [svelte()],
    define: { 'process.env.NODE_ENV': '"production"' },
    build: { write: false, lib: { entry, formats: ['iife'], name: 'treering' } },
  })) as [Rollup.RollupOutput];
  const styles = output.flatMap((file) => (file.type === 'asset' ? String(file.source) : []));
  return { script: output[0].code, css: styles.join('') };
}

function resultPage(script: string): string {
  // These would end the inline script early, or keep it from ending.
  const inline = script.replace(/<(\/?script|!--)/gi, '\\x3c$1');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="referrer" content="no-referrer">
<title>Result</title>
<style>html,body,iframe{display:block;width:100%;height:100%;margin:0;border:0;background:#fff}</style>
<body><script>${inline}</script></body>
</html>
`;
}

/** Adds the sample, and the files that every exported site carries. */
export function siteFiles(): Plugin {
  return {
    name: 'treering-site-files',
    async generateBundle() {
      const reader = await bundleAlone('src/app/site/reader.ts');
      const files = {
        'sample.bundle': await buildSampleBundle(),
        'site/reader.js': reader.script,
        'site/reader.css': reader.css,
        'site/page.js': (await bundleAlone('src/app/site/page.ts')).script,
        'site/result.html': resultPage((await bundleAlone('src/run/page/frame.ts')).script),
      };
      for (const [fileName, source] of Object.entries(files)) {
        this.emitFile({ type: 'asset', fileName, source });
      }
    },
  };
}
