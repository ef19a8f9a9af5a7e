import { expect, test } from 'vitest';
import { Cleaner } from './clean.ts';
import { epubPicture } from './epub-picture.ts';

function clean(...pages) {
  const chapters = pages.map((html, at) => ({ name: `page${at}`, title: '', html, parts: [] }));
  const link = (chapter, id) => `${chapter}#${id}`;
  return new Cleaner(chapters, { link, picture: () => 'picture' }).clean(0);
}

test.each([
  ['<script>go()</script><style>*{}</style><!-- c -->a', 'a'],
  ['<iframe srcdoc="<script>go()</script>"></iframe><object data="x">b</object><embed src=x>', ''],
  ['<svg onload="go()"><a href="https://example.org">a</a></svg><math><mi>x</mi></math>', ''],
  ['<template shadowrootmode="open"><script>go()</script></template>', ''],
  ['<meta http-equiv="refresh" content="0;x"><link rel=stylesheet href=x>', ''],
  ['<p onclick="go()" style="color:red" data-x=1 class="a">b', '<p class="a">b</p>'],
  [
    '<a href="javascript:go()">a</a><a href=" java\tscript:go()">b</a>',
    '<span>a</span><span>b</span>',
  ],
  ['<a href="data:text/html,x">a</a><a href="//example.org">b</a>', '<span>a</span><span>b</span>'],
  ['<img src="https://example.org/x.png" onerror="go()" alt="<b>">', '[&lt;b&gt;]'],
  ['<img src="data:image/png;base64," srcset="x 2x">', '<img src="picture" alt=" "/>'],
  [
    '<form action="x"><input value=a><button formaction=x>b</button></form>',
    '<div><span>b</span></div>',
  ],
  ['<base href="https://example.org">', '<span></span>'],
  [
    '<noscript><p title="</noscript><img src=x onerror=go()>">',
    '<span>&lt;p title=&quot;</span>&quot;&gt;',
  ],
  ['<xmp></xmp><x:y z:w=1>a</x:y>', '<span></span><span>a</span>'],
])('nothing in %j can run or load', (html, cleaned) => {
  expect(clean(html)).toBe(cleaned);
});

test.each([
  ['a<br>b&nbsp;]]>\x0c\ud800<hr>', 'a<br/>b\xa0]]&gt;\ufffd\ufffd<hr/>'],
  [`<i class='"><b>'>a`, '<i class="&quot;&gt;&lt;b&gt;">a</i>'],
  ['<input type=checkbox checked><input type=checkbox>', '☑☐'],
  ['<ol start=3></ol><ol start=x></ol>', '<ol start="3"></ol><ol></ol>'],
  ['<b id="a b"></b><b id="a b"></b><b id="a_20b"></b>', '<b id="c1-a_20b"></b><b></b><b></b>'],
  [
    '<a href="https://example.org/a|b#c#d">e</a>',
    '<a href="https://example.org/a%7Cb#c%23d">e</a>',
  ],
])('%j becomes well-formed XML', (html, cleaned) => {
  expect(clean(html)).toBe(cleaned);
});

test.each([
  ['#x', '<p id="x">', '<a href="1#c2-x">a</a>'],
  ['#x', "<p id='x'>", '<a href="1#c2-x">a</a>'],
  ['#x%26', '<p id="x&amp;">', '<a href="1#c2-x_26">a</a>'],
  ['./page1.html#gone', '', '<a href="1#">a</a>'],
  ['#x', '<svg id="x"></svg>', '<span>a</span>'],
  ['#x', '<!-- <p id="x"> -->', '<span>a</span>'],
  ['other.html', '', '<span>a</span>'],
])('a link to %s, when the next chapter is %j', (href, next, cleaned) => {
  expect(clean(`<a href="${href}">a</a>`, next)).toBe(cleaned);
});

test('a picture that cannot be shown is still a place to link to', () => {
  expect(clean('<a href="#x">a</a><img id="x" alt="b">')).toBe(
    '<a href="0#c1-x">a</a><span id="c1-x">[b]</span>',
  );
});

test('endless nesting is flattened', () => {
  expect(clean(`${'<span>'.repeat(20_000)}a<script>go()</script><b id="x">b</b>`)).toBe(
    `${'<span>'.repeat(200)}a<span id="c1-x"></span>b${'</span>'.repeat(200)}`,
  );
});

test.each([
  [btoa('GIF89a'), 'gif'],
  [btoa('<svg xmlns="x"/>'), 'svg'],
  [btoa('<svg xmlns="x"><script/></svg>'), undefined],
  ['a_b', undefined],
  ['a', undefined],
])('the picture %s goes into an EPUB as %s', (base64, extension) => {
  expect(epubPicture(`data:image/png;base64,${base64}`)?.extension).toBe(extension);
});
