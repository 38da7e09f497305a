import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';

// Monaco writes style elements, so styles may be inline. Scripts may not, and nothing may connect anywhere.
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self'",
  "img-src 'self' data: blob:",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [{ tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY } }],
};

/** As a chunk of the page's build, Monaco's worker shares its code with the editor. Built apart, it repeats 90 kB. */
const sharedEditorWorker: Plugin = {
  name: 'shared-editor-worker',
  apply: 'build',
  enforce: 'pre',
  load: {
    filter: { id: /editor\.worker\.js\?worker&url$/ },
    handler(id) {
      const chunk = this.emitFile({ type: 'chunk', id: id.replace(/\?.*/, ''), name: 'editor-worker' });
      return `export default import.meta.ROLLUP_FILE_URL_${chunk};`;
    },
  },
};

const LICENCES = 'licenses.md';
const FONTS = ['@fontsource-variable/inter', '@fontsource-variable/jetbrains-mono'];
const workerPackages = new Set<string>();

const noteWorkerPackages: Plugin = {
  name: 'note-worker-packages',
  renderChunk(_, { moduleIds }) {
    for (const id of moduleIds) {
      const [, name] = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id) ?? [];
      if (name) workerPackages.add(name);
    }
  },
};

function licenceOf(name: string): string {
  const folder = join(import.meta.dirname, 'node_modules', name);
  const { version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder).filter((file) => /^(licen[cs]e|copying)/i.test(file));
  return [
    `\n## ${name} - ${version} (${license})\n`,
    ...texts.map((file) => readFileSync(join(folder, file), 'utf8')),
  ].join('\n');
}

/** Vite lists the packages of the page's own scripts. This adds the workers', the fonts, and what Monaco embeds. */
const otherLicences: Plugin = {
  name: 'other-licences',
  writeBundle({ dir = '' }, bundle) {
    if (!bundle[LICENCES]) return;
    const listed = readFileSync(join(dir, LICENCES), 'utf8');
    const missing = [...workerPackages, ...FONTS].filter((name) => !listed.includes(`## ${name} - `)).sort();
    const embedded = readFileSync(
      join(import.meta.dirname, 'node_modules/monaco-editor/ThirdPartyNotices.txt'),
      'utf8',
    );
    writeFileSync(
      join(dir, LICENCES),
      [listed, ...missing.map(licenceOf), `\n## Inside monaco-editor\n\n${embedded}`].join(''),
    );
  },
};

/** Writes the service worker, with the list of the files that it keeps for offline use. */
const serviceWorker: Plugin = {
  name: 'service-worker',
  writeBundle({ dir = '' }) {
    const paths = readdirSync(dir, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && entry.name !== 'service-worker.js')
      .map((entry) => join(entry.parentPath, entry.name));
    const version = paths.reduce((hash, path) => hash.update(readFileSync(path)), createHash('sha256')).digest('hex');
    const files = paths.map((path) => relative(dir, path).replaceAll('\\', '/').replace('index.html', './'));
    const code = readFileSync(join(import.meta.dirname, 'src/app/shell/service-worker.js'), 'utf8');
    writeFileSync(join(dir, 'service-worker.js'), `const BUILD = ${JSON.stringify({ version, files })};\n${code}`);
  },
};

const rolldownOptions = {
  checks: { bundlerTimings: false },
  // Otherwise the first view that reads the model would load, at start-up, all that any other view reads of it.
  treeshake: { moduleSideEffects: [{ test: /\/src\/(?:pru\/|analysis\/model-reading)/, sideEffects: false }] },
};

export default defineConfig({
  base: './',
  plugins: [react(), contentSecurityPolicy, sharedEditorWorker, otherLicences, serviceWorker],
  worker: { format: 'es', rolldownOptions, plugins: () => [noteWorkerPackages] },
  build: {
    outDir: 'dist/app',
    target: 'es2023',
    rolldownOptions,
    modulePreload: { polyfill: false },
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
    license: { fileName: LICENCES },
  },
});
