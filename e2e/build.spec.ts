import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from './support/fixtures.ts';

test('the build holds no WebAssembly', () => {
  const files = readdirSync('dist', { recursive: true }).filter((path) => /\.\w+$/.test(path));
  const usesWasm = /WebAssembly\.(instantiate|compile|Module)|AGFzbQ|^\0asm/;
  expect(files.length).toBeGreaterThan(100);
  expect(files.filter((path) => usesWasm.test(readFileSync(`dist/${path}`, 'latin1')))).toEqual([]);
});
