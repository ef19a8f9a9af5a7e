import { expect, test } from 'vitest';
import { designsByLabel } from './designs.ts';

test('a brought configuration and the repository’s own are both offered, though named alike', () => {
  const files = [{ path: 'config.toml', file: new Blob([]) }];
  expect([...designsByLabel({ files, paths: ['config.toml'] }, ['config.toml'])]).toEqual([
    ['config.toml', { path: 'config.toml', files }],
    ['config.toml, from this repository', { path: 'config.toml' }],
  ]);
});
