/** Why git would refuse this as a branch's name; null when it would not. */
export function branchNameFault(name: string): string | null {
  if (!name) return 'A branch needs a name.';
  if (/\s/.test(name)) return 'A branch’s name cannot have spaces. Use - instead.';
  const forbidden = /[\p{Cc}~^:?*[\\]|\.\.|@\{|\/\//u.exec(name)?.[0];
  if (forbidden) return `A branch’s name cannot have “${forbidden}” in it.`;
  if (/^[-/]|(^|\/)\./.test(name))
    return 'A branch’s name cannot start with a dot, a dash or a slash.';
  if (/[./]$|\.lock(\/|$)/.test(name))
    return 'A branch’s name cannot end with a dot, a slash or “.lock”.';
  if (/^(HEAD|@|[0-9a-f]{40})$|^(refs|origin)\//.test(name))
    return `Git gives “${name}” a meaning of its own.`;
  return name.length > 200 ? 'That name is longer than 200 characters.' : null;
}
