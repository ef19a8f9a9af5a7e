import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { withStorage } from './storage-error.ts';

const dom = (name, message = '') => new DOMException(message, name);

test.each([
  [dom('QuotaExceededError'), 'storage', 'no room left'],
  [null, 'storage', 'no room left'],
  [dom('SecurityError'), 'storage-blocked', 'does not let'],
  [
    dom('UnknownError', 'The user denied permission to access the database.'),
    'storage-blocked',
    'does not let',
  ],
  [
    dom('InvalidStateError', 'on a database that did not allow mutations.'),
    'storage',
    'storage failed',
  ],
  [dom('InvalidStateError', 'The database connection is closing.'), 'storage', 'is closing'],
  [dom('UnknownError', 'Connection to Indexed Database server lost.'), 'storage', 'server lost'],
  [dom('VersionError'), 'storage', 'newer version'],
])('%s is named for what it is', async (error, code, words) => {
  await expect(withStorage(() => Promise.reject(error))).rejects.toMatchObject({
    code,
    message: expect.stringContaining(words),
  });
});

test('a fault of our own is not blamed on the browser', async () => {
  const fault = new TypeError('x is not a function');
  await expect(withStorage(() => Promise.reject(fault))).rejects.toBe(fault);
});
