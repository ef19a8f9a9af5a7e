import { expect, test } from 'vitest';
import { textOf } from '../../render/html.ts';
import { blocks, build } from '../../testing/book.ts';

test('what only cache/ has is read from there, and the repository wins where it is at hand', async () => {
  const { site, report } = await build({
    ...blocks(
      'git://gone.git/lib/a.rb#v1',
      'git://gone.git/#..v2',
      'git://gone.git/#v1!make',
      'file://notes/b.txt',
      'git://code.git/a.rb#v1',
    ),
    'cache/lib_a.rb__v1': '\ufeffruby\r\nlib/a.rb\r\ncached_file\r\n',
    'cache/.__v2^..v2': 'diff\n.\n+cached diff\n',
    'cache/v1__make_': 'shell\n\n> make\ncached output\n',
    'cache/notes_b.txt': '\nnotes/b.txt\ncached note\n',
    'cache/a.rb__v1': 'ruby\na.rb\nstale\n',
  });
  expect([report.errors, report.missing, report.notes.length]).toEqual([[], [], 3]);
  expect(textOf(site['one.html'])).toMatch(
    /cached_file.*cached diff.*cached output.*cached note.*puts 1/s,
  );
});

test('the cache stands in for a file or a revision that the repository lacks', async () => {
  const { site, report } = await build({
    ...blocks('git://code.git/b.rb#v1', 'git://code.git/a.rb#v9'),
    'cache/b.rb__v1': 'ruby\nb.rb\nlost_file\n',
    'cache/a.rb__v9': 'ruby\na.rb\nlost_tag\n',
  });
  expect(report.errors).toEqual([]);
  expect(textOf(site['one.html'])).toMatch(/lost_file.*lost_tag/s);
});

test('a cached file of another path with the same name is not taken', async () => {
  const cache = { 'cache/lib_a.rb__v1': 'ruby\nlib_a.rb\nother\n' };
  const { report } = await build({ ...blocks('git://gone.git/lib/a.rb#v1'), ...cache });
  expect(report.missing).toMatchObject([{ name: 'gone' }]);
});
