import { expect, test } from 'vitest';
import { linkForPupils } from './link-for-pupils.ts';

test.each([
  ['https://me:s3cr3t@school.example/{path}', 'https://school.example/{path}'],
  ['http://me:s3cr3t@localhost:8000/{path}', ''],
  ['http://127.0.0.1/{path}', ''],
  ['https://school.example/@me/{short}', 'https://school.example/@me/{short}'],
])('%s is packed as "%s"', (template, packed) => {
  expect(linkForPupils(template)).toBe(packed);
});
