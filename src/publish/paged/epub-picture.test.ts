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
