/** A link template for browsing a commit's files on the forge, where its layout is known. */
export function forgeTemplate(url: string): string | null {
  const { host } = new URL(url);
  const root = url.replace(/\.git$/, '');
  if (host === 'github.com') return `${root}/tree/{commit}`;
  if (host.startsWith('gitlab.')) return `${root}/-/tree/{commit}`;
  if (host === 'codeberg.org' || host === 'gitea.com') return `${root}/src/commit/{commit}`;
  return host === 'bitbucket.org' ? `${root}/src/{commit}` : null;
}
