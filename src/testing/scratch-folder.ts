import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The global set-up of both test runners: one folder for all that the tests write. */
export default function setUp() {
  const folder = (process.env.TREERING_SCRATCH = mkdtempSync(join(tmpdir(), 'treering-')));
  return () => rmSync(folder, { recursive: true, force: true });
}
