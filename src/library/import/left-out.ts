// What a system or a tool leaves in a folder, and no author wrote.
const TOOLS_OWN =
  /(?:^|\/)(?:(__MACOSX|node_modules|__pycache__|\.venv|\.pytest_cache|\.ipynb_checkpoints|\.idea|\.svn|\.hg)\/|(\.DS_Store|Thumbs\.db|desktop\.ini)$|(\._)[^/]*$)/i;

export function isToolsOwn(path: string): boolean {
  return TOOLS_OWN.test(path);
}

/** The name that has a path left out; empty for one that is kept. */
export function leftOutName(path: string): string {
  const [, folder, file, prefix] = TOOLS_OWN.exec(path) ?? [];
  return prefix ? `${prefix}*` : (folder ?? file ?? '');
}
