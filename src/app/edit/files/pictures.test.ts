import { expect, test } from 'vitest';
import { picturePath, picturesFor, withParagraph } from './pictures.ts';

test('two pasted pictures of one name get paths of their own', () => {
  const first = picturePath('My (best) cat.PNG', Uint8Array.of(1), []);
  expect(first).toMatch(/^pictures\/my-best-cat-\w+\.png$/);
  expect(picturePath('My (best) cat.PNG', Uint8Array.of(2), [])).not.toBe(first);
  expect(picturePath('My (best) cat.PNG', Uint8Array.of(1), [first])).toBe(
    first.replace('.png', '-2.png'),
  );
});

test.each([
  ['', 0, 'P\n\n'],
  ['One. Two.', 4, 'One.\n\nP\n\nTwo.'],
  ['One.\n\n    code', 4, 'One.\n\nP\n\n    code'],
])('in %j at %i, a picture is a paragraph', (prose, at, expected) => {
  expect(withParagraph(prose, at, 'P').text).toBe(expected);
});

test('what is no picture, or too large, is refused by name', async () => {
  await expect(picturesFor([new File(['x'], 'cat.heic')], [])).rejects.toThrow(
    '“cat.heic” is not a picture',
  );
  const large = new File([new Uint8Array(6_000_000)], 'cat.gif', { type: 'image/gif' });
  await expect(picturesFor([large], [])).rejects.toThrow('limit of 5 MB');
});
