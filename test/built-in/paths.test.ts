import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { builtInFiles } from '../../src/source/built-in';
import { SOC_NAMES } from '../../src/targets/socs';

const RELEASED_SOCS = ['am335x', 'am437x', 'am57xx', 'k2g', 'am62x', 'am64x', 'am65x', 'j721e'];

test('every folder of built-in/socs is a SoC that can be chosen', () => {
  expect(readdirSync('built-in/socs').sort()).toEqual(SOC_NAMES.toSorted());
});

// Stored workspaces have these open, and reports name them.
test.each(RELEASED_SOCS)('the files of %s keep their paths', (soc) => {
  for (const form of ['', 'surroundings/', ...(soc === 'am62x' ? [] : ['ti-legacy/'])]) {
    const guard = `PRUDENT_${form}${soc}_DTSI`.replace(/[/-]/g, '_').toUpperCase();
    expect(builtInFiles.get(`<built-in>/socs/${form}${soc}.dtsi`).text).toContain(`#ifndef ${guard}`);
  }
});

test.each(['am33xx', 'am43xx', 'dra', 'keystone'])('the pad header %s.h keeps its path', (name) => {
  expect(builtInFiles.get(`<built-in>/include/dt-bindings/pinctrl/${name}.h`).text).toContain('IOPAD');
});

test('no two files share a path', () => {
  const files = ['built-in', 'schemas'].flatMap((folder) => readdirSync(folder, { recursive: true }));
  expect(builtInFiles.size).toBe(files.filter((path) => /\.(dtsi|h|yaml)$/.test(String(path))).length);
});
