export const REQUEST_TITLES = ['One', 'Two', 'Three'];

/** `main`, a `develop` that is ahead of it, and three commits on `onto` that no branch has. */
export function threeCommitRequest(repo, onto = 'main') {
  const step = (name) => (index) => ({ message: `${name} ${index}`, files: { a: `${index}\n` } });
  repo.commitMany(3, step('Main'));
  repo.setBranch('develop', repo.tips.main);
  repo.commit('Ahead', { b: '' }, { branch: 'develop' });
  const base = repo.tips[onto];
  repo.setBranch('topic', base);
  for (const title of REQUEST_TITLES) repo.commit(title, { c: title }, { branch: 'topic' });
  repo.git('branch', '-D', 'topic');
  return { base, head: repo.tips.topic };
}
