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

/** Writes the service worker, with the list of the files that it keeps for offline use. */
const serviceWorker: Plugin = {
  name: 'service-worker',
  writeBundle({ dir = '' }) {
    const paths = readdirSync(dir, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && entry.name !== 'service-worker.js')
      .map((entry) => join(entry.parentPath, entry.name));
    const version = paths.reduce((hash, path) => hash.update(readFileSync(path)), createHash('sha256')).digest('hex');
    const files = paths.map((path) => relative(dir, path).replaceAll('\\', '/').replace('index.html', './'));
    const code = readFileSync(join(import.meta.dirname, 'src/app/frame/service-worker.js'), 'utf8');
    writeFileSync(join(dir, 'service-worker.js'), `const BUILD = ${JSON.stringify({ version, files })};\n${code}`);
  },
};

export default defineConfig({
  base: './',
  plugins: [react(), contentSecurityPolicy, serviceWorker],
  worker: { format: 'es' },
  build: {
    outDir: 'dist/app',
    target: 'es2023',
    modulePreload: { polyfill: false },
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
    license: { fileName: 'licenses.md' },
  },
});
