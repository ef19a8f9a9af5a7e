// What a system or a tool leaves in a folder, and no author wrote; and `.env`, which holds secrets.
const TOOLS_OWN =
  /(?:^|\/)(?:(__MACOSX|node_modules|__pycache__|\.venv|\.pytest_cache|\.ipynb_checkpoints|\.idea|\.svn|\.hg)\/|(\.env|\.env\.local|\.DS_Store|Thumbs\.db|desktop\.ini)$|(\._)[^/]*$)/i;

export function isToolsOwn(path: string): boolean {
  return TOOLS_OWN.test(path);
}

/** The name that has a path left out; empty for one that is kept. */
export function leftOutName(path: string): string {
  const [, folder, file, prefix] = TOOLS_OWN.exec(path) ?? [];
  return prefix ? `${prefix}*` : (folder ?? file ?? '');
}

/** Python's environments go by any name, such as `venv/` or `env/`, but each has this file. */
export function pythonEnvironments(paths: readonly string[]): string[] {
  const mark = 'pyvenv.cfg';
  return paths
    .filter((path) => path.endsWith(`/${mark}`))
    .map((path) => path.slice(0, -mark.length));
}
