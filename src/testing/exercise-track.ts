/** The files of one exercise in Exercism's layout. */
export const trackExercise = (slug, kind = 'practice') => {
  const files = {
    '.docs/instructions.md': `# Instructions\n\nWrite ${slug}.\n`,
    '.meta/config.json': JSON.stringify({
      authors: ['ada'],
      files: { solution: ['work.py'], test: ['work_test.py'], example: ['.meta/example.py'] },
    }),
    '.meta/example.py': `def name():\n    return '${slug}'\n`,
    'work.py': `def name():\n    pass  # ${slug}\n`,
    'work_test.py': `from work import name\n\ndef test_name():\n    assert name() == '${slug}'\n`,
  };
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [`exercises/${kind}/${slug}/${path}`, text]),
  );
};

export const trackManifest = (slugs) =>
  JSON.stringify({ exercises: { practice: slugs.map((slug) => ({ slug })) } }, null, 2);

/** A track that gained its exercises one by one, with `commitsEach` commits for each. */
export function writeTrack(repo, exercises, commitsEach) {
  const slugs = Array.from({ length: exercises }, (_, index) => `task-${index + 1}`);
  repo.commitMany(exercises * commitsEach, (index) => {
    const slug = slugs[Math.floor(index / commitsEach)];
    const files =
      index % commitsEach === 0
        ? trackExercise(slug)
        : { [`exercises/practice/${slug}/.meta/design.md`]: `Draft ${index}\n` };
    if (index === 0) files['config.json'] = trackManifest(slugs);
    return { message: `Work on ${slug}\n`, files };
  });
  return repo;
}
