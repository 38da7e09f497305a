import { defineConfig } from '@playwright/test';
import { findChromium } from './test/browser/support/chromium';

export default defineConfig({
  testDir: 'test/browser',
  testMatch: '*.spec.ts',
  outputDir: process.env.PRUDENT_APP ? `${process.env.PRUDENT_APP}-results` : 'test-results',
  timeout: 120_000,
  expect: { timeout: 30_000 },
  forbidOnly: true,
  fullyParallel: true,
  workers: '50%',
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 720 },
    permissions: ['clipboard-read', 'clipboard-write'],
    actionTimeout: 45_000,
    screenshot: 'only-on-failure',
    launchOptions: { ...(await findChromium()), args: ['--disable-gpu'] },
  },
});
