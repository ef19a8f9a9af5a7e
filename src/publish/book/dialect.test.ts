import { expect, test } from 'vitest';
import { markdown } from './dialect.ts';

// Each answer is what Redcarpet gives with bookingit's options, apart from white space.
test.each([
  ['##1. First', '<h2>1. First</h2>'],
  ['Text\n#Title#', '<p>Text</p><h1>Title</h1>'],
  ['![a](my pic.png)', '<p><img src="my%20pic.png" alt="a"></p>'],
  ['[a](my notes.md "Mine")', '<p><a href="my%20notes.md" title="Mine">a</a></p>'],
  ['a*b*c, 2*3*4 and x_y_z', '<p>a*b*c, 2*3*4 and x_y_z</p>'],
  ['**Note:**go on', '<p><strong>Note:</strong>go on</p>'],
  ['*a* **b** ~~c~~', '<p><em>a</em> <strong>b</strong> <del>c</del></p>'],
  ['www.example.com.', '<p><a href="http://www.example.com">www.example.com</a>.</p>'],
  ['www.a.org/b_(c)', '<p><a href="http://www.a.org/b_(c)">www.a.org/b_(c)</a></p>'],
  ['(www.a.org/b)', '<p>(<a href="http://www.a.org/b">www.a.org/b</a>)</p>'],
  ['- #1 fan\n- see\n  #2', '<ul><li>#1 fan</li><li>see#2</li></ul>'],
  [
    'a^[1](b) c^(*d*) e^\\* f^&amp;',
    '<p>a<sup><a href="b">1</a></sup> c<sup><em>d</em></sup> e<sup>*</sup> f<sup>&amp;</sup></p>',
  ],
  ['README.md', '<p>README.md</p>'],
  ['Take\n- one', '<p>Take- one</p>'],
  ['- a\n    - b', '<ul><li>a<ul><li>b</li></ul></li></ul>'],
  ['- a\n* b', '<ul><li>a</li><li>b</li></ul>'],
  ['> a\n\n> b', '<blockquote><p>a</p><p>b</p></blockquote>'],
  ['1. a\n  - b', '<ol><li>a<ul><li>b</li></ul></li></ol>'],
  ['1. a\n  1. b\n2. c', '<ol><li>a<ol><li>b</li></ol></li><li>c</li></ol>'],
  ['1. a\n- b', '<ol><li>a</li><li>b</li></ol>'],
  ['- a\n\n1. b', '<ul><li>a</li></ul><ol><li>b</li></ol>'],
  ['- a\n- b\n\n- c', '<ul><li>a</li><li><p>b</p></li><li><p>c</p></li></ul>'],
  ['- a\n\n        b', '<ul><li><p>a</p><pre><code>b</code></pre></li></ul>'],
  ['- #12', '<ul><li>#12</li></ul>'],
  ['<div>\n\n    <b>a</b>\n</div>\n*b*', '<div>    <b>a</b></div><p><em>b</em></p>'],
  ['<img src="a.png">\n*a*', '<p><img src="a.png"><em>a</em></p>'],
  ['[a]\n[a]: b', '<p><a href="b">a</a></p>'],
  ['a|b\n---|---\nc', '<table><thead><tr><th>a</th><th>b</th></tr></thead></table><p>c</p>'],
  ['//example.com/a', '<p>//example.com/a</p>'],
  ['http://a.com/b%20c', '<p><a href="http://a.com/b%20c">http://a.com/b%20c</a></p>'],
  ['1) a', '<p>1) a</p>'],
  ['\\$HOME \\*', '<p>\\$HOME *</p>'],
  ['2^-1 and 2^(n + 1)', '<p>2<sup>-1</sup> and 2<sup>n + 1</sup></p>'],
  ['[x^2](a)', '<p><a href="a">x<sup>2</sup></a></p>'],
])('%j', (text, html) => {
  expect(markdown.render(text).replaceAll('\n', '')).toBe(html);
});

test('code in a nested item keeps its indent and its line', () => {
  const text = 'Text\n\n- a\n  - b\n\n    ```\n    if x:\n      y\n    ```\n';
  const fence = markdown.parse(text, {}).find(({ type }) => type === 'fence');
  expect(fence).toMatchObject({ content: 'if x:\n  y\n', map: [5, 9] });
});

test('lists that nest without end do not stop the chapter', () => {
  expect(markdown.render(`${'- '.repeat(5000)}a\n\nAfter`)).toContain('<p>After</p>');
});
