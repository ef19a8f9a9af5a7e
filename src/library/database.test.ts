import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { abandonTransactions, changing, get, put } from './database.ts';

test('an abandoned change is undone, and one that is being committed is kept', async () => {
  await put('ticks', ['half done', 'before']);
  let committed;
  const halfDone = changing('ticks', async (store) => {
    await store.put('after', 'half done');
    await new Promise((resolve) => {
      committed = changing('work', async (other) => {
        const written = other.put('typed', 'code');
        other.transaction.commit();
        abandonTransactions();
        resolve();
        await written;
      });
    });
  });
  await expect(halfDone).rejects.toThrow();
  await committed;
  expect(await get('ticks', 'half done')).toBe('before');
  expect(await get('work', 'code')).toBe('typed');
});
