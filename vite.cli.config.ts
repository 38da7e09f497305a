import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineConfig, type Plugin } from 'vite';

/** V8 compiles a function when it first runs, so typical checks are run for the bytecode to be worth saving. */
const saveBytecode: Plugin = {
  name: 'save-bytecode',
  writeBundle({ dir = '' }) {
    const cache = mkdtempSync(join(tmpdir(), 'prudent-build-'));
    const check = [
      join(dir, 'prudent.cjs'),
      'check',
      'examples/am64x-motor-drive.dts',
      '-',
      '--bindings',
      'schemas/net',
    ];
    // The first run fills the cache and saves nothing, which keeps the YAML reader out of every later start.
    for (const [format, save] of [
      ['text', ''],
      ['text', '1'],
      ['json', '1'],
    ] as const) {
      const env = { ...process.env, PRUDENT_SAVE_BYTECODE: save, XDG_CACHE_HOME: cache };
      const input = 'n { ti,prus = <&pru0>, <&pru0>; ti,pruss-gp-mux-sel = <7>; };';
      const { stdout, stderr } = spawnSync(process.execPath, [...check, '--format', format], { env, input });
      if (stdout.length === 0) this.error(`The built command does not run: ${stderr}`);
    }
    rmSync(cache, { recursive: true });
  },
};

/** Chunks in the form that src/cli/launch.ts loads. Each byte that a run reads costs time, so they are kept small. */
const chunks = {
  entryFileNames: 'main.js',
  chunkFileNames: '[name]-[hash].js',
  postBanner: '(function (exports, require, __filename, __dirname) {',
  postFooter: '})',
  minify: { compress: false, mangle: { toplevel: false }, codegen: { asciiOnly: true, removeWhitespace: true } },
};

// The command is bundled with all its dependencies, so an install has nothing else to fetch. `launch` starts it.
export default defineConfig(({ mode }) => ({
  publicDir: false,
  ssr: { noExternal: true },
  plugins: mode === 'launch' ? [saveBytecode] : [],
  build: {
    ssr: mode === 'launch' ? 'src/cli/launch.ts' : 'src/cli/main.ts',
    target: 'node20',
    outDir: 'dist/cli',
    emptyOutDir: mode !== 'launch',
    license: mode !== 'launch' && { fileName: 'licenses.md' },
    rolldownOptions: {
      output: {
        format: 'cjs',
        dynamicImportInCjs: false,
        comments: false,
        ...(mode === 'launch' ? { entryFileNames: 'prudent.cjs' } : chunks),
      },
    },
  },
}));
