import { expect, test } from 'vitest';
import { linkForPupils } from './links.ts';

test.each([
  ['https://me:s3cr3t@school.example/{path}', 'https://school.example/{path}'],
  ['http://me:s3cr3t@localhost:8000/{path}', ''],
  ['https://me:s3#cr?t@school.example/{path}', 'https://school.example/{path}'],
  ['https://me@home:s3cr3t@school.example/', 'https://school.example/'],
  ['https://school.example:8443?by=me@home', 'https://school.example:8443?by=me@home'],
  ['http://127.0.0.1/{path}', ''],
  ['https://school.example/@me/{short}', 'https://school.example/@me/{short}'],
])('%s is packed as "%s"', (template, packed) => {
  expect(linkForPupils(template)).toBe(packed);
});
