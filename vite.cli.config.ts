import { defineConfig } from 'vite';

// The command is bundled whole: it starts faster, and an install has nothing else to fetch.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/cli',
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      input: { prudent: 'src/cli/main.ts', 'check-worker': 'src/cli/check-worker.ts' },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
