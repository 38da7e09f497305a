import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { loadBindingFolders } from '../../src/analysis/binding-sources';
import { loadBindings } from '../../src/cli/binding-loader';
import { board, device, head, storeOf, treeOf } from '../bindings/support';

let root;

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'prudent-bindings-'));
  vi.stubEnv('XDG_CACHE_HOME', join(root, 'cache'));
});

afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(root, { recursive: true });
});

function write(path, text) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}

const requiring = (name) => device('', `required: [${name}]`);
const missingBy = (library) => library.validate(treeOf(board(''))).flatMap(({ property }) => property ?? []);
const missing = async () => missingBy(await loadBindings({ bindingDirs: [join(root, 'own')] }));
const cacheFile = () =>
  readdirSync(join(root, 'cache/prudent'))
    .map((name) => join(root, 'cache/prudent', name))
    .find((path) => readFileSync(path).includes('dev.yaml'));

test('the cache is reused, and follows changed and removed files', async () => {
  write('own/a/dev.yaml', requiring('one'));
  expect(await missing()).toEqual(['one']);
  const written = statSync(cacheFile()).ino;
  expect(await missing()).toEqual(['one']);
  expect(statSync(cacheFile()).ino).toBe(written);

  write('own/a/dev.yaml', requiring('three'));
  expect(await missing()).toEqual(['three']);
  rmSync(join(root, 'own/a/dev.yaml'));
  expect(await missing()).toEqual([]);
});

test('a damaged or unwritable cache changes no answer', async () => {
  write('own/dev.yaml', requiring('one'));
  await missing();
  const sound = readFileSync(cacheFile(), 'latin1');
  const damages = [
    '',
    sound.slice(0, -9),
    sound.replaceAll('"one"', '"two"'),
    sound.replace('compatible ', 'compatibel '),
  ];
  for (const damaged of damages) {
    expect(damaged).not.toBe(sound);
    writeFileSync(cacheFile(), damaged, 'latin1');
    expect(await missing()).toEqual(['one']);
  }
  vi.stubEnv('XDG_CACHE_HOME', join(root, 'own/dev.yaml'));
  expect(await missing()).toEqual(['one']);
});

test('a cached binding that a later folder replaces no longer gives types or is chosen', async () => {
  write('own/dev.yaml', device('  acme,size: { $ref: /schemas/types.yaml#/definitions/string }', 'required: [one]'));
  write('newer/dev.yaml', device('  acme,size: { $ref: /schemas/types.yaml#/definitions/uint32 }', 'required: [two]'));
  for (const run of ['first', 'cached']) {
    const library = await loadBindings({ bindingDirs: [join(root, 'own'), join(root, 'newer')] });
    expect(missingBy(library), run).toEqual(['two']);
    expect(library.catalog.types.typeOf('acme,size').types, run).toEqual(['uint32']);
  }
});

test('a link that loops and other YAML do no harm', async () => {
  write('own/dev.yaml', requiring('one'));
  write('own/settings.yaml', 'colour: blue');
  symlinkSync('.', join(root, 'own/again'));
  const library = await loadBindings({ bindingDirs: [join(root, 'own')] });
  expect(library.validate(treeOf(board('')))).toMatchObject([{ property: 'one' }]);
});

test('an installed dt-schema is found for a kernel’s bindings, unless it is outdated', async () => {
  write('linux/Documentation/devicetree/bindings/dev.yaml', device('', 'allOf: [$ref: /schemas/base.yaml#]'));
  for (const [prefix, type] of [
    ['old', 'array'],
    ['new', 'integer'],
  ]) {
    const schemas = `${prefix}/lib/python3.12/site-packages/dtschema/schemas`;
    write(`${prefix}/bin/dt-validate`, '');
    write(`${schemas}/dt-core.yaml`, head('dt-core.yaml'));
    write(`${schemas}/types.yaml`, `${head('types.yaml')}definitions: { uint32: { type: ${type} } }`);
    write(`${schemas}/base.yaml`, `${head('base.yaml')}required: [${prefix}]`);
  }
  vi.stubEnv('PYTHONPATH', '');
  vi.stubEnv('PATH', `${join(root, 'old/bin')}:${join(root, 'new/bin')}`);
  expect(missingBy(await loadBindings({ linux: join(root, 'linux') }))).toEqual(['new']);
});

test('folders load from a file store with progress, the later over the earlier', async () => {
  const onProgress = vi.fn();
  const files = storeOf({ 'z/dev.yaml': requiring('one'), 'a/dev.yaml': requiring('two'), 'a/notes.txt': '' });
  expect(missingBy(await loadBindingFolders(files, ['z', 'a'], { onProgress }))).toEqual(['two']);
  expect(onProgress.mock.calls).toEqual([
    [0, 2],
    [2, 2],
  ]);
});
