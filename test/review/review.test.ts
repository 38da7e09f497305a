import { describe, expect, test } from 'vitest';
import { boardsOf, verdictOf } from '../../src/analysis/review-reports';
import { BINDINGS, diffOf, DTS, mailOf } from './mails';
import { consumer, edit, faultsOf, reviewOf, TREE } from './tree';

const [DRIVE, METER, SOC] = ['drive.dts', 'meter.dts', 'soc.dtsi'].map((name) => `${DTS}/${name}`);
const RIVAL = consumer('rival', 'pru1_0');
const CLAIM = edit(METER, '\tsampler', `${RIVAL}\n\tsampler`);
const BROKEN = { ...TREE, [METER]: TREE[METER].replace('\tsampler', `${RIVAL}\n\tsampler`) };
const seriesOf = (...diffs) =>
  diffs.map((diff, index) => mailOf(`[PATCH ${index + 1}/${diffs.length}] Step ${index + 1}`, diff)).join('');
const hardwareOf = ({ patches }) => patches.flatMap(({ hardware }) => hardware.map(({ text }) => text));

describe('which boards a change reaches', () => {
  test('a board alone', async () => {
    const review = await reviewOf(CLAIM);
    expect(review.boards).toEqual(['meter']);
    expect(faultsOf(review.introduced)).toEqual(['pru/already-claimed']);
    expect(review.introduced[0].occurrences[0].cause).toEqual({ file: METER, line: 10 });
  });

  test('through an include and a Makefile, as one finding with all its boards', async () => {
    const progress = [];
    const review = await reviewOf(edit(SOC, 'okay', 'disabled'), TREE, { onProgress: (step) => progress.push(step) });
    expect(review.boards).toEqual(['drive', 'drive + cape.dtso', 'meter', 'plain']);
    expect(faultsOf(review.introduced)).toEqual(['pru/unavailable']);
    expect(boardsOf(review.introduced[0])).toEqual(['drive', 'drive + cape.dtso', 'meter']);
    expect(progress.at(-1)).toMatchObject({ done: 4, total: 4 });
  });

  test('through a header', async () => {
    const review = await reviewOf(edit('include/dt-bindings/example/mux.h', '1', '3'));
    expect(review.patches[0].hardware).toEqual([
      { text: 'ICSSG1 slice 0 changes from EnDat to sigma-delta', boards: ['drive', 'drive + cape.dtso'] },
    ]);
  });

  test('through an overlay, on its base', async () => {
    const review = await reviewOf(edit(`${DTS}/cape.dtso`, 'pru0_1', 'pru1_0'));
    expect(review.introduced[0].occurrences).toMatchObject([
      { rule: 'pru/already-claimed', board: DRIVE, overlays: [`${DTS}/cape.dtso`] },
    ]);
  });

  test('through a new line of a Makefile', async () => {
    const tree = { ...TREE, [METER]: TREE[METER].replace('pru1_0', 'pru0_1') };
    const review = await reviewOf(edit(`${DTS}/Makefile`, '\n', '\nmeter-cape-dtbs := meter.dtb cape.dtbo\n'), tree);
    expect(review.boards).toEqual(['meter + cape.dtso']);
    expect(faultsOf(review.introduced)).toEqual(['pru/already-claimed']);
  });

  test('and says what it does not check', async () => {
    const { patches } = await reviewOf(
      diffOf('drivers/a.c', 'a\n', 'b\n') + diffOf('include/dt-bindings/new.h', undefined, '#define A 1\n'),
    );
    expect(patches[0].unchecked.map(({ file }) => file)).toEqual(['include/dt-bindings/new.h', 'drivers/a.c']);
  });
});

