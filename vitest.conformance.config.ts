import { defineConfig } from 'vitest/config';

// Comparisons with the corpus and the reference tools, which `npm test` must not need.
export default defineConfig({
  test: { include: ['test/conformance/**/*.check.ts'], testTimeout: 900_000, hookTimeout: 900_000 },
});
