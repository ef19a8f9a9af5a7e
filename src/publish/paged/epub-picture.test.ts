import { expect, test } from 'vitest';
import { epubPicture } from './epub-picture.ts';

test('a drawing keeps only the first use of an id', () => {
  const svg = (inner) => `<svg xmlns="http://www.w3.org/2000/svg">${inner}</svg>`;
  const drawn = svg(`<g id="a"/><g id='a' x="1"/><text id="b"> id="a"</text>`);
  const { bytes } = epubPicture(`data:image/svg+xml;base64,${btoa(drawn)}`);
  expect(new TextDecoder().decode(bytes)).toBe(
    svg('<g id="a"/><g x="1"/><text id="b"> id="a"</text>'),
  );
});

const drawing = (inner) => `<svg xmlns="http://www.w3.org/2000/svg">${inner}</svg>`;
const inEpub = (file) =>
  Buffer.from(epubPicture(`data:image/svg+xml;base64,${file.toString('base64')}`).bytes).toString();

test.each([
  ['latin1', '<?xml version="1.0" encoding="ISO-8859-1"?>'],
  ['utf16le', '\ufeff<?xml version="1.0" encoding="UTF-16"?>'],
  ['utf8', '\ufeff'],
  ['utf8', "<?xml version='1.0' encoding='utf-16'?>"],
])('a drawing saved as %s goes in as UTF-8', (encoding, start) => {
  const svg = drawing('<text>Café</text>');
  expect(inEpub(Buffer.from(start + svg, encoding))).toBe(svg);
});

test('a drawing refers to no other file', () => {
  const own = '<image href="data:image/png;base64,AA=="/><use href="#a" fill="url(#b)"/>';
  const linked = drawing(
    '<style>@import "a.css";g{fill:url("b.svg#c")}</style><image href="photo.png"/>' +
      '<image xlink:href="https://example.org/a.png"><title>A</title></image>' +
      `<use href='icons.svg#a'/><a href="next.html"><text>On</text></a>${own}`,
  );
  expect(inEpub(Buffer.from(`<?xml-stylesheet href="a.css"?>${linked}`))).toBe(
    drawing(`<style>g{fill:none}</style><text>On</text>${own}`),
  );
});