describe('what was there before is not the patch’s', () => {
  test.each([
    ['its lines move', edit(METER, '/ {', '// One\n// Two\n/ {', BROKEN)],
    ['its node is renamed', edit(METER, 'sampler {', 'probe {', BROKEN)],
    [
      'its file is renamed',
      `diff --git a/${METER} b/${DTS}/gauge.dts\nrename from ${METER}\nrename to ${DTS}/gauge.dts\n`,
    ],
    ['a new board shares its files', diffOf(`${DTS}/meter-v2.dts`, undefined, '#include "meter.dts"\n')],
    ['one patch fixes it and the next brings it back', seriesOf(diffOf(METER, BROKEN[METER], TREE[METER]), CLAIM)],
  ])('when %s', async (_, patch) => {
    const review = await reviewOf(patch, BROKEN);
    expect([review.introduced, review.fixed, review.midway]).toEqual([[], [], []]);
    expect(review.boards.length).toBeGreaterThan(0);
  });

  test.each([
    ['target', ''],
    [
      'target and overlay',
      `diff --git a/${DTS}/cape.dtso b/${DTS}/hat.dtso\nrename from ${DTS}/cape.dtso\nrename to ${DTS}/hat.dtso\n`,
    ],
  ])('when an overlay build’s %s is renamed', async (_, rename) => {
    const tree = { ...TREE, [`${DTS}/cape.dtso`]: TREE[`${DTS}/cape.dtso`].replace('pru0_1', 'pru1_0') };
    const line = `drive-hat-dtbs := drive.dtb ${rename ? 'hat' : 'cape'}.dtbo\n`;
    const review = await reviewOf(diffOf(`${DTS}/Makefile`, TREE[`${DTS}/Makefile`], line) + rename, tree);
    expect([review.introduced, review.fixed, hardwareOf(review)]).toEqual([[], [], []]);
    expect(review.boards).toEqual(rename ? ['drive + hat.dtso'] : []);
  });

  test('but is fixed when the patch mends it, and not when it deletes the board', async () => {
    expect(faultsOf((await reviewOf(diffOf(METER, BROKEN[METER], TREE[METER]), BROKEN)).fixed)).toEqual([
      'pru/already-claimed',
    ]);
    expect((await reviewOf(diffOf(METER, BROKEN[METER], undefined), BROKEN)).fixed).toEqual([]);
  });
});

describe('a series', () => {
  const MEND = edit(METER, 'pru1_0', 'pru0_0', BROKEN);

  test('that is broken only midway says so', async () => {
    const review = await reviewOf(seriesOf(CLAIM, MEND));
    expect(review.introduced).toEqual([]);
    expect(review.midway).toMatchObject([{ introducedBy: 1, fixedBy: 2 }]);
    expect(verdictOf(review).headline).toBe('Clean at the end, but broken midway, after patch 1');
  });

  test('names the patch at fault, and gives the line as the series leaves it', async () => {
    const review = await reviewOf(seriesOf(edit(SOC, '\n', '\n\n'), CLAIM, edit(METER, '/ {', '// One\n/ {', BROKEN)));
    const [{ introducedBy, occurrences }] = review.introduced;
    expect(introducedBy).toBe(2);
    expect(occurrences[0].line).toBe(review.patches[1].introduced[0].occurrences[0].line + 1);
  });

  test('is not applied twice where its context has changed since', async () => {
    const before = '/dts-v1/;\n/ {\n\ta {\n\t\tb;\n\t};\n\n\tc {\n\t\td;\n\t};\n};\n';
    const after = before.replace('\tc {', '\te {\n\t};\n\n$&');
    const statusOn = async (text) =>
      (await reviewOf(diffOf(METER, before, after), { [METER]: text.replace('b;', 'z;') })).patches[0].status;
    expect([await statusOn(before), await statusOn(after)]).toEqual(['applied', 'already-applied']);
  });

  test('that the tree holds already is recognised, though its patches overlap', async () => {
    const review = await reviewOf(seriesOf(CLAIM, MEND), {
      ...TREE,
      [METER]: BROKEN[METER].replace('pru1_0', 'pru0_0'),
    });
    expect(review.patches.map(({ status }) => status)).toEqual(['already-applied', 'already-applied']);
    expect(verdictOf(review).headline).toBe('Already applied');
  });

  test('applies no file of a patch with a hunk that fails, and still checks its lines', async () => {
    const patch = edit(SOC, 'okay', 'disabled') + edit(DRIVE, 'MUX_ENDAT', '7').replace('encoder.elf', 'other.elf');
    const review = await reviewOf(patch);
    expect(review.patches[0]).toMatchObject({ status: 'does-not-apply', problems: [{ file: DRIVE, hunk: 1 }] });
    expect(review.boards).toEqual([]);
    expect(review.introduced[0].occurrences[0]).toMatchObject({ file: DRIVE, property: 'ti,pruss-gp-mux-sel' });
  });
});

test.each([
  ['another top folder', (diff) => diff.replaceAll(' a/', ' linux.orig/').replaceAll(' b/', ' linux/')],
  ['no folder', (diff) => diff.replaceAll(`${DTS}/`, '')],
])('finds the file of a diff made with %s', async (_, change) => {
  expect(faultsOf((await reviewOf(change(CLAIM.replace(/^diff.*\n/, '')))).introduced)).toEqual([
    'pru/already-claimed',
  ]);
});

