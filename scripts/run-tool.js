// Bundles one of the project's TypeScript tools and runs it: node scripts/run-tool.js ENTRY [ARGUMENTS...]
import { spawnSync } from 'node:child_process';
import { basename, dirname, join } from 'node:path';
import { build } from 'vite';

const [entry, ...rest] = process.argv.slice(2);
const outDir = join('.cache', basename(dirname(entry)));
await build({
  configFile: false,
  publicDir: false,
  logLevel: 'warn',
  build: { ssr: entry, outDir, target: 'node20' },
});

// npm runs scripts from the project's root, but relative paths mean those of the folder it was called in.
const script = join(process.cwd(), outDir, basename(entry).replace(/\.ts$/, '.js'));
const env = { ...process.env, PRUDENT_ROOT: process.cwd() };
const { status } = spawnSync(process.execPath, ['--expose-gc', script, ...rest], {
  stdio: 'inherit',
  cwd: process.env.INIT_CWD,
  env,
});
process.exitCode = status ?? 1;
