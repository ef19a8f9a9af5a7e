import type { Attributes } from './attributes.ts';

/** What a file is to a tutorial, from the one that teaches most to the one that teaches least. */
export const ROLES = [
  'code',
  'test',
  'setup',
  'text',
  'media',
  'housekeeping',
  'generated',
  'vendored',
] as const;
export type Role = (typeof ROLES)[number];

const inFolder = (names: string): string => `(^|/)(${names})/`;
const named = (names: string): string => `(^|/)(${names})$`;
const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join('|'), 'i');

const PACKAGE_FOLDERS = 'node_modules|bower_components|jspm_packages|site-packages|\\.venv|\\.yarn';
const INSTALLED = anyOf(inFolder(PACKAGE_FOLDERS));
const PAPERS =
  '(un)?licen[cs]e|copying|copyright|notice|authors|contributors|contributing|code[-_]of[-_]conduct|' +
  'codeowners|change[-_]?log|changes|history|news|release[-_]?notes|releases|security';

/** The first that fits a path counts. */
const BY_PATH: [Role, RegExp][] = [
  [
    'vendored',
    anyOf(
      inFolder(`${PACKAGE_FOLDERS}|vendors?|vendored|third[-_]?party|venv`),
      named('(jquery|bootstrap|modernizr|normalize)([-.](\\d[\\d.]*|min|slim|bundle))*\\.(js|css)'),
    ),
  ],
  [
    'generated',
    anyOf(
      inFolder('dist|__pycache__|__snapshots__|\\.ipynb_checkpoints|\\.next|\\.sass-cache'),
      '^(build|target|coverage)/',
      '[.-]min\\.(m?js|css)$|\\.(js|css)\\.map$|\\.(pyc|class|o)$',
      '\\.lock(file)?$|[-.]lock\\.(json|ya?ml|hcl)$',
      named('npm-shrinkwrap\\.json|go\\.sum'),
    ),
  ],
  [
    'housekeeping',
    anyOf(
      '(^|/)\\.',
      named(
        `(${PAPERS})(\\.(md|markdown|txt|rst))?|licen[cs]e-[\\w.-]+|thumbs\\.db|gradlew(\\.bat)?`,
      ),
    ),
  ],
  [
    'media',
    /\.(png|jpe?g|gif|webp|avif|bmp|ico|svg|mp[34]|wav|ogg|webm|woff2?|[ot]tf|eot|pdf|zip)$/i,
  ],
  [
    'setup',
    anyOf(
      named('(package|composer|[jt]sconfig[\\w.]*|manifest)\\.json|(cargo|pyproject)\\.toml'),
      named('(make|docker|gem|rake|proc|pip)file|requirements[\\w-]*\\.txt|cmakelists\\.txt'),
      named('setup\\.(py|cfg)|go\\.mod|pom\\.xml'),
      '\\.config\\.[cm]?[jt]s$|\\.(gradle|csproj|sln|iml)$',
    ),
  ],
  ['text', anyOf('\\.(md|markdown|txt|rst|adoc)$', named('readme'))],
  [
    'test',
    anyOf(inFolder('tests?|specs?|__tests__'), '(^|/)tests?[._-][^/]*$|[._-](test|spec)\\.\\w+$'),
  ],
];

/** What `.gitattributes` says outranks what the path suggests. */
export function roleOf(path: string, { vendored, generated, diff }: Attributes): Role {
  if (vendored) return 'vendored';
  if (generated) return 'generated';
  const isDenied = (role: Role): boolean =>
    (role === 'vendored' && vendored === false) || (role === 'generated' && generated === false);
  const role = BY_PATH.find(([each, pattern]) => pattern.test(path) && !isDenied(each))?.[0];
  if (diff === false && role !== 'vendored' && role !== 'media') return 'generated';
  return role ?? 'code';
}

/** Whether a package manager put the file there. A folder named `vendor` may be the author's. */
export function isInstalled(path: string): boolean {
  return INSTALLED.test(path);
}
