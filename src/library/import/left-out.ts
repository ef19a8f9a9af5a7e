import { baseName } from '../../base/paths.ts';

// What a system or a tool leaves in a folder, and no author wrote.
const TOOLS_OWN =
  /(?:^|\/)(?:(__MACOSX|node_modules|__pycache__|\.venv|\.pytest_cache|\.ipynb_checkpoints|\.idea|\.svn|\.hg)\/|(\.DS_Store|Thumbs\.db|desktop\.ini)$|(\._)[^/]*$)/i;

/** Such as `.env.production`, but not `.env.example`, which is there to be shared. */
function holdsSecrets(path: string): boolean {
  const name = baseName(path);
  return /^\.env|\.env$/i.test(name) && !/\b(example|sample|template|dist)\b/i.test(name);
}

export function isToolsOwn(path: string): boolean {
  return TOOLS_OWN.test(path) || holdsSecrets(path);
}

/** The name that has a path left out; empty for one that is kept. */
export function leftOutName(path: string): string {
  const [, folder, file, prefix] = TOOLS_OWN.exec(path) ?? [];
  if (prefix) return `${prefix}*`;
  return folder ?? file ?? (holdsSecrets(path) ? baseName(path) : '');
}

/** Python's environments go by any name, such as `venv/` or `env/`, but each has this file. */
export function pythonEnvironments(paths: readonly string[]): string[] {
  const mark = 'pyvenv.cfg';
  return paths
    .filter((path) => path.endsWith(`/${mark}`))
    .map((path) => path.slice(0, -mark.length));
}
