import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadEnv } from 'vite';
import { expect, test } from 'vitest';
import { utf8 } from '../../base/bytes.ts';
import { scratch } from '../../testing/test-repo.ts';
import { environmentOf } from './environment.ts';
import { openProject } from './project.ts';

const FILES = {
  '.env': [
    'HOST=shop.test # not public',
    'VITE_FIRST=${VITE_ITEMS}/1',
    'VITE_API=https://${HOST}/api',
    'VITE_ITEMS=$VITE_API/items',
    'VITE_PORT=${UNSET:-3000}',
    'VITE_PRICE=\\$5',
    'export VITE_QUOTED="a # b"',
    "VITE_SINGLE='a\\nb'",
    'VITE_LINES="one\\ntwo',
    'three"',
    'VITE_EMPTY=',
    'VITE_EARLY=${LATE}!',
    'VITE_SHOP=none',
    '# VITE_OFF=1',
    'VITE_WHICH=plain',
  ].join('\r\n'),
  '.env.local': 'VITE_WHICH=local\nVITE_LOCAL=yes\nBASE=//$HOST\nVITE_SHOP=$BASE/shop',
  '.env.development': 'VITE_WHICH=development\nHOST=dev.test\nLATE=late',
  '.env.production': 'VITE_WHICH=production',
};

function environmentWith(files) {
  const all = Object.entries(files).map(([path, text]) => [path, utf8(text)]);
  return environmentOf(openProject(all, ''));
}

test('a page gets the settings that Vite gives it', () => {
  const folder = scratch();
  for (const [path, text] of Object.entries(FILES)) writeFileSync(join(folder, path), text);
  const vites = loadEnv('development', folder);
  expect(vites).toMatchObject({ VITE_WHICH: 'development', VITE_API: 'https://dev.test/api' });
  expect(vites.VITE_EARLY).toBe('late!');
  expect(environmentWith(FILES)).toEqual({ ...environmentWith({}), ...vites });
});

test('in Create React App, the local file wins', () => {
  const manifest = JSON.stringify({ dependencies: { 'react-scripts': '5' } });
  expect(environmentWith({ ...FILES, 'package.json': manifest }).VITE_WHICH).toBe('local');
});
