import { constants, deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Inflater } from './inflater.ts';

const anEntry = fc.record({
  words: fc.array(fc.constantFrom('tree ', 'ring\n', 'é', '\0', 'x'.repeat(900)), {
    size: 'large',
  }),
  level: fc.constantFrom(0, 1, 9),
  strategy: fc.constantFrom(constants.Z_DEFAULT_STRATEGY, constants.Z_FIXED),
  windowBits: fc.constantFrom(9, 15),
  chunkSize: fc.constantFrom(7, 500, 100_000),
  isAbandoned: fc.boolean(),
});

test('each entry is read afresh, whatever the one before it left behind', () => {
  const inflater = new Inflater();
  fc.assert(
    fc.property(anEntry, ({ words, chunkSize, isAbandoned, ...options }) => {
      const content = Buffer.from(words.join(''));
      const packed = deflateSync(content, options);
      const output = Buffer.alloc(content.length);
      inflater.begin(output);
      if (isAbandoned) {
        expect(inflater.push(packed.subarray(0, packed.length >> 1), 0)).toBe(null);
        return;
      }
      let end = null;
      for (let at = 0; at < packed.length; at += chunkSize)
        end = inflater.push(packed.subarray(0, at + chunkSize), at);
      expect(end).toBe(packed.length);
      expect(output.equals(content)).toBe(true);
    }),
    { numRuns: 300 },
  );
});

test.each([9, 11, 20_000])('refuses 10 bytes that are declared as %i', (size) => {
  const packed = deflateSync('0123456789');
  expect(() => new Inflater().inflate(packed, 0, new Uint8Array(size))).toThrow(
    'cannot be unpacked',
  );
});
