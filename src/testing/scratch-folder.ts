import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The global set-up of both test runners: one folder for all that the tests write. */
export default function setUp() {
  const folder = (process.env.TREERING_SCRATCH = mkdtempSync(join(tmpdir(), 'treering-')));
  // It takes seconds, and Vitest would think that its workers hang if it could not hear them end.
  return () => rm(folder, { recursive: true, force: true });
}
