import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { expect } from '@playwright/test';

const JAR = '/usr/share/java/epubcheck.jar';
/** Java's optimising compiler costs a short run more than it saves. */
const QUICK_START = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];

export const hasEpubcheck = existsSync(JAR);

export function expectValidEpub(path) {
  const { stdout, stderr } = spawnSync('java', [...QUICK_START, '-jar', JAR, path], {
    encoding: 'utf8',
  });
  expect(stderr + stdout).toContain('No errors or warnings detected');
}
