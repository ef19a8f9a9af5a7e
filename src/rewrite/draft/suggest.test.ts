import { expect, test } from 'vitest';
import { editorOf } from '../../testing/editor.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { sectionTitle } from './section-title.ts';
import { suggestSections } from './suggest.ts';

const shape = (steps) => steps.map(({ title, steps: inner }) => [title, inner.length]);
const DIVIDED = [
  ['Improve the parser', 3],
  ['Improve the printer', 3],
  ['Improve the network', 3],
];

function threeTopics() {
  const repo = new TestRepo();
  const topics = ['parser', 'printer', 'network'];
  repo.commitMany(9, (n) => ({
    message: `Improve the ${topics[Math.floor(n / 3)]} ${n}`,
    files: { [topics[Math.floor(n / 3)]]: `${n}` },
  }));
  return repo;
}

test('suggested sections follow the paths and subjects', async () => {
  const { steps } = await suggestSections(await editorOf(threeTopics()), []);
  expect(shape(steps)).toEqual(DIVIDED);
});

test('in a history of releases, the chosen one is divided', async () => {
  const repo = threeTopics();
  repo.git('tag', 'v1.0.0');
  repo.commit('Later\n', { later: '' });
  repo.git('tag', 'v1.1.0');
  const editor = await editorOf(repo, { structure: 'releases' });
  const [release, other] = editor.draft.steps;
  for (const { key } of [release, release.steps[4]]) {
    const { steps } = await suggestSections(editor, [], [key]);
    expect(shape(steps[0].steps)).toEqual(DIVIDED);
    expect(steps[1]).toEqual(other);
  }
  await expect(suggestSections(editor, [], [other.key])).rejects.toThrow('too few loose steps');
});

test.each([
  [{ 'Add a ball': 5, 'Add a paddle': 9 }, 'Add a paddle'],
  [{ 'fix everything': 90, 'feat(game): add scores (#4)': 10 }, 'Add scores'],
  [{ 'lexer: read numbers': 1, 'lexer: read names': 2 }, 'Lexer'],
  [{ 'getName returns a copy.': 3, Tests: 1 }, 'getName returns a copy'],
])('%j is titled %j', (sizes, expected) => {
  expect(sectionTitle(Object.entries(sizes).map(([title, size]) => ({ title, size })))).toBe(
    expected,
  );
});
