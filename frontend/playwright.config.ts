import { defineConfig } from '@playwright/test';
import { chromiumPath } from './e2e/prerequisites';

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/server.ts',
  projects: [
    { name: 'tests', testMatch: '*.spec.ts' },
    { name: 'benchmark', testMatch: '*.benchmark.ts', timeout: 900_000, expect: { timeout: 300_000 } },
  ],
  workers: 1,
  forbidOnly: true,
  reporter: 'list',
  // Generous, because without a GPU the map is drawn in software.
  timeout: 300_000,
  expect: { timeout: 60_000 },
  use: {
    actionTimeout: 60_000,
    viewport: { width: 1360, height: 850 },
    contextOptions: { reducedMotion: 'reduce' },
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: chromiumPath,
      args: ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'],
    },
  },
});
