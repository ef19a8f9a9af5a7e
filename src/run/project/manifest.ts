import { message, type Message } from '../../messages/messages.ts';

export interface Manifest {
  /** Version ranges by package, whichever list names them. */
  dependencies: Map<string, string>;
  /** The command that starts it on a computer. */
  atHome: string;
}

const LISTS = ['peerDependencies', 'devDependencies', 'dependencies'];

/** For a file that is not JSON: a learner may be halfway through an edit. */
function leniently(text: string): Record<string, object | undefined> {
  const pairs = [...text.matchAll(/"([^"\s]+)"\s*:\s*"([\^~]?\d[^"]*)"/g)];
  return { dependencies: Object.fromEntries(pairs.map(([, name, range]) => [name, range])) };
}

/** What a `package.json` in the folder `root` says. The text is empty where there is none. */
export function readManifest(text: string, root: string): Manifest {
  let fields: Record<string, object | undefined>;
  try {
    fields = JSON.parse(text) ?? {};
  } catch {
    fields = leniently(text);
  }
  const listed = LISTS.flatMap((list) => Object.entries(fields[list] ?? {}));
  const script = ['dev', 'start', 'serve'].find((name) =>
    Object.hasOwn(fields.scripts ?? {}, name),
  );
  const folder = root.slice(0, -1);
  const commands = root
    ? [`cd ${/^[\w./-]+$/.test(folder) ? folder : JSON.stringify(folder)}`]
    : [];
  if (text) commands.push('npm install');
  commands.push(script ? `npm run ${script}` : 'npx vite');
  return {
    dependencies: new Map(listed.map(([name, range]) => [name, String(range)])),
    atHome: commands.join(' && '),
  };
}

/** The first number of a package's range; undefined for `latest` and the like. */
export function majorOf({ dependencies }: Manifest, name: string): number | undefined {
  const digits = /^[\^~=v\s]*(\d+)/.exec(dependencies.get(name) ?? '')?.[1];
  return digits === undefined ? undefined : Number(digits);
}

const GONE_IN_REACT_19 =
  /\bReactDOM\.(render|hydrate)\(|\b(render|hydrate)\b[\w\s,]*\}\s*from\s*['"]react-dom['"]|\b(defaultProps|propTypes|contextTypes|findDOMNode|unmountComponentAtNode|this\.refs)\b/i;

/**
 * React 18 also runs what was written for 16 and 17. `latest`, `>=18` and the like install the newest.
 * So does naming none, unless the project's `code` is unread or uses what React 19 has dropped.
 */
export function reactRuntime({ dependencies }: Manifest, code?: string): string {
  const byCode = code === undefined || GONE_IN_REACT_19.test(code) ? '18' : '19';
  const range = dependencies.get('react')?.replace(/^npm:react@/, '') ?? byCode;
  const isOld = range.split('||').every((part) => /^[\^~=v\s]*(\d|1[0-8])\b|<\s*1\d\b/.test(part));
  return isOld ? 'react-18' : 'react-19';
}

const BUNDLERS =
  /^(vite|react-scripts(-ts)?|@vue\/cli-service|parcel(-bundler)?|webpack|rollup|esbuild|snowpack|browserify|@rsbuild\/core)$/;

export function hasBundler({ dependencies }: Manifest): boolean {
  return [...dependencies.keys()].some((name) => BUNDLERS.test(name));
}

const needsAServer = (name: string): Message =>
  message(
    'This project uses {name}, which needs a server of its own, which a browser cannot run.',
    { name },
  );
const needsACompiler = (name: string): Message =>
  message('This project uses {name}, which needs a compiler that Treering does not have.', {
    name,
  });
const OUT_OF_REACH: [dependency: string, name: string, explain: (name: string) => Message][] = [
  ['next', 'Next.js', needsAServer],
  ['nuxt', 'Nuxt', needsAServer],
  ['@sveltejs/kit', 'SvelteKit', needsAServer],
  ['sapper', 'Sapper', needsAServer],
  ['@remix-run/react', 'Remix', needsAServer],
  ['@react-router/dev', 'React Router’s framework', needsAServer],
  ['gatsby', 'Gatsby', needsAServer],
  ['astro', 'Astro', needsAServer],
  ['@angular/core', 'Angular', needsACompiler],
  ['solid-js', 'Solid', needsACompiler],
  ['@builder.io/qwik', 'Qwik', needsACompiler],
  ['ember-source', 'Ember', needsACompiler],
  [
    'react-native',
    'React Native',
    (name) => message('This project uses {name}, which makes apps for phones.', { name }),
  ],
];

/** Why a project cannot run here, if its manifest tells. */
export function obstacleIn(manifest: Manifest): Message | undefined {
  const [, name, explain] = OUT_OF_REACH.find(([each]) => manifest.dependencies.has(each)) ?? [];
  if (name && explain) return explain(name);
  const isOldVue = (majorOf(manifest, 'vue') ?? 3) < 3 && hasBundler(manifest);
  return isOldVue ? message('This project uses Vue 2, and Treering has only Vue 3.') : undefined;
}
