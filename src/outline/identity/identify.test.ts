import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { identifiedLast, identify } from './identify.ts';

test('the last reading is given again only while its steps are the very same', async () => {
  const marks = { title: 'One', isSection: false, before: 'a', after: 'b' };
  const reading = { name: 'entry main', keys: 'first' };
  const steps = [{ ...marks, aliases: ['key'], wantedId: 'id' }];
  expect(await identifiedLast('tutorial', reading, [marks])).toBeNull();
  const found = await identify('tutorial', { ...reading, steps });
  expect(await identifiedLast('tutorial', reading, [marks])).toEqual(found);
  expect(await identifiedLast('tutorial', { ...reading, keys: 'second' }, [marks])).toBeNull();
  expect(await identifiedLast('tutorial', reading, [{ ...marks, title: 'Retagged' }])).toBeNull();
  await identify('tutorial', { name: 'entry other', steps });
  expect(await identifiedLast('tutorial', reading, [marks])).toBeNull();
});
