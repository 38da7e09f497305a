import assert from 'node:assert/strict';
import fc from 'fast-check';
import { buildBinary } from '../../src/analysis/binary';
import { locatedFindings, Session } from '../../src/analysis/session';
import { builtInBindings } from '../../src/bindings/library';
import { renderDiagram } from '../../src/diagram/render';
import { ReviewRefusal } from '../../src/review/limits';
import { builtInFiles } from '../../src/source/built-in';
import { memoryHost } from '../../src/source/memory-host';
import { SourceFile } from '../../src/source/source-file';
import { mailOf, quoted, DTS } from '../review/mails';
import { consumer, edit, reviewOf, TREE } from '../review/tree';
import { code, irqMap, pruElf, resourceTable, VDEV, vendorResource } from '../support/pru-elf';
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

const image = pruElf({
  segments: [code(8), { address: 0x100, bytes: [16, 2, 17, 0] }],
  map: irqMap([17, 0, 0]),
  table: resourceTable(VDEV, vendorResource([0, 0xff, 3], 2, 0x100, 0)),
});
const imageSession = sessionWith('&pru0 { firmware-name = "a"; };');

const mail = mailOf(
  '[PATCH 1/1] Add a rival',
  edit(`${DTS}/meter.dts`, '\tsampler', `${consumer('rival', 'pru1_0')}\n\tsampler`),
);
const mangledMail = fc
  .tuple(fc.constantFrom(mail, quoted(mail)), fc.array(textEdit, { maxLength: 4 }))
  .map(([text, edits]) => edits.reduce(edited, text));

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
  'a mangled firmware image is refused if, and only if, it is damaged': fc.asyncProperty(
    mangledBytes([image]),
    fc.constantFrom('mainline', 'ti'),
    async (bytes, kernel) => {
      imageSession.files.set('a', bytes);
      const { findings, model } = await imageSession.analyse({ board, firmware: { a: 'a' }, kernel });
      const refused = findings.some(({ rule }) => rule === 'firmware/not-pru-elf');
      assert.equal(refused, model.subsystems[0].cores[0].image.damage !== undefined);
    },
  ),
  'a mangled patch is reviewed or refused': fc.asyncProperty(mangledMail, fc.constantFrom(TREE, null), (text, tree) =>
    reviewOf(text, tree).then(
      ({ patches }) => patches.length > 0,
      (error) => assert.ok(error instanceof ReviewRefusal, error.stack),
    ),
  ),
};
