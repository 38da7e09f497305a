// The service as an editor of any kind uses it, with no page and no worker.
import { describe, expect, test } from 'vitest';
import { MOVED_ON, queriesOf } from '../../src/analysis/workspace/asking';
import { WorkspaceService } from '../../src/analysis/workspace/service';
import { memoryHost } from '../../src/source/memory-host';
import { applyEdits } from '../../src/source/span';
import { device } from '../bindings/support';
import { diffOf, DTS } from '../review/mails';
import { board } from '../rules/marked';

const consumer = (name, core) => `/ { ${name} { ti,prus = <&${core}>; }; };`;
const CLEAN = board('am335x', consumer('a', 'pru0'));
const CLASH = `${CLEAN}${consumer('b', 'pru0')}\n`;
const options = { board: 'board.dts' };
const KERNEL = { name: 'linux', role: 'kernel', connected: true } as const;

function open(files = {}, folders = []) {
  const disk = new Map(Object.entries(files));
  const service = new WorkspaceService(memoryHost(disk), folders);
  const write = (path, text, given = options) => service.update({ files: new Map([[path, text]]), options: given });
  return { disk, service, write, about: (topic) => queriesOf(service, topic) };
}

const rulesOf = ({ findings }) => findings.map(({ rule }) => rule);

test('the editor’s text lies over the disk’s, which is read again once that is taken away', async () => {
  const { disk, service, write } = open({ 'board.dts': CLEAN });
  expect(rulesOf(await service.update({ options }))).toEqual([]);
  expect(rulesOf(await write('board.dts', CLASH))).toEqual(['pru/already-claimed']);
  disk.set('board.dts', board('am335x', consumer('a', 'pruss')));
  expect(rulesOf(await write('board.dts', undefined))).toEqual(['pru/not-a-core']);
});

test('changes are checked in order, and a query waits for them', async () => {
  const { write, about } = open();
  const results = [write('board.dts', CLASH), write('board.dts', CLEAN)];
  const uses = await about('language').references('board.dts', CLEAN.indexOf('pru0'));
  expect(uses.filter(({ file }) => file === 'board.dts')).toHaveLength(1);
  expect((await Promise.all(results)).map(rulesOf)).toEqual([['pru/already-claimed'], []]);
});

test('without a board there is no result, and only the queries on text have answers', async () => {
  const { write, about } = open();
  expect(await write('a.dtsi', 'n { };', { board: '' })).toBeUndefined();
  expect(await about('language').outline('a.dtsi')).toMatchObject([{ name: 'n' }]);
  expect(await about('language').hover('a.dtsi', 0)).toBeUndefined();
  await expect(about('language').unheardOf()).rejects.toThrow('There is no query language.unheardOf');
});

test('bindings apply in layers: built in, the folders’ once loaded, then the edited', async () => {
  const path = 'linux/Documentation/devicetree/bindings/dev.yaml';
  const { service, write } = open(
    {
      [path]: device('', 'required: [reg]\nadditionalProperties: true'),
      'board.dts': board('am335x', '/ { dev { compatible = "acme,dev"; }; };'),
    },
    [KERNEL],
  );
  const outcome = (result) => [result.bindingSummary, rulesOf(result).includes('binding/missing-property')];
  expect(outcome(await service.update({ options }))).toEqual(['the built-in PRU bindings', false]);
  await service.loadBindings();
  expect(outcome(await service.update({ options }))).toEqual(['the built-in bindings and those of linux', true]);
  expect(outcome(await service.update({ options, builtInBindingsOnly: true }))).toEqual([
    'the built-in PRU bindings',
    false,
  ]);
  expect(outcome(await write(path, device()))).toEqual([
    'the built-in bindings and those of linux and this workspace',
    false,
  ]);
});

