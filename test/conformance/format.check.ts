import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildBinary } from '../../src/analysis/binary';
import { diskHost } from '../../src/cli/disk';
import { formatEdits } from '../../src/language/format/format';
import { FileStore } from '../../src/source/file-store';
import { memoryHost } from '../../src/source/memory-host';
import { SourceFile } from '../../src/source/source-file';
import { applyEdits } from '../../src/source/span';
import { CORNER_SOURCES, NEIGHBOURS } from './corner-sources';
import { linux } from './corpus';

const paths = readdirSync(join(linux, 'arch'), { recursive: true })
  .filter((path) => /\.dts[io]?$/.test(path))
  .map((path) => join(linux, 'arch', path));
const written = new FileStore(diskHost);
const format = (text) => applyEdits(text, formatEdits(new SourceFile('board.dts', text)));

/** The corpus with each source changed, and with the times that `__TIMESTAMP__` gives as they were. */
function changed(change) {
  return new FileStore({
    ...diskHost,
    read: (path) => (paths.includes(path) ? change(written.get(path).text) : diskHost.read(path)),
  });
}

test('formatting a second time changes nothing', () => {
  const unsettled = paths.filter((path) => {
    const once = format(written.get(path).text);
    return format(once) !== once;
  });
  expect(paths.length).toBeGreaterThan(400);
  expect(unsettled).toEqual([]);
});

test('the kernel’s K3 files barely change', () => {
  const files = paths.filter((path) => path.includes('/arm64/')).map((path) => written.get(path));
  const lines = files.reduce((sum, { text }) => sum + text.split('\n').length, 0);
  expect(files.flatMap((file) => formatEdits(file)).length / lines).toBeLessThan(0.02);
});

test(
  'every board and overlay keeps its bytes, also when it had lost all indentation',
  { timeout: 600_000 },
  async () => {
    const stores = [changed(format), changed((text) => format(text.replace(/^[ \t]+/gm, '')))];
    for (const board of paths.filter((path) => !path.endsWith('.dtsi'))) {
      const [expected, ...formatted] = await Promise.all(
        [written, ...stores].map((files) => buildBinary(files, { board })),
      );
      expect(expected.bytes, board).toBeDefined();
      for (const { bytes } of formatted) expect(Buffer.compare(bytes, expected.bytes), board).toBe(0);
    }
  },
);

test('the corners of the language keep their bytes', async () => {
  const bytesOf = async (text) => {
    const files = new FileStore(memoryHost(new Map([...Object.entries(NEIGHBOURS), ['board.dts', text]])));
    return (await buildBinary(files, { board: 'board.dts' })).bytes;
  };
  for (const source of CORNER_SOURCES) {
    const expected = await bytesOf(source);
    if (expected) expect.soft(await bytesOf(format(source)), source).toEqual(expected);
  }
});
