import { readFileSync } from 'node:fs';
import { afterEach, expect, test } from 'vitest';
import { builtInFiles } from '../../src/source/built-in';
import { KERNEL_FACTS, KERNEL_NAMES, kernelLike, resolveKernel } from '../../src/targets/kernels';
import { analyseText } from '../support/analyse';

afterEach(() => void Reflect.deleteProperty(KERNEL_FACTS, 'fourth'));
const addKernel = (like, own) =>
  Object.assign(KERNEL_FACTS, { fourth: { ...KERNEL_FACTS[like], title: 'new', ...own } });

const UIO_EXAMPLE = readFileSync('examples/am335x-uio.dts', 'utf8');
const dialectFindings = async (text, options) =>
  (await analyseText(text, options)).findings.filter(({ rule }) => rule === 'dialect/mixed');

test('a chosen kernel is known in full, whatever the tree shows', () => {
  expect(resolveKernel('ti', { interruptCells: 1 })).toMatchObject({ interruptCells: 3, rpmsg: true, uio: true });
});

test('without a choice, a fact is known only where the kernels that suit the tree agree', () => {
  expect(resolveKernel(undefined, { interruptCells: 3 })).toStrictEqual({
    interruptCells: 3,
    coreList: 'ti,prus',
    routes: 'irq-map',
    mailboxes: false,
    upstreamEthernet: true,
  });
  expect(resolveKernel(undefined, { interruptCells: 1 })).toEqual(KERNEL_FACTS['ti-legacy']);
  expect(resolveKernel(undefined)).toEqual({});
  expect(kernelLike({ rpmsg: false, uio: true })).toEqual({});
});

test.each(KERNEL_NAMES)('the bindings that %s names exist', (name) => {
  const { bindingVariant } = KERNEL_FACTS[name];
  const folder = `<built-in>/schemas/${bindingVariant ? `variants/${bindingVariant}/` : ''}`;
  expect([...builtInFiles.keys()]).toContainEqual(expect.stringContaining(folder));
});

test.each([
  ['mainline', false, ['error']],
  ['mainline', true, []],
  ['ti', false, ['error']],
  ['ti', true, []],
])('a new kernel like %s, with UIO %s, is judged by what it does', async (like, uio, severities) => {
  addKernel(like, { uio });
  const findings = await dialectFindings(UIO_EXAMPLE, { kernel: 'fourth' });
  expect(findings.map(({ severity }) => severity)).toEqual(severities);
});

test('where the kernels that suit a tree read different core lists, neither list is called wrong', async () => {
  const consumer = '/dts-v1/;\n#include <prudent/am64x.dtsi>\n/ { a { prus = <&pru0_0>; }; };';
  expect(await dialectFindings(consumer, {})).toHaveLength(1);
  addKernel('ti', { coreList: 'prus' });
  expect(await dialectFindings(consumer, {})).toEqual([]);
});
