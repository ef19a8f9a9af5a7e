// Vite's own `build.license` sees neither the workers nor the scripts of an exported site.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin, Rollup } from 'vite';
import { NOTICES } from '../src/base/notices.ts';

interface PackageInfo {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
  dependencies?: Record<string, string>;
}

const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;
/** These come already bundled with their dependencies, which the build therefore cannot see. */
const PREBUNDLED = ['just-bash', '@vue/compiler-sfc'];

const readInfo = (folder: string): PackageInfo =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

function withDependencies(folder: string, found: Set<string>): void {
  if (found.has(folder) || !existsSync(folder)) return;
  found.add(folder);
  for (const name of Object.keys(readInfo(folder).dependencies ?? {})) {
    const nested = join(folder, 'node_modules', name);
    withDependencies(
      existsSync(nested) ? nested : join(process.cwd(), 'node_modules', name),
      found,
    );
  }
}

/** The folders of the packages whose code is in some output. */
export function packagesIn(output: readonly (Rollup.OutputChunk | Rollup.OutputAsset)[]): string[] {
  const found = new Set<string>();
  for (const id of output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []))) {
    const [folder, name = ''] = /^[^\0]*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id) ?? [];
    if (!folder) continue;
    if (PREBUNDLED.includes(name)) withDependencies(folder, found);
    else found.add(folder);
  }
  return [...found];
}

function noticeOf(folder: string): string {
  const { name, version, license = 'see below', author } = readInfo(folder);
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  const by = typeof author === 'object' ? author.name : author;
  const standIn = `By ${by ?? 'its contributors'}, under the licence named above.`;
  return `${name} ${version} (${license})\n\n${texts.join('\n\n') || standIn}`;
}

/** Treering's own licence, and then each package's. */
export function noticesFor(folders: Iterable<string>): string {
  const own = `Treering\n\n${readFileSync('LICENSE', 'utf8').trim()}`;
  const others = [...new Set([...folders].map(noticeOf))].sort();
  return `${[own, ...others].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}

/** Notes the packages in a worker's build. */
export function notePackages(packages: Set<string>): Plugin {
  return {
    name: 'treering-note-packages',
    generateBundle(_, bundle) {
      for (const folder of packagesIn(Object.values(bundle))) packages.add(folder);
    },
  };
}

/** Adds the notices of the app, and of the `packages` that its other builds used. */
export function notices(packages: ReadonlySet<string>): Plugin {
  return {
    name: 'treering-notices',
    generateBundle(_, bundle) {
      const source = noticesFor([...packages, ...packagesIn(Object.values(bundle))]);
      this.emitFile({ type: 'asset', fileName: NOTICES, source });
    },
  };
}
