import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { Comparison } from './kernel/compare';
import { dtcVersion } from './kernel/reference';
import { CORNER_SOURCES, NEIGHBOURS } from './corner-sources';
import { linux } from './corpus';

const folder = mkdtempSync(join(tmpdir(), 'prudent-corners-'));
for (const [name, text] of Object.entries(NEIGHBOURS)) writeFileSync(join(folder, name), text);
afterAll(() => rmSync(folder, { recursive: true }));
const comparison = new Comparison(linux, await dtcVersion());

test.each(CORNER_SOURCES.map((source, index) => [source.replace(/\s+/g, ' '), source, index]))(
  '%s',
  async (_, source, index) => {
    const path = join(folder, `${index}.dts`);
    writeFileSync(path, source);
    const faults = Object.entries(await comparison.source(path)).filter(([, fault]) => fault);
    expect(faults).toEqual([]);
  },
);