test('tells the change in hardware terms', async () => {
  const routed = (host) => `\t\tinterrupt-parent = <&icssg1_intc>;\n\t\tinterrupts = <24 ${host} ${host}>;\n`;
  const [before, after] = [consumer('sampler', 'pru1_0', routed(2)), consumer('sampler', 'pru1_1', routed(3)) + RIVAL];
  const files = { ...TREE, [METER]: TREE[METER].replace(consumer('sampler', 'pru1_0'), before) };
  expect(hardwareOf(await reviewOf(edit(METER, before, after, files), files))).toEqual([
    'pru1_0 moves from /sampler to /rival',
    'pru1_0 loads "rival.elf" instead of "sampler.elf"',
    'pru1_1 is claimed by /sampler',
    'pru1_1 loads "sampler.elf"',
    'ICSSG1 event 24 now reaches host 3 instead of 2',
    '/rival is added',
  ]);
});

describe('a binding', () => {
  const PATH = `${BINDINGS}/example,encoder.yaml`;
  const header = (name) =>
    `$id: http://devicetree.org/schemas/${name}.yaml#\n$schema: http://devicetree.org/meta-schemas/core.yaml#\ntitle: An example\nmaintainers:\n  - The Prudent authors <authors@example.com>\n`;
  const files = {
    ...TREE,
    [`${BINDINGS}/common.yaml`]: `${header('common')}properties:\n  firmware-name:\n    maxItems: 1\nadditionalProperties: true\n`,
    [PATH]: `${header('example,encoder')}allOf:\n  - $ref: common.yaml#\nproperties:\n  compatible:\n    const: example,encoder\nrequired:\n  - compatible\nadditionalProperties: true\nexamples:\n  - |\n    encoder {\n        compatible = "example,encoder";\n    };\n`,
  };

  test('is checked with its example, and so are the boards that use it', async () => {
    const review = await reviewOf(edit(PATH, '  - compatible\n', '$&  - firmware-name\n  - label\n', files), files);
    expect(review.boards).toEqual(['drive', 'drive + cape.dtso']);
    const found = review.introduced.flatMap(({ occurrences }) =>
      occurrences.map(({ board, property }) => `${board} ${property}`),
    );
    expect(new Set(found)).toEqual(new Set([`${PATH} firmware-name`, `${PATH} label`, `${DRIVE} label`]));
  });

  test('reaches the boards of the bindings that refer to it', async () => {
    const review = await reviewOf(edit(`${BINDINGS}/common.yaml`, 'maxItems: 1', 'const: other.elf', files), files);
    expect(review.introduced.flatMap(boardsOf)).toEqual(['drive', 'drive + cape.dtso']);
  });

  test('is not blamed for an old fault whose wording it changes', async () => {
    const strict = { ...files, [PATH]: files[PATH].replace('required:', '  firmware-name:\n    const: a.elf\n$&') };
    const review = await reviewOf(edit(PATH, 'const: a.elf', 'enum: [a.elf, b.elf]', strict), strict);
    expect([faultsOf(review.introduced), review.fixed, review.existing]).toEqual([[], [], 1]);
  });

  test('that is broken is one finding, and one remark for all its boards', async () => {
    const review = await reviewOf(edit(PATH, 'required:', 'required: [', files), files);
    expect(review.introduced.map(({ occurrences }) => occurrences[0].rule)).toEqual(['binding/yaml']);
    expect(review.remarks).toContain(`${PATH} is skipped.`);
  });

  test('that is deleted leaves its nodes unchecked, and says so', async () => {
    const { patches } = await reviewOf(diffOf(PATH, files[PATH], undefined), files);
    expect(patches[0].unchecked).toMatchObject([{ file: PATH }]);
  });

  test('reaches no board with a property that none has', async () => {
    expect((await reviewOf(edit(PATH, 'properties:\n', '$&  label: true\n', files), files)).boards).toEqual([]);
  });

  test('whose example matches no binding is caught, even without a tree', async () => {
    const { introduced } = await reviewOf(
      diffOf(PATH, undefined, files[PATH].replace('= "example,encoder"', '= "example,encodr"')),
      null,
    );
    expect(introduced.map(({ occurrences }) => occurrences[0].excerpt.trim())).toContain(
      'compatible = "example,encodr";',
    );
  });
});
