/** A link template for browsing a commit's files on the forge, where its layout is known. */
export function forgeTemplate(url: string): string | null {
  const { host } = new URL(url);
  const root = url.replace(/\.git$/, '');
  if (host === 'github.com') return `${root}/tree/{commit}`;
  if (host.startsWith('gitlab.')) return `${root}/-/tree/{commit}`;
  if (host === 'codeberg.org' || host === 'gitea.com') return `${root}/src/commit/{commit}`;
  if (host === 'git.sr.ht') return `${url}/tree/{commit}`;
  if (host === 'dev.azure.com') return `${url}?version=GC{commit}`;
  if (host.endsWith('.googlesource.com')) return `${root}/+/{commit}/`;
  return host === 'bitbucket.org' ? `${root}/src/{commit}` : null;
}
