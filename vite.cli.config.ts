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
    const env = { ...process.env, PRUDENT_SAVE_BYTECODE: '1', XDG_CACHE_HOME: cache };
    const check = [
      join(dir, 'prudent.cjs'),
      'check',
      'examples/am64x-motor-drive.dts',
      '-',
      '--bindings',
      'schemas/net',
    ];
    for (const format of ['text', 'json']) {
      const input = 'n { ti,prus = <&pru0>, <&pru0>; ti,pruss-gp-mux-sel = <7>; };';
      const { stdout, stderr } = spawnSync(process.execPath, [...check, '--format', format], { env, input });
      if (stdout.length === 0) this.error(`The built command does not run: ${stderr}`);
    }
    rmSync(cache, { recursive: true });
  },
};

// The command is one file with all its dependencies, so an install has nothing else to fetch. `launch` starts it.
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
        codeSplitting: false,
        dynamicImportInCjs: false,
        comments: false,
        entryFileNames: mode === 'launch' ? 'prudent.cjs' : 'program.cjs',
      },
    },
  },
}));
