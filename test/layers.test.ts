import { dirname, relative } from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

async function refusals(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ ruleId }) => ruleId).filter((id) => id !== '@typescript-eslint/no-unused-vars');
}

const FORMS = {
  static: (to) => `import { a } from '${to}';`,
  dynamic: (to) => `void import('${to}');`,
  export: (to) => `export * from '${to}';`,
  url: (to) => `new Worker(new URL('${to}.ts', import.meta.url));`,
};
const pathTo = (from, to) => `./${relative(`src/${dirname(from)}`, `src/${to}`)}`;

test.each([
  ['app/features/tree/a.ts', 'app/workbench/plugins', 'app/features/review/state'],
  ['app/workspace/storage/a.ts', 'app/base/keys', 'app/editor/models'],
  ['app/base/a.ts', 'source/words', 'app/workspace/store'],
  ['app/engine/a.ts', 'analysis/session', 'app/features/review/state'],
  ['app/shell/a.ts', 'app/features/review/state', 'cli/disk'],
  ['app/features/tree/a.ts', 'analysis/model-reading', 'pru/mux'],
  ['cli/a.ts', 'targets/socs', 'pru/mux'],
  ['pru/a.ts', 'targets/socs', 'rules/check'],
  ['pru/a.ts', 'dts/tree', '../built-in/socs/am64x/facts'],
  ['rules/eth/a.ts', 'rules/helpers/places', 'rules/pru/lists'],
  ['rules/helpers/a.ts', 'rules/rule', 'rules/pru/lists'],
])('%s may import %s, and in no way %s', async (from, allowed, refused) => {
  for (const form of Object.values(FORMS)) {
    expect(await refusals(`src/${from}`, form(pathTo(from, allowed)))).toEqual([]);
    expect(await refusals(`src/${from}`, form(pathTo(from, refused)))).toEqual(['boundaries/dependencies']);
  }
});

test('a shell may take the core’s types, but a feature not even another’s', async () => {
  const typeFrom = (to) => refusals('src/app/features/tree/a.ts', `import type { A } from '${to}';`);
  expect(await typeFrom('../../../pru/model')).toEqual([]);
  expect(await typeFrom('../review/state')).toEqual(['boundaries/dependencies']);
});

test.each(['src/a.ts', 'src/new/a.ts', 'src/app/a.ts', 'src/app/new/a.tsx', 'src/app/features/a.ts'])(
  '%s is in no layer, and fails',
  async (path) => expect(await refusals(path, 'export {};')).toEqual(['boundaries/no-unknown-files']),
);

test.each([
  ["const a = soc === 'am64x';", 'src/targets/a.ts'],
  ['const a = SOC_FACTS.k2g;', 'src/targets/a.ts'],
  ["const a = options.kernel !== 'mainline';", 'src/targets/a.ts'],
  ["switch (kernel) { case 'ti': }", 'src/targets/a.ts'],
  ["void import('node:fs');", 'src/cli/a.ts'],
  ["import { a } from 'fs/promises';", 'src/cli/a.ts'],
  ["import { a } from 'monaco-editor/editor';", 'src/app/editor/a.ts'],
  ["const a = import.meta.glob('../*/plugin.ts');", 'src/app/shell/features.ts'],
])('%s is for %s alone', async (code, home) => {
  expect(await refusals(home, code)).toEqual([]);
  for (const other of ['src/rules/pru/a.ts', 'src/app/workspace/a.ts']) {
    expect(await refusals(other, code)).toEqual(['no-restricted-syntax']);
  }
});

test('an import whose name is computed is refused', async () => {
  expect(await refusals('src/cli/a.ts', 'void import(`../${name}`);')).toEqual(['no-restricted-syntax']);
});
