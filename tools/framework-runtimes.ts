// The frameworks and compilers that a project runs with. They are development builds, as under
// `npm run dev`, because a production build has numbers in place of its error messages.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { mergeConfig, type Alias, type InlineConfig, type Plugin } from 'vite';
import { bundleAlone, type Runtime } from './bundle-alone.ts';

const within = (name: string, subpaths: string): string[] => [
  name,
  ...subpaths.split(' ').map((subpath) => `${name}/${subpath}`),
];

/** What a project may import from each. */
const MODULES = {
  react: [...within('react', 'jsx-runtime jsx-dev-runtime'), ...within('react-dom', 'client')],
  preact: within(
    'preact',
    'hooks jsx-runtime jsx-dev-runtime compat compat/client compat/jsx-runtime compat/jsx-dev-runtime',
  ),
  svelte: within(
    'svelte',
    'animate attachments easing events legacy motion reactivity reactivity/window store transition ' +
      'internal/client internal/disclose-version internal/flags/legacy internal/init-operations',
  ),
  vue: within('vue', 'jsx-runtime'),
};

/** Vue, and the packages that go with it, expect a bundler to have set these. */
const VUE_FLAGS = `Object.assign(globalThis, ${JSON.stringify({
  __VUE_OPTIONS_API__: true,
  __VUE_PROD_DEVTOOLS__: false,
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
})});`;

const ENTRY = 'treering-library.js';
const DEVELOPMENT: InlineConfig = {
  define: { 'process.env.NODE_ENV': '"development"' },
  resolve: {
    conditions: ['browser', 'development'],
    // The build that can compile a `template` option.
    alias: [{ find: /^vue$/, replacement: 'vue/dist/vue.esm-bundler.js' }],
  },
};

/** A module whose default export is a `Library`. */
function entryOf(name: keyof typeof MODULES, installedAs: string): Plugin {
  const { version } = JSON.parse(readFileSync(`node_modules/${installedAs}/package.json`, 'utf8'));
  const imports = MODULES[name].map((each, index) => `import * as m${index} from '${each}';`);
  const modules = MODULES[name].map((each, index) => `'${each}': m${index}`);
  const code = `${imports.join('\n')}\nexport default { version: '${version}', modules: { ${modules} } };`;
  return {
    name: 'treering-library',
    enforce: 'pre',
    resolveId: (id) => (id.endsWith(ENTRY) ? id : null),
    load: (id) => (id.endsWith(ENTRY) ? code : null),
  };
}

/** A second version of a framework is installed with a `suffix`, as `react-19` and `react-dom-19`. */
function aliasesOf(name: keyof typeof MODULES, suffix: string): Alias[] {
  const packages = MODULES[name].filter((each) => !each.includes('/'));
  return packages.map((each) => ({ find: each, replacement: each + suffix }));
}

export async function framework(name: keyof typeof MODULES, suffix = ''): Promise<Runtime> {
  const { script, packages } = await bundleAlone(
    ENTRY,
    mergeConfig(DEVELOPMENT, {
      resolve: { alias: suffix ? aliasesOf(name, suffix) : [] },
      plugins: [entryOf(name, name + suffix)],
    }),
  );
  const flags = name === 'vue' ? VUE_FLAGS : '';
  // Without a name, its lines in a stack would be taken for the page's own.
  return { script: `${flags}${script}\n//# sourceURL=${name}`, packages };
}

export function projectRunner(): Promise<Runtime> {
  // acorn-jsx would bring in a second copy of Acorn, the CommonJS one.
  const alias = [{ find: /^acorn$/, replacement: resolve('node_modules/acorn/dist/acorn.mjs') }];
  // dotenv-expand reads Node's environment.
  const define = { 'process.env': '{}' };
  return bundleAlone('src/run/project/run-project.ts', { resolve: { alias }, define });
}

export function compiler(name: 'svelte' | 'vue'): Promise<Runtime> {
  return bundleAlone(`src/run/project/compilers/${name}.ts`);
}
