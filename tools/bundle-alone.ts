import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build, type InlineConfig, mergeConfig, type Rollup } from 'vite';
import { TARGET } from './browsers/oldest.ts';
import { packagesIn } from './notices.ts';

export interface Bundled {
  script: string;
  css: string;
  /** The folders of the packages that are in it. */
  packages: string[];
}

/** chardet does not say that it is free of side effects, so a page would carry it without using it. */
export const TREESHAKE = { moduleSideEffects: [{ test: /\/chardet\//, sideEffects: false }] };

/** One classic script, since a page on file:// cannot load modules. Its exports are the global `treering`. */
export async function bundleAlone(entry: string, more: InlineConfig = {}): Promise<Bundled> {
  const config: InlineConfig = {
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    plugins: [svelte()],
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      target: TARGET,
      write: false,
      lib: { entry, formats: ['iife'], name: 'treering' },
      rolldownOptions: { checks: { bundlerTimings: false }, treeshake: TREESHAKE },
    },
  };
  const [{ output }] = (await build(mergeConfig(config, more))) as [Rollup.RollupOutput];
  const styles = output.flatMap((file) => (file.type === 'asset' ? String(file.source) : []));
  return { script: output[0].code, css: styles.join(''), packages: packagesIn(output) };
}

/** One text that Result's sandbox can be sent. */
export type Runtime = Pick<Bundled, 'script' | 'packages'>;
