import { readFileSync } from 'node:fs';
import { lookup } from 'mrmime';
import type { Plugin, Rollup } from 'vite';
import { NOTICES } from '../src/base/notices.ts';
import { CATALOGUE_PARTS, cataloguePath, TEST_LANGUAGE } from '../src/messages/catalogue-path.ts';
import { SERVED_BUNDLE } from '../src/git/forge/location.ts';
import { PYTHON_SAMPLE_TITLES, pythonSample, SAMPLE } from '../src/library/repo-address.ts';
import { dataScript } from '../src/publish/site/format.ts';
import { runtimePath } from '../src/run/target.ts';
import { checkForOldBrowsers } from './browsers/check.ts';
import { bundleAlone } from './bundle-alone.ts';
import { noticesFor } from './notices.ts';
import { RUNTIMES } from './runtimes.ts';
import { buildSampleBundle } from './sample/bundle.ts';
import { buildCatalogue, stringsIn } from './translations/build.ts';
import { readCatalogue, translatedLanguages } from './translations/catalogues.ts';
import { sourcesWithMessages } from './translations/sources.ts';
import { testCatalogue } from './translations/test-language.ts';

function resultPage(script: string): string {
  // Escape the sequences that would end the inline script early, or keep it from ending.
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

/** The strings of the scripts that index.html loads at once. */
function startPageStrings(bundle: Rollup.OutputBundle): Set<string> {
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
  const loaded = new Set(chunks.filter(({ isEntry }) => isEntry));
  for (const { imports } of loaded)
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) loaded.add(chunk);
  // Add the messages for a lesson's size: the start page shows them from stored data, so its
  // scripts lack them.
  const stored = readFileSync('src/outline/size.ts', 'utf8');
  return stringsIn([...[...loaded].map(({ code }) => code), stored]);
}

function catalogueFiles(isOnStartPage: (english: string) => boolean): Record<string, string> {
  const files: Record<string, string> = {};
  const catalogues = new Map(translatedLanguages().map((tag) => [tag, readCatalogue(tag)]));
  catalogues.set(TEST_LANGUAGE, testCatalogue(sourcesWithMessages()));
  for (const [language, catalogue] of catalogues) {
    const parts = buildCatalogue(catalogue, isOnStartPage);
    for (const part of CATALOGUE_PARTS) {
      const path = cataloguePath(language, part);
      files[path] = dataScript(path, parts[part]);
    }
  }
  return files;
}

async function builtFiles(
  define: Record<string, string>,
  packages: Set<string>,
  isOnStartPage: (english: string) => boolean,
): Promise<Record<string, string | Uint8Array>> {
  const reader = await bundleAlone('src/app/site/reader.ts', { define });
  const page = await bundleAlone('src/app/site/page.ts');
  const frame = await bundleAlone('src/run/sandbox/frame.ts');
  checkForOldBrowsers('site/frame.js', frame.script);
  const editor = await bundleAlone('src/app/site/editor.ts');
  const used = [reader, page, frame, editor].flatMap((each) => each.packages);
  for (const folder of used) packages.add(folder);
  const runtimes: Record<string, string> = {};
  for (const [name, make] of Object.entries(RUNTIMES)) {
    const { script, packages: inside } = await make();
    const path = runtimePath(name);
    checkForOldBrowsers(path, script);
    // A site or a pack includes only the runtimes that it needs, so each carries its own licence
    // notices.
    runtimes[path] =
      `/*\n${noticesFor(inside).replaceAll('*/', '* /')}*/\n${dataScript(path, script)}`;
    for (const folder of inside) packages.add(folder);
  }
  const pythonSamples: Record<string, Uint8Array> = {};
  for (const language of PYTHON_SAMPLE_TITLES.keys()) {
    const path = pythonSample(language) + SERVED_BUNDLE;
    pythonSamples[path] = await buildSampleBundle('sample/python', language);
  }
  return {
    ...runtimes,
    ...catalogueFiles(isOnStartPage),
    [SAMPLE + SERVED_BUNDLE]: await buildSampleBundle(),
    ...pythonSamples,
    'site/reader.js': reader.script,
    'site/reader.css': reader.css,
    'site/page.js': page.script,
    'site/editor.js': editor.script,
    'site/result.html': resultPage(frame.script),
    [`site/${NOTICES}`]: noticesFor(used),
  };
}

/** Adds the sample, and the files that every exported site carries. Their `packages` are noted. */
export function siteFiles(define: Record<string, string>, packages: Set<string>): Plugin {
  return {
    name: 'treering-site-files',
    async generateBundle(_, bundle) {
      const strings = startPageStrings(bundle);
      const files = await builtFiles(define, packages, (english) => strings.has(english));
      for (const [fileName, source] of Object.entries(files)) {
        this.emitFile({ type: 'asset', fileName, source });
      }
    },
    // The development server makes no bundle, so serve the same files on request.
    configureServer(server) {
      let built: ReturnType<typeof builtFiles> | undefined;
      server.watcher.on('change', () => (built = undefined));
      server.middlewares.use(async (request, response, next) => {
        const path = request.url?.slice(1).split('?')[0] ?? '';
        if (!path.endsWith(SERVED_BUNDLE) && !path.startsWith('site/')) return next();
        built ??= builtFiles(define, packages, () => true);
        const file = (await built)[path];
        if (file === undefined) return next();
        response
          .writeHead(200, { 'content-type': lookup(path) ?? 'application/octet-stream' })
          .end(file);
      });
    },
  };
}
