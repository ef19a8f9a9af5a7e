import { expect, test } from 'vitest';
import { Budget } from './budget.ts';
import { matchesPattern } from './pattern.ts';

const matches = (pattern, text) => matchesPattern(pattern, text, new Budget());

test.each([
  [String.raw`^\pL\PL\pN$`, 'é-٣', 'éa٣'],
  [String.raw`^\p{Greek}\p{sc=Han}\p{lu}$`, 'β木Q', 'b木Q'],
  [String.raw`^\w+\s\d$`, 'чай ٣', 'ча! 3'],
  [String.raw`\bча\B`, 'и чай', 'ичай'],
  [String.raw`\A\x41\x{3b2}\u00e9\z`, 'Aβé', 'Aβé\n'],
  ['^[[:upper:][:digit:]][[:^alpha:]]$', '7é', 'É1'],
  [String.raw`^[\pL&&[^a-z]][\w--\d]$`, 'Éx', 'É1'],
  [String.raw`^[]a-][^\W_]$`, ']é', '-_'],
  ['^a(?i)b(?-i)c$', 'aBc', 'aBC'],
  ['^(?i:a)b$', 'Ab', 'AB'],
  ['(?m)^b$', 'a\nb\nc', 'a\rb\rc'],
  ['a.(?s).b', 'a\r\nb', 'a\n\nb'],
  ['(?x) ^ v \\d + # the number\n $', 'v12', 'v 12'],
])('Rust’s %s', (pattern, accepted, refused) => {
  expect([matches(pattern, accepted), matches(pattern, refused)]).toEqual([true, false]);
});

test.each([
  '(?=a)',
  '(a)\\1',
  '[a',
  '[z-a]',
  '\\p{Elvish}',
  '[[:elvish:]]',
  '*a',
  '\\x{110000}',
  'a\\',
])('%s is refused', (pattern) => {
  expect(() => matches(pattern, 'a')).toThrow('cannot be used');
});
