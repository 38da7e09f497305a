import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// Data flows down this list: a folder imports only from those before it.
const CORE = ['source', 'targets', 'dts', 'bindings', 'pru', 'rules', 'language', 'review', 'analysis', 'diagram'];
const SHELLS = ['cli', 'app'];
const BEHIND_ANALYSIS = ['dts', 'bindings', 'rules', 'language', 'review'];

const anyOf = (folders, levels = '+') => `^(\\.\\./)${levels}(${folders.join('|')})/`;
const noNode = { regex: '^node:', message: 'Only cli/ uses Node’s modules.' };
const restrict = (patterns) => ({ '@typescript-eslint/no-restricted-imports': ['error', { patterns }] });

const coreLayers = CORE.map((folder, index) => ({
  files: [`src/${folder}/**`],
  rules: {
    ...restrict([
      noNode,
      { regex: anyOf([...CORE.slice(index + 1), ...SHELLS]), message: 'This import runs against the data flow.' },
    ]),
    'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'process', 'Buffer', 'fetch'],
  },
}));

// A feature of the page may share its name with a folder of the core, so these count the way up to src/.
const shellLayers = SHELLS.flatMap((folder) =>
  [1, 2, 3].map((depth) => ({
    files: [`src/${folder}/${'*/'.repeat(depth - 1)}*.{ts,tsx}`],
    rules: restrict([
      ...(folder === 'app' ? [noNode] : []),
      {
        regex: anyOf(
          SHELLS.filter((other) => other !== folder),
          `{${depth}}`,
        ),
        message: 'The page and the command share the core only.',
      },
      {
        regex: anyOf(BEHIND_ANALYSIS, `{${depth}}`),
        allowTypeImports: true,
        message: 'Reach the core through analysis/.',
      },
    ]),
  })),
);

export default defineConfig(
  { ignores: ['dist', '.cache', 'test-results'] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } }, rules: { eqeqeq: 'error' } },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  { files: ['src/app/**'], extends: [reactHooks.configs.flat.recommended] },
  coreLayers,
  shellLayers,
);
