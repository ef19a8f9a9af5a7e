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

const BUNDLERS =
  /^(vite|react-scripts(-ts)?|@vue\/cli-service|parcel(-bundler)?|webpack|rollup|esbuild|snowpack|browserify|@rsbuild\/core)$/;

export function hasBundler({ dependencies }: Manifest): boolean {
  return [...dependencies.keys()].some((name) => BUNDLERS.test(name));
}

const NEEDS_A_SERVER = 'needs a server of its own, which a browser cannot run';
const NEEDS_A_COMPILER = 'needs a compiler that Treering does not have';
const OUT_OF_REACH: [dependency: string, name: string, reason: string][] = [
  ['next', 'Next.js', NEEDS_A_SERVER],
  ['nuxt', 'Nuxt', NEEDS_A_SERVER],
  ['@sveltejs/kit', 'SvelteKit', NEEDS_A_SERVER],
  ['sapper', 'Sapper', NEEDS_A_SERVER],
  ['@remix-run/react', 'Remix', NEEDS_A_SERVER],
  ['@react-router/dev', 'React Router’s framework', NEEDS_A_SERVER],
  ['gatsby', 'Gatsby', NEEDS_A_SERVER],
  ['astro', 'Astro', NEEDS_A_SERVER],
  ['@angular/core', 'Angular', NEEDS_A_COMPILER],
  ['solid-js', 'Solid', NEEDS_A_COMPILER],
  ['@builder.io/qwik', 'Qwik', NEEDS_A_COMPILER],
  ['ember-source', 'Ember', NEEDS_A_COMPILER],
  ['react-native', 'React Native', 'makes apps for phones'],
];

/** Why a project cannot run here, if its manifest tells. */
export function obstacleIn(manifest: Manifest): string | undefined {
  const [, name, reason] = OUT_OF_REACH.find(([each]) => manifest.dependencies.has(each)) ?? [];
  if (name) return `This project uses ${name}, which ${reason}.`;
  const isOldVue = (majorOf(manifest, 'vue') ?? 3) < 3 && hasBundler(manifest);
  return isOldVue ? 'This project uses Vue 2, and Treering has only Vue 3.' : undefined;
}
