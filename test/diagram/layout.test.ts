import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bottom, right } from '../../src/diagram/drawing';
import { layOut, LEAST_WIDTH } from '../../src/diagram/layout';
import { blocksAt, inReadingOrder, neighbourOf } from '../../src/diagram/navigation';
import { analyseText } from '../support/analyse';
import { flawsOf } from './flaws';
import { board, draw, exampleNames, exampleText, linesOf, shapesOf } from './support';

test('the search for flaws finds a block out of place', async () => {
  const { drawing, block } = await draw(board('am335x'));
  const misplaced = { ...block('PRU1 of'), box: block('PRU0 of').box };
  const items = drawing.items.map((item) => (item.key === misplaced.key ? misplaced : item));
  expect(flawsOf({ ...drawing, items }).map(({ flaw }) => flaw)).toEqual(['blocks overlap', 'text leaves its block']);
});

describe('no drawing has a flaw', () => {
  test.each(exampleNames)('%s', async (name) => {
    const { model, findings } = await analyseText(exampleText(name));
    for (const width of [LEAST_WIDTH, 561, 900, 1700]) {
      const drawing = layOut(model, findings, { width });
      expect(drawing.width).toBeLessThanOrEqual(width);
      expect(flawsOf(drawing)).toEqual([]);
    }
  });

  const core = fc.tuple(fc.constantFrom('pru', 'rtu', 'tx_pru'), fc.constantFrom(0, 0, 0, 1, 2), fc.nat(1));
  const word = (letters) => fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength: 70, size: 'max' });
  const consumer = fc
    .record({
      name: word('WMil-a'),
      text: word('W@/i.日😀 '),
      cores: fc.array(core, { maxLength: 7 }),
      mux: fc.nat(9),
      routes: fc.array(fc.tuple(fc.nat(200), fc.nat(21), fc.nat(21)), { maxLength: 4 }),
      enabled: fc.nat(5),
    })
    .map(({ name, text, cores, mux, routes, enabled }) => (index) => {
      const list = (property, items) => (items.length > 0 ? `${property} = ${items.join(', ')};` : '');
      return `n${index}${name} { compatible = "${text}"; interrupt-parent = <&icssg0_intc>;
        ${list(
          'ti,prus',
          cores.map(([kind, subsystem, slice]) => `<&${kind}${subsystem}_${slice}>`),
        )}
        ${list(
          'firmware-name',
          cores.map(() => `"${text}"`),
        )}
        ${list(
          'ti,pruss-gp-mux-sel',
          cores.map(() => `<${mux}>`),
        )}
        ${list(
          'interrupts',
          routes.map((cells) => `<${cells.join(' ')}>`),
        )}
        ${list(
          'interrupt-names',
          routes.map(() => `"${text}"`),
        )}
        status = "${enabled ? 'okay' : 'disabled'}"; };`;
    });
  const tree = fc
    .array(consumer, { maxLength: 14, size: 'max' })
    .map((nodes) => board('am65x', nodes.map((node, index) => node(index)).join('\n')));

  test('with many consumers, long names, faults and differences', async () => {
    const property = fc.asyncProperty(
      tree,
      fc.option(tree, { nil: undefined, freq: 2 }),
      fc.integer({ min: 300, max: 1900 }),
      async (text, before, width) => {
        expect(flawsOf((await draw(text, { width, before })).drawing)).toEqual([]);
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 12, endOnFailure: true });
  }, 60_000);

  test('with a core at no known address, two at one, and a missing controller', async () => {
    const moved = (core, address) => `&${core} { reg = <${address} 0x2000>, <0x23000 0x100>, <0x23400 0x100>; };`;
    const text = board(
      'am64x',
      'user { ti,prus = <&rtu0_0>, <&rtu0_1>, <&tx_pru0_0>; };',
      `${moved('rtu0_0', '0x5000')} ${moved('tx_pru0_0', '0x6000')} /delete-node/ &icssg1_intc;`,
    );
    const { drawing, blocks, model } = await draw(text);
    expect(flawsOf(drawing)).toEqual([]);
    expect(blocks.map(({ node }) => node)).toEqual(
      expect.arrayContaining(model.subsystems[0].cores.map(({ path }) => path)),
    );
    expect(linesOf(shapesOf(drawing))).toContain('not in the tree');
  });
});

