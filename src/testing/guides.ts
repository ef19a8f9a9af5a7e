// Small guides of each kind, written into a test repository.

export const PYTCH_TEXT = `# Chase

Catch the star.

![Star](star.svg#img-center)

---

## Add a _bird_

First a sprite.

{{< commit add-bird >}}

Nothing shows yet.

### Give it a costume

\`\`\`
## not a chapter
{{< commit not-a-commit >}}
\`\`\`

{{< commit bird/costume >}}

## Your turn

{{< learner-task >}}

Make it fly, as [the manual][m] says.

{{< learner-task-help >}}

Change its y.

{{< learner-task-help >}}

{{< jr-commit fly edit-script >}}

{{< /learner-task >}}

## Credits

{{< exclude-from-progress-trail >}}
{{< asset-credits >}}

[m]: https://example.org/manual
`;

export function writePytch(repo, text = PYTCH_TEXT) {
  const star = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
  repo.commit('{base}', { 'chase/code.py': 'import pytch\n' });
  repo.commit('{#add-bird}', { 'chase/code.py': 'import pytch\nbird\n' });
  repo.commit('Add a picture\n\nThe bird is free to use.', {
    'chase/project-assets/bird.svg': star,
  });
  repo.commit('{#bird/costume}', { 'chase/code.py': 'import pytch\nbird\ncostume\n' });
  repo.commit('{#fly}', { 'chase/code.py': 'import pytch\nbird\ncostume\nsecret\n' });
  repo.commit('Write the text', {
    'chase/tutorial.md': text,
    'chase/tutorial-assets/star.svg': star,
  });
  return repo;
}

export const CODEROAD_TEXT = `# Sums

About sums.

## L1 Welcome

Hello.

## 2. Adding

> In short

### 2.1

Write \`add\`.

#### HINTS

- Use a plus.
- Return it:
  \`\`\`js
  - not a hint
  \`\`\`
`;

export function writeCodeRoad(repo, files = {}) {
  const config = 'config:\n  repo:\n    branch: 1.10\n';
  repo.commit('Write the text', {
    'TUTORIAL.md': CODEROAD_TEXT,
    'coderoad.yaml': config,
    ...files,
  });
  const branch = '1.10';
  repo.commit('INIT', { 'sum.js': '' }, { branch });
  repo.commit('L2S1Q add two numbers', { 'sum.test.js': 'test\n' }, { branch });
  repo.commit('2.1S', { 'sum.js': 'secret\n' }, { branch });
  return repo;
}

const text = (words, marks = {}) => ({ text: words, ...marks });
const explain = (...children) => ({ type: 'explain', children });
const paragraph = (...children) => ({ type: 'paragraph', children });

export function writeTuture(repo, change = (json) => json) {
  const first = repo.commit('Scaffold', { 'a.ts': 'let a;\n' });
  const second = repo.commit('Types', { 'a.ts': 'let a: number;\n', 'b.ts': 'let unmentioned;\n' });
  repo.commit('Later', { 'c.ts': '' });
  const file = (path, display, above) => ({
    type: 'file',
    file: path,
    display,
    children: [
      explain(paragraph(text(above))),
      { type: 'diff-block' },
      explain(paragraph(text(above && '之后'))),
    ],
  });
  const collection = {
    name: '入门',
    articles: [{ id: 'one', name: '类型', description: '简介' }],
    steps: [
      { commit: first, children: [] },
      {
        commit: second,
        articleId: 'one',
        children: [
          { type: 'heading-two', children: [text('数据类型')] },
          explain(
            paragraph(
              text('a*b*c <T> '),
              text('粗', { bold: true }),
              text('x', { bold: true, code: true }),
            ),
          ),
          file('a.ts', true, '之前'),
          file('b.ts', false, ''),
        ],
      },
    ],
  };
  const files = {
    '.tuture-committed/collection.json': change(JSON.stringify(collection, null, 1)),
  };
  repo.commit('tuture: save', files, { branch: 'tuture', parents: [first] });
  return repo;
}
