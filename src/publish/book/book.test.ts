import { posix } from 'node:path';
import { describe, expect, test } from 'vitest';
import { textOf } from '../../render/html.ts';
import { blocks, build } from '../../testing/book.ts';
import { bookPublication } from './book-publication.ts';
import { STARTER_FILES } from './starter.ts';

const listings = (html) => [...html.matchAll(/<article.*?<\/article>/gs)].map(([each]) => each);
const rows = (html) =>
  [...html.matchAll(/<(\w+) class="row".*?<code>(.*?)<\/code>/g)].map(
    ([, tag, line]) => ({ ins: '+', del: '-', div: '' })[tag] + textOf(line),
  );
const places = (findings) => findings.map(({ file, line }) => `${file}:${line}`);

describe('pages', () => {
  const config = {
    title: 'Café <1>',
    front_matter: 'parts/préface.md',
    main_matter: ['one.md'],
    back_matter: 'end.md',
    rendering: { stylesheets: 'css/look.css' },
    favicon: true,
  };
  const texts = {
    'config.json': JSON.stringify(config, null, 1),
    'parts/préface.md': '# Préface\n\n![Near](near.png) [On](../one.md#set-up-2)\n',
    'one.md':
      '# One\n\n## Set up\n\n##Set up\n\n<img alt="" src="img/é 1.png"> 2^10\n\n    git://code.git/a.rb#v1\n',
    'end.md': 'No heading. [Back](préface.html)\n',
    'css/look.css':
      '@import "more.css";\np::after { content: "é"; background: url(../img/bg.png) }\n',
    'css/more.css': '@import url("look.css");\n',
  };
  const others = {
    'parts/near.png': 'n',
    'img/é 1.png': 'e',
    'img/bg.png': 'b',
    'favicon.ico': 'f',
    'secret.txt': 's',
  };

  test('every link leads somewhere, and only what is linked is copied', async () => {
    const { site, report } = await build({ ...texts, ...others });
    const reached = new Set();
    for (const [page, text] of Object.entries(site)) {
      for (const [, path, id] of text.matchAll(
        /(?:href=|src=|url\(|@import )"([^"#]+)#?([^"]*)"/g,
      )) {
        const target = posix.join(posix.dirname(page), decodeURIComponent(path));
        expect(site[target], `${page} → ${path}`).toContain(id && `id="${id}"`);
        reached.add(target);
      }
    }
    expect(['.nojekyll', ...reached].sort()).toEqual(Object.keys(site).sort());
    expect(reached.size).toBe(11);
    expect(report.notes).toEqual([]);
    expect(site['one.html']).toMatch(
      /Café &lt;1&gt;.*2<sup>10<.*prev" href="pr%C3%A9face.html.*next" href="end.html/s,
    );
    expect(site['index.html']).toMatch(
      /front-matter.*Préface.*main-matter.*set-up-2.*back-matter.*>end</s,
    );
  });

  test.each([
    ['a BOM', (text) => `\ufeff${text}`],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['windows-1252', (text) => Buffer.from(text, 'latin1')],
  ])('%s and decomposed names give the same book', async (_, save) => {
    const saved = [
      ...Object.entries(texts).map(([path, text]) => [path, save(text)]),
      ...Object.entries(others),
    ];
    const { site } = await build(
      Object.fromEntries(saved.map(([path, file]) => [path.normalize('NFD'), file])),
    );
    expect(site).toEqual((await build({ ...texts, ...others })).site);
  });

  test('a link that leads nowhere is noted', async () => {
    const { report, site } = await build({
      'one.md': '# A\n\n![](gone.png)\n[a](#a) [b](#b)\n[c](../../x)',
    });
    expect(places(report.notes)).toEqual(['one.md:3', 'one.md:4', 'one.md:5']);
    expect(Object.keys(site)).toHaveLength(4);
  });

  test('third-party scripts are in the download alone', async () => {
    const { site, preview, report } = await build(
      { 'one.md': '<script src="own.js"></script>\n\n<b onclick="go()">Hi</b>', 'own.js': '' },
      { typekit: { id: 'abc' }, clicky: { id: 12 }, 'apple-mobile-web': true },
    );
    expect(site['one.html']).toMatch(
      /web-app-capable.*typekit.net\/abc.js.*data-id="12".*own.js.*onclick/s,
    );
    expect(preview['one.html']).toContain('<b>Hi</b>');
    expect(preview['one.html']).not.toMatch(/<script|typekit|clicky/);
    expect(places(report.notes)).toEqual(['config.json:3', 'config.json:6']);
  });

  test('the preview loses hidden scripts, and keeps words that only look like one', async () => {
    const { preview } = await build({
      'one.md': `<div><template shadowrootmode="open"><script>go()</script></template>
        <a href="java&#9;script:go()" title="JavaScript: a guide">Hi</a></div>`,
    });
    expect(preview['one.html']).not.toContain('go()');
    expect(preview['one.html']).toContain('<a title="JavaScript: a guide">');
  });

  test('a heading of two lines keeps its words apart', async () => {
    const { site } = await build({ 'one.md': 'First\nsteps\n===\n' });
    expect(site['one.html']).toMatch(/<title>First steps ·.*id="first-steps"/s);
  });

  test('a guessed encoding is noted', async () => {
    const { report } = await build({ 'one.md': Buffer.from('# Café', 'latin1') });
    expect(report.notes).toMatchObject([
      { file: 'one.md', message: expect.stringContaining('1252') },
    ]);
  });
});

describe('directives', () => {
  test('files and diffs', async () => {
    const { site } = await build(
      {
        ...blocks(
          'git://code.git/a.rb#v1',
          'git://code.git/a.rb#v1..main',
          'git://code.git/b.txt#..main',
          'git://code.git/#v1..main',
          'file://note.txt',
          'file://code/a.rb',
          'file:///home/ann/book/repos/note.txt',
        ),
        'repos/note.txt': 'noted\n',
      },
      { rendering: { git_repos_basedir: './repos' } },
    );
    expect(listings(site['one.html']).map(rows)).toEqual([
      ['puts 1'],
      ['-puts 1', '+puts 2'],
      ['+bee'],
      ['-puts 1', '+puts 2', '+bee'],
      ['noted'],
      ['puts 2'],
      ['noted'],
    ]);
  });

  test.each([
    [{}, false],
    [{ asks: 'ruby' }, true],
    [{ '/\\Alib.T\\w+\\z/': 'ruby' }, true],
    [{ '/^Tasks/': 'ruby' }, false],
  ])('languages %j', async (languages, isColoured) => {
    const { site } = await build(blocks('git://code.git/lib/Tasks#v1'), {
      rendering: { languages },
    });
    expect(site['one.html'].includes('h-keyword')).toBe(isColoured);
  });

  test('every mistake is reported at once, with its file and line', async () => {
    const { report, site } = await build(
      {
        ...blocks(
          'git://code.git/a.rb',
          'git://code.git/no.rb#v1',
          'git://code.git/a.rb#v9',
          'git://other.git/a#v1',
        ),
        'two.md':
          '```\nfile://gone\n```\n\n    git://code.git/#v1!cat no\n\n-\n\n```\ngit://code.git/#v1!true!nonzero\n```',
        'sub/Two.md': '',
      },
      {
        back_matter: ['two.md', 'sub/Two.md', 'three.md'],
        rendering: { stylesheets: '../out.css' },
      },
    );
    expect(places(report.errors).join(' ')).toBe(
      'one.md:1 one.md:5 one.md:9 two.md:2 two.md:5 two.md:10 config.json:5 config.json:6 config.json:9',
    );
    expect(report.errors[4].message).toMatch(/exit status 1.*No such file/);
    expect(report.missing).toEqual([{ file: 'one.md', line: 13, name: 'other' }]);
    expect(site).toEqual({});
  });

  test.each([
    ['{\n"main_matter": "one.md"\n"title": "x"\n}', 3],
    ['{\n"title": "x",\n"main_matter": ["one.md",],\n"url": ""\n}', 3],
    ['{\n\n"main_matter": 7}', 3],
  ])('a mistake in %j is on line %i', async (text, line) => {
    expect(places((await build({ 'config.json': text })).report.errors)).toEqual([
      `config.json:${line}`,
    ]);
  });
});

describe('commands', () => {
  async function run(directive, files = {}, transcripts = {}) {
    const { site, report } = await build({ ...blocks(directive), ...files }, {}, transcripts);
    expect(report.errors).toEqual([]);
    const [, ...output] = textOf(/<pre.*<\/pre>/s.exec(site['one.html'])[0]).split('\n');
    expect(site['one.html'].includes('gap-note')).toBe(report.commands[0].outcome === 'gap');
    return [report.commands[0].outcome, output.join('\n')];
  }

  test.each([
    ['git://code.git/#v1!cat a.rb link | wc -l', '2'],
    ['git://code.git/lib#v1!ls', 'Tasks'],
    ['git://code.git/#v1!./hello', 'hello'],
    ['git://code.git/#v1!grep -rl printf bin', 'bin/tool'],
    ['git://code.git/#v1!grep -c 9 a.rb!nonzero', '0'],
    ['sh://code#cat b.txt', 'bee'],
    ['sh://.#echo "<é>"; ls *.md', '<é>\none.md'],
  ])('%s runs', async (directive, output) => {
    expect(await run(directive)).toEqual(['ran', output]);
  });

  test.each([
    'rspec!nonzero',
    'rspec 2>/dev/null || echo passed',
    '/usr/bin/ruby a.rb 2>/dev/null; echo done',
    'bin/tool',
    'ls --quoting-style=c!nonzero',
    'curl localhost!nonzero',
    'whoami',
    'while true; do :; done!nonzero',
  ])('no output is invented for %s', async (command) => {
    expect(await run(`git://code.git/#v1!${command}`)).toEqual(['gap', '']);
  });

  test('output comes from a pasted transcript, else from the cache', async () => {
    const directive = 'git://code.git/#v1!rspec spec/a.rb!nonzero';
    const name = 'cache/v1__rspec_spec_a.rb_';
    const cache = { [name]: 'shell\r\n\r\n> rspec spec/a.rb\r\n\x1b[31m1 failure\x1b[0m\r\n' };
    expect(await run(directive, cache)).toEqual(['cached', '1 failure']);
    expect(await run(directive, cache, { [directive]: '$ rspec spec/a.rb\n2 failures' })).toEqual([
      'pasted',
      '2 failures',
    ]);
    expect(await run(directive, { [name]: 'shell\n\n> rspec spec a.rb\nother' })).toEqual([
      'gap',
      '',
    ]);
    expect(
      await run('sh:///srv#rake -T', { 'cache/rake_-T_': 'shell\n\n> rake -T\ntasks' }),
    ).toEqual(['cached', 'tasks']);
  });
});

describe('the index template', () => {
  const withTemplate = (text, partial = '') =>
    build(
      { 'one.md': '# *One*\n## Part', 't/home.html.mustache': text, 't/own.mustache': partial },
      { templates: { index: '/home/ann/book/t/home.html' }, motto: 'A & B' },
    );

  test('sees config, the chapters and partials, and nothing of JavaScript', async () => {
    const { site } = await withTemplate(
      '{{> header.html}}{{#config}}{{motto}}{{/config}}|{{constructor.name}}|{{#main_matter}}{{> own}}{{/main_matter}}',
      '{{{title}}}{{#sections}} {{relative_url}}{{/sections}}',
    );
    expect(site['index.html']).toMatch(/^<!doctype.*A &amp; B\|\|<em>One<\/em> one.html#part$/s);
  });

  test('the icon of the site around the book is not reported as missing', async () => {
    const { site, report } = await build(
      { 'one.md': '', 'home.mustache': '{{> header.html}}' },
      { templates: { index: 'home' }, favicon: true },
    );
    expect(site['index.html']).toContain('href="/favicon.ico"');
    expect(report.notes).toEqual([]);
  });

  test.each([
    ['\n{{#config}}\n\n', '', 't/home.html.mustache:2'],
    ['\n{{^config}}\n\n', '', 't/home.html.mustache:2'],
    ['{{> own}}', '\n\n{{/config}}', 't/own.mustache:3'],
    ['\n{{> gone}}', '', 't/home.html.mustache:2'],
    ['{{> own}}', '{{> own}}', 't/home.html.mustache:1'],
  ])('a mistake in %j or %j is at %s', async (text, partial, place) => {
    expect(places((await withTemplate(text, partial)).report.errors)).toEqual([place]);
  });
});

test('an EPUB is in the language that the book names, or else in that of its text', async () => {
  const languageOf = async (config) => {
    const { book } = await build({ 'one.md': '# はじめに\n\nボールを追加します。' }, config);
    return (await bookPublication(book)).language;
  };
  expect(await languageOf({ language: 'pt_BR' })).toBe('pt-BR');
  expect(await languageOf({})).toBe('ja');
});

test('the starter book builds as it is, with nothing to report', async () => {
  const { site, report } = await build(STARTER_FILES);
  expect([report.errors, report.notes, report.missing]).toEqual([[], [], []]);
  expect(textOf(site['first-program.html'])).toMatch(/What is your name.*2 hello\.py/s);
});

test('only what the book uses goes into it, and the report names what it read from git', async () => {
  const unused = { '.env': 'hush', '.git/config': 'hush', 'draft.md': 'hush', 'cache/old': 'hush' };
  const { site, report } = await build({ ...blocks('git://code.git/a.rb#v1..main'), ...unused });
  expect(JSON.stringify(site)).not.toContain('hush');
  expect(report.revisions).toEqual(['code at v1', 'code at main']);
});

test('a repository that is read through a path is named too', async () => {
  for (const directive of ['file://code/a.rb', 'sh://code#ls']) {
    expect((await build(blocks(directive))).report.revisions).toEqual(['code at main']);
  }
});
