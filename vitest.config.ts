import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,tools}/**/*.test.ts'],
    globalSetup: 'src/testing/scratch-folder.ts',
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
