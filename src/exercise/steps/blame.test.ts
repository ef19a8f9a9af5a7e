import { expect, test } from 'vitest';
import { isSlip } from './blame.ts';

test.each([
  ['ReferenceError: nmae is not defined', true],
  ["ReferenceError: Can't find variable: nmae", true],
  ['TypeError: list.psuh is not a function', true],
  ['TypeError: Assignment to constant variable.', true],
  ["TypeError: Failed to construct 'URL': Invalid URL", false],
  ['TypeError: URL constructor: Robin is not a valid URL.', false],
  ["TypeError: Cannot read properties of undefined (reading 'price')", false],
  ['SyntaxError: Unexpected token \'R\', "Robin" is not valid JSON', false],
])('after “Robin” was typed, “%s” is a slip: %s', (message, expected) => {
  expect(isSlip({ message }, ['Robin'], [])).toBe(expected);
});
