import { lookup } from 'mrmime';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build, type Plugin, type Rollup } from 'vite';
import { NOTICES } from '../src/base/notices.ts';
import { noticesFor, packagesIn } from './notices.ts';
import { buildSampleBundle } from './sample/bundle.ts';

interface Bundled {
  script: string;
  css: string;
  packages: string[];
}

/** One classic script, since a page on file:// cannot load modules. */
async function bundleAlone(entry: string, define: Record<string, string>): Promise<Bundled> {
  const [{ output }] = (await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    plugins: [svelte()],
    define: { ...define, 'process.env.NODE_ENV': '"production"' },
    build: { write: false, lib: { entry, formats: ['iife'], name: 'treering' } },
  })) as [Rollup.RollupOutput];
  const styles = output.flatMap((file) => (file.type === 'asset' ? String(file.source) : []));
  return { script: output[0].code, css: styles.join(''), packages: packagesIn(output) };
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

async function builtFiles(
  define: Record<string, string>,
  packages: Set<string>,
): Promise<Record<string, string | Uint8Array>> {
  const reader = await bundleAlone('src/app/site/reader.ts', define);
  const page = await bundleAlone('src/app/site/page.ts', define);
  const frame = await bundleAlone('src/run/page/frame.ts', define);
  const used = [reader, page, frame].flatMap((each) => each.packages);
  for (const folder of used) packages.add(folder);
  return {
    'sample.bundle': await buildSampleBundle(),
    'site/reader.js': reader.script,
    'site/reader.css': reader.css,
    'site/page.js': page.script,
    'site/result.html': resultPage(frame.script),
    [`site/${NOTICES}`]: noticesFor(used),
  };
}

/** Adds the sample, and the files that every exported site carries. Their `packages` are noted. */
export function siteFiles(define: Record<string, string>, packages: Set<string>): Plugin {
  return {
    name: 'treering-site-files',
    async generateBundle() {
      for (const [fileName, source] of Object.entries(await builtFiles(define, packages))) {
        this.emitFile({ type: 'asset', fileName, source });
      }
    },
    // The development server has no bundle to add them to.
    configureServer(server) {
      let built: ReturnType<typeof builtFiles> | undefined;
      server.watcher.on('change', () => (built = undefined));
      server.middlewares.use(async (request, response, next) => {
        const path = request.url?.slice(1).split('?')[0] ?? '';
        if (path !== 'sample.bundle' && !path.startsWith('site/')) return next();
        built ??= builtFiles(define, packages);
        const file = (await built)[path];
        if (file === undefined) return next();
        response
          .writeHead(200, { 'content-type': lookup(path) ?? 'application/octet-stream' })
          .end(file);
      });
    },
  };
}