describe('what is drawn', () => {
  const ENCODER = `encoder { ti,prus = <&pru1_0>, <&rtu1_1>; firmware-name = "a.elf"; ti,pruss-gp-mux-sel = <1>, <3>;
    interrupt-parent = <&icssg1_intc>; interrupts = <26 6 7>; interrupt-names = "done"; };`;

  test('a consumer has an arrow to each core that it owns, and to no other', async () => {
    const { drawing, blocks } = await draw(board('am64x', ENCODER));
    const tips = drawing.items.filter(({ closed }) => closed).map(({ points }) => points[0]);
    const reached = blocks.filter(({ box }) =>
      tips.some(({ x, y }) => [box.x, right(box)].includes(x) && y > box.y && y < bottom(box)),
    );
    expect(reached.map(({ description }) => description[0])).toEqual([
      'PRU0 of ICSSG1, pru1_0',
      'RTU1 of ICSSG1, rtu1_1',
    ]);
  });

  test('cores show the firmware in effect, slices their mux, and the consumer its routes', async () => {
    const { drawing, block } = await draw(board('am64x', ENCODER));
    expect(linesOf(block('PRU0 of ICSSG1').shapes)).toContain('a.elf');
    expect(linesOf(block('RTU1 of ICSSG1').shapes)).toEqual(expect.arrayContaining(['am64x-rtu1_1-fw', 'default']));
    expect(linesOf(shapesOf(drawing))).toEqual(
      expect.arrayContaining(['mux 1: EnDat', 'mux 3: sigma-delta', '26 → 6 → 7 done']),
    );
  });

  test('the subsystem in use comes first, and on a wide page the other stands beside it', async () => {
    const narrow = await draw(board('am64x', ENCODER));
    expect(bottom(narrow.block('ICSSG1,').box)).toBeLessThan(narrow.block('ICSSG0,').box.y);
    const wide = await draw(board('am64x', ENCODER), { width: 1300 });
    expect(right(wide.block('ICSSG1,').box)).toBeLessThan(wide.block('ICSSG0,').box.x);
    expect(wide.block('ICSSG1,').box.y).toBe(wide.block('ICSSG0,').box.y);
  });

  test('a disabled subsystem is dashed, under the reason', async () => {
    const { drawing, model, block } = await draw(board('am62x', '', '&pruss { status = "disabled"; };'));
    expect(linesOf(shapesOf(drawing))[0]).toBe(model.absence.title);
    expect(block('PRU0 of').shapes[0].dashed).toBe(true);
    expect(block('PRU0 of').description).toContain('Disabled by the status of pruss');
  });

  test('the cursor finds the closest block, and the arrow keys go by the picture', async () => {
    const text = board('am64x', ENCODER);
    const { blocks, block } = await draw(text);
    const at = (piece) =>
      blocksAt(blocks, 'board.dts', text.indexOf(piece) + 1).map(({ description }) => description[0]);
    expect(at('a.elf')).toEqual(['Claim of pru1_0']);
    expect(at('26 6')).toEqual(['Route of event 26, channel 6, host 7']);
    expect(at('interrupt-parent')).toEqual(['encoder, consumer (Own driver)']);
    expect(at('dts-v1')).toEqual([]);

    const step = (from, direction) => neighbourOf(inReadingOrder(blocks), block(from), direction);
    expect(step('PRU1 of ICSSG1', 'down')).toBe(block('RTU1 of ICSSG1'));
    expect(step('RTU0 of ICSSG1', 'up')).toBe(block('PRU0 of ICSSG1'));
    expect(step('RTU0 of ICSSG1', 'next')).toBe(block('RTU1 of ICSSG1'));
  });
});
