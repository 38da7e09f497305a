// Installs the dependencies and builds, each only if it is out of date. It must itself need no dependency.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const BUILD_INPUTS = [
  'src',
  'built-in',
  'schemas',
  'examples',
  'public',
  'index.html',
  'vite.config.ts',
  'vite.cli.config.ts',
  'package.json',
  'package-lock.json',
];

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Prudent needs Node 20.19 or later, and this is ${process.versions.node}.`);
  process.exit(2);
}

function digestOf(paths) {
  const hash = createHash('sha256');
  const add = (path) => {
    if (!statSync(path).isDirectory()) return hash.update(path).update(readFileSync(path));
    for (const name of readdirSync(path).sort()) add(join(path, name));
  };
  paths.filter((path) => existsSync(path)).forEach(add);
  return hash.digest('hex');
}

function refresh(stamp, inputs, command) {
  const digest = digestOf(inputs);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  console.log(`> ${command}`);
  const { status } = spawnSync(command, { stdio: 'inherit', shell: true });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, digest);
}

refresh('node_modules/.installed', ['package-lock.json'], 'npm ci --ignore-scripts --include=dev --no-audit --no-fund');
refresh('dist/.built', BUILD_INPUTS, 'npm run build');
