import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { seedInFragment, shareFragment } from '../../../../src/app/workspace/storage/share-link';
import { exportZip, importZip } from '../../../../src/app/workspace/storage/zip';
import { bytesOf, workspaceFrom } from '../../../../src/app/workspace/workspace';

const fixture = (name) => new Uint8Array(readFileSync(new URL(`fixtures/${name}`, import.meta.url)));
const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])));
const linkOf = (json) => `#share=1.${gzipSync(json).toString('base64url')}`;

function expectDrive(seed) {
  const { name, options, files } = workspaceFrom(seed);
  expect(name).toBe('Drive');
  expect(options).toEqual({ board: 'board.dts', overlays: ['cape.dtso'], kernel: 'ti' });
  expect(Object.fromEntries(files)).toEqual({
    'board.dts': '// Größe\n',
    'cape.dtso': '/plugin/;\n',
    'firmware/pru.elf': strToU8('\x7fELF'),
  });
}

describe('a zip', () => {
  test('of version 1 opens, and its files keep their encoding when edited and exported', () => {
    const seed = importZip('drive.zip', fixture('workspace-1.zip'));
    expectDrive(seed);
    expectDrive(importZip('again.zip', exportZip(seed)));
    const edited = { ...workspaceFrom(seed), files: new Map([['board.dts', 'ö\n']]) };
    expect([...bytesOf(edited, 'board.dts')]).toEqual([0xf6, 13, 10]);
  });

  test('with no manifest is checked by its first board, with its firmware', () => {
    const seed = importZip('cape.zip', zipOf({ 'a.dtsi': '', 'src/b.dts': '', 'out/pru.elf': '\x7fELF' }));
    expect(seed).toMatchObject({
      name: 'cape',
      options: { board: 'src/b.dts', firmware: { '*/pru.elf': 'out/pru.elf' } },
    });
  });

  test('that was packed again inside a folder keeps its manifest', () => {
    const manifest = '{"version":1,"options":{"board":"b.dts"}}';
    const seed = importZip('x.zip', zipOf({ 'x/prudent-workspace.json': manifest, 'x/b.dts': '' }));
    expect([seed.options.board, Object.keys(seed.files)]).toEqual(['b.dts', ['b.dts']]);
  });

  test.each([
    ['is damaged', fixture('workspace-1.zip').slice(0, 100)],
    ['holds no device-tree files', zipOf({ 'a.txt': '' })],
    ['outside the workspace: ../a.dts', zipOf({ '../a.dts': '' })],
    ['newer Prudent', zipOf({ 'prudent-workspace.json': '{"version":2}' })],
    ['limit of 5000 files', zipOf(Object.fromEntries(Array.from({ length: 5001 }, (_, n) => [`${n}.dts`, ''])))],
  ])('is refused: %s', (reason, bytes) => {
    expect(() => importZip('x.zip', bytes)).toThrow(reason);
  });

  test('is refused by its declared size, before it is unpacked', () => {
    const bytes = zipSync({ 'a.dts': strToU8('a') }, { level: 0 });
    const sizeAt = Buffer.from(bytes).indexOf('PK\x01\x02') + 24;
    new DataView(bytes.buffer).setUint32(sizeAt, 1 << 30, true);
    expect(() => importZip('x.zip', bytes)).toThrow('limit of 128 MiB');
  });
});

describe('a share link', () => {
  const stored = new TextDecoder().decode(fixture('share-link-1.txt')).trim();

  test('of version 1 opens', async () => {
    expectDrive(await seedInFragment(stored));
  });

  test('carries any text, in characters that no program escapes', async () => {
    const texts = fc.string({ unit: 'grapheme' });
    const roundTrip = fc.asyncProperty(texts, async (text) => {
      const fragment = await shareFragment({ name: 'n', options: { board: 'a.dts' }, files: { 'a.dts': text } });
      expect(fragment).toMatch(/^#share=1\.[\w-]+$/);
      expect((await seedInFragment(fragment)).files).toEqual({ 'a.dts': text });
    });
    await fc.assert(roundTrip, { seed: 1, numRuns: 30 });
  });

  test('loses options of the wrong shape', async () => {
    const options = { board: 7, soc: 'z80', overlays: 'a', defines: ['A', 1], firmware: { a: [] } };
    const seed = await seedInFragment(linkOf(JSON.stringify({ options, files: [] })));
    expect(seed.options).toEqual({ board: '', defines: ['A'] });
  });

  test('is told from other fragments', async () => {
    expect(await seedInFragment('#top')).toBeUndefined();
  });

  test.each([
    ['cut short', stored.slice(0, -9)],
    ['is damaged', linkOf('{"files":[{"path":"a"}]}')],
    ['newer Prudent', stored.replace('=1.', '=2.')],
    ['outside the workspace', linkOf('{"files":[{"path":"<built-in>/socs/am64x.dtsi","text":""}]}')],
    ['16 MiB unpacked', linkOf(' '.repeat(17 << 20))],
  ])('is refused: %s', async (reason, fragment) => {
    await expect(seedInFragment(fragment)).rejects.toThrow(reason);
  });
});
