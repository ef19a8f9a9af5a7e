import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editorOf } from '../../testing/editor.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { previewReplace } from './replace-preview.ts';

const RENAME = { find: 'cat', replacement: 'dog', wholeWords: true, inProse: false, files: '' };
const replace = (editor, title, options) => editor.do('replace', title, { ...RENAME, ...options });
const preview = (editor, title, options) =>
  previewReplace(editor, { ...RENAME, key: editor.key(title), ...options });

const line = fc
  .array(fc.constantFrom('cat', 'cats', 'x', '_', ' ', ' ', '(', 'é'), { maxLength: 5 })
  .map((words) => `${words.join('')}\n`);
const change = fc.record({ file: fc.nat(2), at: fc.nat(), remove: fc.nat(1), line });
const histories = fc.array(fc.array(change, { minLength: 1, maxLength: 3 }), {
  minLength: 3,
  maxLength: 6,
});

test('each step from the chosen one on is its old self with the word replaced', async () => {
  await fc.assert(
    fc.asyncProperty(histories, fc.nat(), async (history, pick) => {
      const files = [['cat\n'], ['a cat\n'], ['none\n']];
      const snapshots = history.map((changes) => {
        for (const { file, at, remove, line } of changes)
          files[file].splice(1 + (at % files[file].length), remove, line);
        return Object.fromEntries(files.map((lines, n) => [`d${n % 2}/f${n}`, lines.join('')]));
      });
      const repo = new TestRepo();
      repo.commitMany(history.length, (n) => ({ message: `Step ${n}`, files: snapshots[n] }));
      const editor = await editorOf(repo);
      const from = pick % history.length;
      await replace(editor, `Step ${from}`);

      expect(editor.replayed.stop).toBeNull();
      for (const [n, snapshot] of snapshots.entries()) {
        for (const [path, text] of Object.entries(snapshot)) {
          const words = text.split(/([ (\n])/).map((w) => (n >= from && w === 'cat' ? 'dog' : w));
          expect(await editor.text(`Step ${n}`, path)).toBe(
            Buffer.from(words.join('')).toString('latin1'),
          );
        }
      }
      const { finalTree } = editor.replayed;
      await editor
        .do('move', [`Step ${history.length - 1}`], {
          to: { key: editor.key('Step 0'), side: 'before' },
        })
        .catch((error) => expect(error.code).toBe('cannot-rewrite'));
      expect(editor.replayed.finalTree).toBe(finalTree);
    }),
    { seed: 14, numRuns: 25 },
  );
});

test('encodings, line endings, modes and binaries are kept, and the text is literal', async () => {
  const forms = {
    mixed: (text) => Buffer.from(`a\n${text.replaceAll('\n', '\r\n')}\r\nz\n`),
    bom: (text) => Buffer.from(`\ufeff${text}`),
    utf16: (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}\r\n`, 'utf16le'),
    latin: (text) => Buffer.from(`café ${text}\n`, 'latin1'),
    mac: (text) => Buffer.from(`${text.replaceAll('\n', '\r')}\r`),
    damaged: (text) => Buffer.concat([Buffer.from(`ééééé ${text}`), Buffer.of(0xff)]),
  };
  const [find, replacement] = ['f(.*)\n[x]', '$& é\n\n$1'];
  const kept = { binary: Buffer.from(`\0${find}`), link: { mode: '120000', content: find } };
  const filesWith = (text) => ({
    ...Object.fromEntries(Object.entries(forms).map(([name, form]) => [name, form(text)])),
    run: { mode: '100755', content: text },
    ...kept,
  });
  const repo = new TestRepo();
  repo.commit('Start', filesWith(find));
  const wanted = new TestRepo();
  wanted.commit('Start', filesWith(replacement));
  const editor = await editorOf(repo);
  editor.repository.objects.chosenEncodings.set('damaged', 'utf-8');
  const arrow = { find, replacement: '→' };
  await expect(preview(editor, 'Start', arrow)).rejects.toThrow(/^latin .*windows-1252/);
  await replace(editor, 'Start', { find, replacement });
  expect(editor.replayed.finalTree).toBe(wanted.git('rev-parse', 'main^{tree}'));
});

function pets() {
  const repo = new TestRepo();
  repo.commit('Start\n', { 'cat.js': 'cat(1)\n', 'src/b.py': '\ncat = dog\n' });
  repo.commit('The cat\n\n调用cat函数\n', { 'cat.js': 'cat(2)\n' });
  repo.commit('More\n', { 'cat.js': 'cat(2)\ncat(3)\n' });
  repo.commit('Fix\n', { 'cat.js': 'cat(2)\ncat(4)\n' });
  return editorOf(repo);
}

test('the preview names steps, lines and a name in use; files and prose can be chosen', async () => {
  const editor = await pets();
  const { places, samples, taken, namesake } = await preview(editor, 'The cat', { inProse: true });
  expect(places.map(({ path }) => path)).toEqual(['cat.js', 'src/b.py', null, 'cat.js', 'cat.js']);
  expect(samples[0]).toMatchObject({ line: 1, found: 'cat', tail: '(2)' });
  expect([taken.path, taken.line, namesake]).toEqual(['src/b.py', 2, 'cat.js']);
  for (const files of ['src/', '*.py', 'x, b.py'])
    expect((await preview(editor, 'More', { files })).places).toHaveLength(1);

  await expect(replace(editor, 'More', { find: 'ca' })).rejects.toThrow('There is no “ca”');
  await replace(editor, 'The cat', { inProse: true, files: '*.js' });
  expect(editor.draft.steps[1]).toMatchObject({ title: 'The dog', prose: '调用dog函数' });
  expect(await editor.text('Fix', 'src/b.py')).toBe('\ncat = dog\n');
  await editor.do('absorb', 'Fix');
  await editor.do('write', 'Start', { files: [{ path: 'cat.js', text: '// Pets\ncat(1)\n' }] });
  expect(await editor.text('More', 'cat.js')).toBe('// Pets\ndog(2)\ndog(4)\n');
});

test('it clears the conflict that renaming by hand led to', async () => {
  const editor = await pets();
  await editor.do('write', 'Start', { files: [{ path: 'cat.js', text: 'dog(1)\n' }] });
  await expect(replace(editor, 'More')).rejects.toThrow('no longer fits');
  await replace(editor, 'Start');
  expect(await editor.text('Fix', 'cat.js')).toBe('dog(2)\ndog(4)\n');
});

test('links, pictures and quotes in prose still lead to their files', async () => {
  const prose = (word, folder = 'img') =>
    [
      `A ${word}: ![${word}](${folder}/cat.png) [the \`${word}\`](cat.js) <img src="cat.gif">`,
      '```\ngit://.git/cat.js#..main\n```',
      `[More](cat.md) on \`pets[0](${word})\`.`,
      `\`\`\`js\npets[1](${word});\n\`\`\``,
      '[ref]: https://example.invalid/cat',
    ].join('\n\n');
  const repo = new TestRepo();
  repo.commit(`One\n\n${prose('cat')}\n`, { 'cat.js': 'cat' });
  repo.commit('Two\n\n![](cat.png)\n', { other: '' });
  const editor = await editorOf(repo);
  const { places } = await preview(editor, 'One', { inProse: true });
  expect(places.map(({ key }) => key)).not.toContain(editor.key('Two'));
  await replace(editor, 'One', { inProse: true });
  expect(editor.draft.steps[0].prose).toBe(prose('dog'));
  await replace(editor, 'One', { inProse: true, find: 'img/', replacement: 'art/' });
  expect(editor.draft.steps[0].prose).toBe(prose('dog', 'art'));
});
