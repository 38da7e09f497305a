import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith } from '../cli/support';
import { pruBoards } from './corpus';

const npm = (args, cwd) => execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** From a copy of the checkout, since packing builds anew under any test that is using dist/. */
function packed(folder) {
  execFileSync('git', ['clone', '--quiet', resolve('.'), 'copy'], { cwd: folder });
  npm(['ci', '--ignore-scripts'], join(folder, 'copy'));
  return `./${npm(['pack', '--silent', '--pack-destination', folder], join(folder, 'copy')).trim().split('\n').at(-1)}`;
}

test.each([
  ['npm pack', packed],
  ['a git URL', () => `git+${pathToFileURL(resolve('.'))}`],
])('installed from %s, prudent checks a board and serves the editor', async (_, specifier) => {
  const folder = folderWith({ 'package.json': '{}' });
  npm(['install', specifier(folder)], folder);
  const prudent = join(folder, 'node_modules/.bin/prudent');
  const board = pruBoards.find((path) => path.endsWith('k3-am642-evm.dts'));
  expect(execFileSync(prudent, ['check', board], { cwd: folder, encoding: 'utf8' })).not.toMatch(/error|warning/);

  const server = spawn(prudent, ['--port', '0'], { cwd: folder });
  onTestFinished(() => void server.kill());
  const [url] = /http:\S+/.exec(String(await once(server.stdout, 'data')));
  const [, script] = /src="([^"]+\.js)"/.exec(await (await fetch(url)).text());
  expect((await fetch(new URL(script, url))).headers.get('content-type')).toContain('javascript');
});
