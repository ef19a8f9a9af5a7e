// From the address of a set of exercises to its first one, as the set and its history grow.
import { writeTrack } from '../../src/testing/exercise-track.ts';
import { median, whenShown } from './measure.ts';

/** As in Exercism's Python track, which has about 150 exercises. */
const COMMITS_EACH = 30;
const SIZES = [15, 150, 1500];

export async function measureCourses({ git, app, freshPage }, runs) {
  git.filters = true;
  const times = [];
  for (const size of SIZES) {
    const repo = writeTrack(git.repo(`track-${size}`), size, COMMITS_EACH);
    repo.git('repack', '-adq');
    const each = [];
    for (let run = 0; run < runs; run++) {
      const page = await freshPage();
      await page.goto(`${app.url}?repo=${repo.url}`, { waitUntil: 'commit' });
      each.push(await whenShown(page, '[data-step="1"]', 'Write task-1.'));
      await page.close();
    }
    times.push(median(each));
  }
  git.filters = false;
  return SIZES.slice(1).map((size, index) => ({
    history: `${size.toLocaleString('en')} exercises`,
    what: 'First exercise, with filters',
    ours: times[index + 1],
    beside: 'A tenth of the exercises and commits',
    theirs: times[index],
  }));
}
