import assert from 'node:assert/strict';
import fc from 'fast-check';
import { buildBinary } from '../../src/analysis/binary';
import { locatedFindings, Session } from '../../src/analysis/session';
import { builtInBindings } from '../../src/bindings/library';
import { renderDiagram } from '../../src/diagram/render';
import { builtInFiles } from '../../src/source/built-in';
import { memoryHost } from '../../src/source/memory-host';
import { SourceFile } from '../../src/source/source-file';
import { edited, EXAMPLES, mangledBytes, mangledSource, soundSource, textEdit } from './inputs';

const board = 'board.dts';
const sessionWith = (content, bindings?) => new Session(memoryHost(new Map([[board, content]])), bindings);
const blobOf = async (content, symbols = false) =>
  (await buildBinary(sessionWith(content).files, { board }, symbols)).bytes;

/** Analyses and draws it, and checks that every finding lies in a file that was read. */
async function survives(content) {
  const { findings, sources, model } = await sessionWith(content).analyse({ board });
  for (const { at, rule } of findings) {
    assert.ok(
      at.start >= 0 && at.start <= at.end && at.end <= sources.get(at.file).text.length,
      `${rule} lies outside its file`,
    );
  }
  assert.match(renderDiagram(model, findings), /<svg/);
}

/** The same bindings as new files, so that nothing remembered of the old ones applies. */
function unusedBindings() {
  const files = [...builtInFiles.values()].filter(({ path }) => path.endsWith('.yaml') && !path.includes('/variants/'));
  return builtInBindings().withFiles(files.map(({ path, content }) => new SourceFile(path, content)));
}

const blobs = (await Promise.all(EXAMPLES.map((text) => blobOf(text, true)))).filter(Boolean);

export const PROPERTIES = {
  'source → DTB → source → DTB is stable': fc.asyncProperty(soundSource, fc.boolean(), async (source, symbols) => {
    const blob = await blobOf(source, symbols);
    assert.ok(blob);
    assert.deepEqual(await blobOf(blob), blob);
  }),
  'analysis after edits equals a fresh analysis': fc.asyncProperty(
    fc.constantFrom(...EXAMPLES),
    fc.array(textEdit, { minLength: 1, maxLength: 4 }),
    async (example, edits) => {
      const session = sessionWith(example);
      let latest = await session.analyse({ board });
      let text = example;
      for (const edit of edits) {
        session.files.set(board, (text = edited(text, edit)));
        latest = await session.analyse({ board });
      }
      const fresh = await sessionWith(text, unusedBindings()).analyse({ board });
      assert.deepEqual([locatedFindings(latest), latest.model], [locatedFindings(fresh), fresh.model]);
    },
  ),
  'mangled source never throws': fc.asyncProperty(mangledSource, survives),
  'a mangled blob never throws': fc.asyncProperty(mangledBytes(blobs), survives),
};
