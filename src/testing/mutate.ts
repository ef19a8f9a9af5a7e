import fc from 'fast-check';
import { TreeringError } from '../base/errors.ts';
import { TeraError } from '../tera/errors.ts';
import { VersionError } from '../version/index.ts';

/** `npm run fuzz` raises the number of runs; FUZZ_SEED picks other mutations. */
const RUNS = Number(process.env.FUZZ_RUNS ?? 300);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

const mutation = fc.tuple(
  fc.constantFrom('set', 'flip', 'cut', 'drop', 'repeat', 'borrow'),
  fc.nat(),
  fc.nat(),
);

function mutated(bytes, [kind, place, amount]) {
  const [at, length] = [place % (bytes.length + 1), amount % 24];
  const around = (middle, skipped) =>
    Buffer.concat([bytes.subarray(0, at), middle, bytes.subarray(at + skipped)]);
  if (kind === 'set')
    return around(Buffer.of([0, 10, 32, 127, 128, 255, amount & 255][amount % 7]), 1);
  if (kind === 'flip') return around(Buffer.of(bytes[at] ^ (1 << (amount % 8))), 1);
  if (kind === 'cut') return bytes.subarray(0, at);
  if (kind === 'drop') return around(Buffer.of(), length);
  if (kind === 'repeat')
    return around(
      Buffer.concat(Array(amount % 300).fill(bytes.subarray(at, at + (length % 5) + 1))),
      0,
    );
  return around(bytes.subarray(amount % (bytes.length + 1)).subarray(0, length), 0);
}

/** Feeds mutations of the samples to `parse`, which may only return or throw one of our own errors. */
export async function fuzz(samples, parse) {
  const tally = { results: 0, refusals: 0 };
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...samples),
      fc.array(mutation, { maxLength: 4 }),
      async (sample, mutations) => {
        try {
          await parse(Buffer.from(mutations.reduce(mutated, Buffer.from(sample))));
          tally.results++;
        } catch (error) {
          if (![TreeringError, VersionError, TeraError].some((ours) => error instanceof ours))
            throw error;
          tally.refusals++;
        }
      },
    ),
    { seed: SEED, numRuns: RUNS },
  );
  return tally;
}
