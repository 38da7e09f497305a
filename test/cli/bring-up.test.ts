import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { firmwareIn } from '../../src/cli/firmware-files';
import { code, pruElf } from '../support/pru-elf';
import { folderWith, prudent } from './support';

const FILES = {
  'a.dtsi': 'a {\n\tti,prus = <&pru0>;\n\tfirmware-name = "pru/a.elf";\n};\n',
  'fw/pru/a.elf': pruElf({ segments: [code(10240)] }),
};
const LOG =
  '[   9.1] remoteproc remoteproc1: bad phdr da 0x0 mem 0x2800\n[   9.2] remoteproc remoteproc1: Boot failed: -22\n';

test('log leads from standard input to the line', () => {
  const args = ['log', '-', 'a.dtsi', '--soc', 'am335x', '--firmware', 'fw'];
  const options = { cwd: folderWith(FILES), input: LOG };
  const { status, stdout } = prudent(args, options);
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^line 1: remoteproc .*\n {2}A segment of .*\n {2}a\.dtsi:3:18: error\[firmware\/does-not-fit\]/,
  );
  expect(JSON.parse(prudent([...args, '--format', 'json'], options).stdout)).toMatchObject({
    messages: [{ line: 1, rules: ['firmware/does-not-fit'], findings: [{ file: 'a.dtsi', line: 3 }] }],
  });
});

test('a log with nothing known is no error, and a missing one is a failure', () => {
  expect(prudent(['log', '-'], { input: 'Booting Linux\n' })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('No known message'),
  });
  expect(prudent(['log', 'absent.log'])).toMatchObject({ status: 2, stderr: expect.stringContaining('absent.log') });
});

test('explain gives a rule, a family, or the name that was meant', () => {
  expect(prudent(['explain', 'pru/mux-slice']).stdout).toMatch(
    /^pru\/mux-slice \(error\)\n {2}Cores of one slice[^]*GP_MUX_SEL/,
  );
  expect(prudent(['explain', 'eth']).stdout.match(/^eth\//gm)).toHaveLength(4);
  expect(prudent(['explain', 'mux-slice'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean pru/mux-slice?'),
  });
});

test('a firmware folder’s links are followed, but not round a loop', async () => {
  const folder = join(folderWith(FILES), 'fw');
  symlinkSync('pru/a.elf', join(folder, 'am335x-pru0-fw'));
  symlinkSync('..', join(folder, 'pru/up'));
  symlinkSync('nowhere', join(folder, 'dangling'));
  expect(Object.keys(await firmwareIn(folder)).sort()).toEqual(['am335x-pru0-fw', 'pru/a.elf']);
});
