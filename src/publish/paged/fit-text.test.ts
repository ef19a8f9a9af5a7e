import { expect, test } from 'vitest';
import { fitText } from './fit-text.ts';

const fit = (text) =>
  fitText(text, { width: 100, height: 30, largest: 10, smallest: 5 }, ({ length }) => length);

test.each([
  ['Make a\n small game', ['Make a', 'small game']],
  ['webapp-tamagotchi', ['webapp-', 'tamagotchi']],
  ['', ['']],
])('%j is set at the largest size', (text, lines) => {
  expect(fit(text)).toEqual({ lines, size: 10 });
});

test('a long word shrinks before it breaks', () => {
  const { lines, size } = fit('Internationalise');
  expect(lines).toEqual(['Internationalise']);
  expect(size * 16).toBeLessThanOrEqual(100);
});

test('text without spaces breaks anywhere, and what cannot fit is cut', () => {
  expect(fit('語'.repeat(25)).lines).toEqual(['語'.repeat(20), '語'.repeat(5)]);
  expect(fit('語'.repeat(9999)).lines).toEqual([...Array(4).fill('語'.repeat(20)), '…']);
});
