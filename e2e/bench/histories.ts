/** The same numbers for the same seed. */
export function seededRandom(seed) {
  return (below) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * below);
  };
}

/** A growing JavaScript project. Every tenth commit closes a section, written with markers. */
export function generateHistory(repo, commits, { noiseBytes = 0 } = {}) {
  const random = seededRandom(commits);
  const sources = Array.from({ length: Math.ceil(commits / 20) }, () => []);
  const noise = () =>
    Buffer.from(Array.from({ length: noiseBytes }, () => random(256))).toString('base64');
  repo.commitMany(commits, (n) => {
    if (n % 10 === 0 && n > 0)
      return { message: `</s>Chapter ${n / 10}\n\nWhat this chapter did.\n` };
    const file = random(Math.floor(n / 20) + 1);
    const code = `export function step${n}(value) {\n  // Step ${n}\n  return value * ${random(1000)};\n}\n`;
    sources[file].splice(random(sources[file].length + 1), 0, code);
    const files = { [`src/part${file % 25}/file${file}.js`]: sources[file].join('\n') };
    if (noiseBytes) files[`data/set${n % 50}/sample${n}.txt`] = noise();
    const opens = n % 10 === 1 && n + 9 < commits;
    return {
      message: `${opens ? '<s>' : ''}Add \`step${n}\`\n\nIt multiplies its *value*.\n`,
      files,
    };
  });
  repo.git('repack', '-adq');
  return repo;
}

/** 600 commits with no markers. With `lessons`, they are on that many branches, and main is a README. */
export function generateCourse(repo, lessons) {
  const commits = 600;
  repo.commitMany(commits, (n) => ({
    message: n === 0 ? 'Add a README' : `Add a function\n\nIt returns ${n}.\n`,
    files: {
      [n === 0 ? 'README.md' : `src/file${n % 20}.js`]: `export const value = () => ${n};\n`,
    },
  }));
  if (lessons > 0) {
    const ids = repo.git('rev-list', '--reverse', 'main').split('\n');
    const updates = Array.from(
      { length: lessons },
      (_, n) => `update refs/heads/lesson-${n + 1} ${ids[((n + 1) * commits) / lessons - 1]}\n`,
    );
    repo.bytes(['update-ref', '--stdin'], `${updates.join('')}update refs/heads/main ${ids[0]}\n`);
  }
  repo.git('gc', '--quiet');
  return repo;
}
