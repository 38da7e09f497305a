import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { version } from '../../package.json';
import { CLI, folderWith, prudent } from './support';

const consumer = (name, more = '') => `${name} {\n\tti,prus = <&pru0_0>;\n${more}};\n`;
const CLEAN = `/dts-v1/;\n#include <prudent/am64x.dtsi>\n/ {\n${consumer('one')}};\n`;
const CLASH = consumer('one') + consumer('two');

test('--version and --help succeed', () => {
  expect(prudent(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(prudent(['check', '--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('--overlay') });
});

test.each([
  [['chekc', 'a.dts'], 'Did you mean check?'],
  [['check', 'none.dts'], 'cannot read none.dts'],
  [['check', '-', '--soc', 'am99'], 'am335x'],
  [['check', '-', '--linux', '.'], 'not the top of a kernel tree'],
  [['compile', '-'], '--output'],
])('%j cannot be done, and says why', (args, reason) => {
  expect(prudent(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(reason) });
});

test('check prints the line, the related place and the advice, with no colour in a pipe', () => {
  const { status, stdout } = prudent(['check', '-'], { input: CLASH, env: { CI: 'true', FORCE_COLOR: '1' } });
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^<stdin>:5:13: error\[pru\/already-claimed\]: .*\n {4}5 \| {5}ti,prus = <&pru0_0>;\n {6}\| {16}\^{7}\n {2}<stdin>:2:13: /,
  );
  expect(stdout).not.toContain('\x1b');
});

test("users' text cannot steer the terminal", () => {
  expect(prudent(['check', '-'], { input: '#error \x1b[2J\u202e\n' }).stdout).toContain('#error \ufffd[2J\ufffd');
});

test('JSON and SARIF give the same place', () => {
  const cwd = folderWith({ 'my board.dtsi': CLASH });
  const printed = (format) => JSON.parse(prudent(['check', 'my board.dtsi', '--format', format], { cwd }).stdout);
  const place = { file: 'my board.dtsi', line: 5, column: 13, endLine: 5, endColumn: 20 };
  expect(printed('json').findings[0]).toMatchObject({
    ...place,
    severity: 'error',
    board: 'my board.dtsi',
    node: '/two',
    property: 'ti,prus',
    related: [{ line: 2 }],
  });
  const [run] = printed('sarif').runs;
  expect(run.results[0].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: 'my%20board.dtsi' },
    region: { startLine: 5, startColumn: 13, endLine: 5, endColumn: 20 },
  });
  expect(run.tool.driver.rules[run.results[0].ruleIndex]).toMatchObject({
    id: 'pru/already-claimed',
    shortDescription: expect.anything(),
  });
});

test('many boards are checked on several threads and reported in order', () => {
  const names = Array.from({ length: 30 }, (_, index) => `${index}.dtsi`);
  const cwd = folderWith(Object.fromEntries(names.map((name) => [name, CLASH])));
  const { findings } = JSON.parse(prudent(['check', ...names, '--format', 'json'], { cwd }).stdout);
  expect(findings.filter(({ severity }) => severity === 'error').map(({ board }) => board)).toEqual(names);
});

test.each([
  ['arch/arm64/boot/dts/ti/b.dts', 'include/dt-bindings/x.h'],
  ['src/arm/overlays/b.dts', 'include/dt-bindings/x.h'],
])('%s finds the headers of the tree around it', (board, header) => {
  const cwd = folderWith({
    [board]: '/dts-v1/;\n#include <dt-bindings/x.h>\n/ { a = <X Y>; };',
    [header]: '#define X 1',
  });
  expect(prudent(['check', board, '-DY=2'], { cwd })).toMatchObject({ status: 0, stdout: 'No problems in 1 file.\n' });
});

test('compile writes a blob that check reads, and nothing for a faulty source', () => {
  const cwd = folderWith({ 'good.dts': CLEAN, 'fragment.dtsi': consumer('one') });
  expect(prudent(['compile', 'good.dts', '-@', '-o', 'good.dtb'], { cwd }).status).toBe(0);
  expect(readFileSync(join(cwd, 'good.dtb')).includes('__symbols__')).toBe(true);
  expect(prudent(['check', 'good.dtb'], { cwd }).status).toBe(0);
  expect(prudent(['compile', 'fragment.dtsi', '-o', 'bad.dtb'], { cwd }).status).toBe(1);
  expect(existsSync(join(cwd, 'bad.dtb'))).toBe(false);
  expect(prudent(['compile', 'fragment.dtsi', '--soc', 'am64x', '-o', 'on-soc.dtb'], { cwd }).status).toBe(0);
});

test('diagram draws the cores', () => {
  expect(prudent(['diagram', '-', '-o', '-'], { input: CLEAN })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/<svg[^]*pru0_0/),
  });
});

test('input past a limit is refused', () => {
  expect(prudent(['check', '-'], { input: 'n {'.repeat(999) })).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('limit of 128'),
  });
});

test('serve gives the page on the loopback address, and refuses a port in use', async () => {
  const server = spawn(process.execPath, [CLI, '--port', '0']);
  onTestFinished(() => void server.kill());
  const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, 'data')));
  expect(await (await fetch(url)).text()).toContain('<title>Prudent');
  expect((await fetch(`${url}..%2fcli%2fprudent.cjs`)).status).toBe(404);
  expect(prudent(['serve', '--port', port])).toMatchObject({ status: 2, stderr: expect.stringContaining('in use') });
});
