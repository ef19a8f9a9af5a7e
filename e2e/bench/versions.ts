import semver from 'semver';
import { parseVersion, sortVersions } from '../../src/version/index.ts';
import { seededRandom } from './histories.ts';
import { median } from './measure.ts';

const COUNT = 10_000;

/** In no order. One in five is a pre-release. */
function generateTags() {
  const random = seededRandom(COUNT);
  const tags = new Set<string>();
  while (tags.size < COUNT) {
    const pre = random(5) === 0 ? `-${['alpha', 'beta', 'rc'][random(3)]}.${random(12)}` : '';
    tags.add(`${random(20)}.${random(40)}.${random(30)}${pre}`);
  }
  return [...tags];
}

function timed(sort) {
  const start = performance.now();
  const sorted = sort();
  return { ms: performance.now() - start, order: sorted.join(' ') };
}

/** Both sides start from the same texts, in Node, parse each once, and must end with the same order. */
export function measureVersions(runs) {
  const bare = generateTags();
  return (['semver', 'lenient'] as const).map((scheme) => {
    // Most real tags have a `v`, which strict SemVer does not allow.
    const tags = scheme === 'lenient' ? bare.map((tag) => `v${tag}`) : bare;
    const times = Array.from({ length: runs }, () => {
      const ours = timed(() => sortVersions(tags.map((tag) => parseVersion(tag, scheme))));
      const theirs = timed(() => tags.map((tag) => semver.parse(tag)).sort((a, b) => a.compare(b)));
      if (ours.order !== theirs.order) throw new Error(`The ${scheme} order is not semver's.`);
      return { ours: ours.ms, theirs: theirs.ms };
    });
    return {
      history: `${COUNT.toLocaleString('en')} tags`,
      what: `Parse as \`${scheme}\`${scheme === 'lenient' ? ', with a `v`,' : ''} and sort`,
      ours: median(times.map(({ ours }) => ours)),
      beside: '`semver`, each tag parsed once',
      theirs: median(times.map(({ theirs }) => theirs)),
    };
  });
}
