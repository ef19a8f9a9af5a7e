import { expect, test } from 'vitest';
import { Job } from '../../base/job.ts';
import { imported, outlineOf } from '../../testing/load.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { quotedElsewhere } from './quotations.ts';

const quote = (revision) => `\`\`\`\ngit://oak.git/a.py#${revision}\n\`\`\`\n`;

async function placesIn(repo, selection) {
  const { repository, ...selected } = await outlineOf(repo, selection);
  return quotedElsewhere(imported(repository, 'oak'), selected, new Job());
}

test('a course’s own commits are those of its lessons', async () => {
  const repo = new TestRepo();
  const first = repo.commit('Begin', { 'a.py': '' }, { branch: 'lesson-1' });
  const message = `Go on\n\n${quote('lesson-2')}\n${quote('main')}`;
  repo.commit(message, { 'a.py': '1' }, { branch: 'lesson-2', parents: [first] });
  repo.commit('Solve', { 'a.py': '42' }, { parents: [first] });
  expect(await placesIn(repo, { structure: 'branches' })).toEqual(['main']);
});
