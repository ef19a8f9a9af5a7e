import { defineConfig } from '@playwright/test';
import { launchOptions } from './e2e/support/browser.ts';

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './src/testing/scratch-folder.ts',
  fullyParallel: true,
  forbidOnly: true,
  // Two would leave the cores idle while their pages wait.
  workers: 3,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'dot',
  // Storing the app takes a few seconds of both cores, so only the tests of that allow it.
  use: {
    launchOptions,
    serviceWorkers: 'block',
    viewport: { width: 1280, height: 800 },
    actionTimeout: 20_000,
  },
});
