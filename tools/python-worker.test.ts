import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { inAscii } from './python-worker.ts';

test('a script in ASCII means what it did', () => {
  const script = `const é = ['ß😀', '\\é', '\\\\é', \`“\`]; [...é, /^[①-⑨😀]$/u.test('😀')].join()`;
  expect(inAscii(script)).toMatch(/^\p{ASCII}+$/u);
  expect(runInNewContext(inAscii(script))).toBe('ß😀,é,\\é,“,true');
});