describe('quick fixes', () => {
  const END = CLASH.length - 1;

  test('those of the cursor’s line are offered, and each plans an edit that ends its finding', async () => {
    const { write, about } = open();
    await write('board.dts', CLASH);
    expect(await about('quickFixes').at('board.dts', 0, 0)).toEqual([]);
    expect(await about('quickFixes').at('board.dts', END + 1, END + 1)).toEqual([]);
    const offers = await about('quickFixes').at('board.dts', END, END);
    expect(offers.map(({ title, preferred }) => [title, !!preferred])).toEqual([
      ['Use pru1', true],
      ['Disable a', false],
      ['Silence pru/already-claimed here', false],
    ]);
    for (const { fix, rule, at } of offers) {
      await write('board.dts', CLASH);
      const { edits } = await (fix ? about('edits').planFix(fix) : about('edits').planSilence(rule, at));
      expect(rulesOf(await write('board.dts', applyEdits(CLASH, edits)))).toEqual([]);
    }
  });

  test('one that the text no longer offers is refused', async () => {
    const { write, about } = open();
    await write('board.dts', CLASH);
    const [{ fix }, , { rule, at }] = await about('quickFixes').at('board.dts', END, END);
    await write('board.dts', CLEAN);
    expect(await about('edits').planFix(fix)).toEqual({ refusal: MOVED_ON });
    expect(await about('edits').planSilence(rule, at)).toEqual({ refusal: MOVED_ON });
  });

  test('of two with one title on a line, the one under the cursor is offered', async () => {
    const text = board(
      'am335x',
      '/ { a { ti,prus = <&pru0>; firmware-name = "/x"; }; b { ti,prus = <&pru1>; firmware-name = "/x"; }; };',
    );
    const { write, about } = open();
    await write('board.dts', text);
    const offered = async (offset) =>
      (await about('quickFixes').at('board.dts', offset, offset)).flatMap(({ fix }) => fix?.changes ?? []);
    expect(await offered(text.indexOf('/x'))).toMatchObject([{ node: '/a' }]);
    expect(await offered(text.lastIndexOf('/x'))).toMatchObject([{ node: '/b' }]);
  });

  test('no silencing is offered for a syntax error, in a built-in file, a DTB or a binding', async () => {
    const { write, about } = open();
    const kindsAt = async ({ findings }, path) => {
      const { start, end } = findings
        .flatMap((each) => [each, ...(each.related ?? [])])
        .find(({ at }) => at.file === path).at;
      return [...new Set((await about('quickFixes').at(path, start, end)).map(({ kind }) => kind))];
    };
    expect(await kindsAt(await write('board.dts', `${CLEAN}}`), 'board.dts')).not.toContain('silence');
    const disabled = await write('board.dts', board('am335x', consumer('a', 'pru0')).replace(/&pruss_tm.*/, ''));
    expect(await kindsAt(disabled, '<built-in>/socs/am335x.dtsi')).toEqual(['fix']);
    await write('board.dts', CLASH);
    const { bytes } = await about('files').compiled(false);
    expect(await kindsAt(await write('a.dtb', bytes, { board: 'a.dtb' }), 'a.dtb')).toEqual(['fix']);
    expect(await kindsAt(await write('own.yaml', 'a: [', { board: '' }), 'own.yaml')).toEqual([]);
  });
});

describe('a review', () => {
  const BOARD = `${DTS}/drive.dts`;
  const UIO = `${board('am335x')}&pruss { compatible = "ti,pruss-v2"; };\n`;

  async function reviewed(after, given, folder = KERNEL) {
    const { service, about } = open({ [`linux/${BOARD}`]: board('am335x') }, [folder]);
    await service.update({ options: { board: '', ...given } });
    return about('review').review([{ name: 'patch', content: diffOf(BOARD, board('am335x'), after) }], () => {});
  }
  const mixed = async (given) =>
    (await reviewed(UIO, given)).introduced
      .map(({ occurrences }) => occurrences[0])
      .filter(({ rule }) => rule === 'dialect/mixed')
      .map(({ severity }) => severity);

  test('takes the workspace’s kernel and silenced rules', async () => {
    expect(await mixed({})).toEqual(['note']);
    expect(await mixed({ kernel: 'mainline' })).toEqual(['error']);
    expect(await mixed({ kernel: 'ti' })).toEqual([]);
    expect(await mixed({ kernel: 'mainline', silenced: ['dialect/'] })).toEqual([]);
  });

  test('takes its SoC where there is no tree to read, and none of the options that build its board', async () => {
    const said = async (given) => JSON.stringify(await reviewed(CLEAN, given, { ...KERNEL, connected: false }));
    expect(await said({})).toContain('built-in am335x');
    expect(await said({ soc: 'am62x' })).toContain('built-in am62x');
    expect(await said({ defines: ['pru0=pru1'], overlays: ['none.dtso'] })).toBe(await said({}));
  });
});
