import { describe, expect, test } from 'vitest';
import { hoverAt } from '../../src/language/hover';
import { inlayHintsIn } from '../../src/language/inlay-hints';
import { code, codeBlock, prose } from '../../src/language/markdown';
import { applyEdits } from '../../src/source/span';
import { board, open } from './support';

async function hover(text, options?) {
  const { at } = await open(text, options);
  return hoverAt(...at)
    ?.sections.join('\n')
    .replaceAll('\\', '');
}

async function hinted(text, options?) {
  const { analysis, file } = await open(text, options);
  return applyEdits(
    file.text,
    inlayHintsIn(analysis, file).map(({ offset, text }) => ({ start: offset, end: offset, text: `«${text}»` })),
  );
}

describe('hover', () => {
  test('a property has its binding’s explanation and its value worked out', async () => {
    const text = await hover(board('/ { a { ti,prus = <&pru0_0>; ti,pruss-gp‸-mux-sel = <(1 + 1)>; }; };'));
    expect(text).toContain('GP_MUX_SEL');
    expect(text).toContain('ti,pruss-gp-mux-sel = <2>;');
    expect(text).toContain('ti,pru-consumer.yaml');
  });

  test('a core says what it is, where it is and who has it', async () => {
    const text = await hover('enc: encoder { ti,prus = <&pru‸1_0>; firmware-name = "a.elf"; };', { soc: 'am64x' });
    for (const part of ['PRU core', '`iram` at physical `0x300b4000`', 'Belongs to `enc`', 'Firmware `a.elf`'])
      expect(text).toContain(part);
  });

  test('a disabled parent is named', async () => {
    expect(await hover(board('&icssg0 { status = "disabled"; };\n&pru0‸_0 { };'))).toContain(
      'with its parent `icssg0`, at `board.dts:3`',
    );
  });

  test('who set, overrode and deleted a property', async () => {
    const files = { 'som.dtsi': '/ { n: a { ra‸te = <1>; }; };', 'x.dtso': '/dts-v1/; /plugin/;\n&n { rate = <3>; };' };
    const text = await hover('/dts-v1/;\n#include "som.dtsi"\n&n { /delete-property/ rate; };', {
      files,
      overlays: ['x.dtso'],
    });
    expect(text).toContain(
      '**In force**, set at `x.dtso:2`: `<3>`  \nEarlier deleted at `board.dts:3`  \nOverridden, set here: `<1>`',
    );
  });

  test.each([
    ['a call', 'PA‸D(4, PULL)', 'Value `0x10` (16), `0x30` (48)'],
    ['an argument', 'PAD(4, PU‸LL)', 'Value `0x30` (48)'],
    ['an expression', '(3 <‸< 4)', '`0x30` (48)'],
  ])('the value of %s', async (_name, cells, expected) => {
    const macros = '#define UP 16\n#define PULL (UP | 32)\n#define PAD(n, mode) (n * 4) (mode)\n';
    expect(await hover(`/dts-v1/;\n${macros}/ { a = <${cells}>; };`)).toContain(expected);
  });

  test('a macro that is no number shows its expansion', async () => {
    expect(await hover('/dts-v1/;\n#define NAME(x) #x\n/ { a = NA‸ME(b); };')).toContain('Expands to\n```dts\n"b"');
  });

  test('a bare cell says what it means', async () => {
    expect(await hover('a { interrupt-parent = <&icssg0_intc>; interrupts = <24 ‸0 2>; };')).toContain(
      'event 24, channel 0, host 2',
    );
  });

  test('nothing in a comment', async () => {
    expect(await hover(board('// &pru‸0_0'))).toBeUndefined();
  });

  test('markup stays text', () => {
    expect(prose('<img src=x> [a](b) **c** `<d>`')).toBe('\\<img src\\=x\\> \\[a\\]\\(b\\) \\*\\*c\\*\\* `<d>`');
    expect(code('a` <b>\n\n')).toBe('`` a` <b>  ``');
    expect(codeBlock('```\n<b>')).toBe('````dts\n```\n<b>\n````');
  });
});

describe('inlay hints', () => {
  test('a consumer’s lists', async () => {
    const text = await hinted(
      `a { ti,prus = <&pru0_0>, <&rtu0_0>; firmware-name = "a", "b"; ti,pruss-gp-mux-sel = <2 7>;
      interrupts-extended = <&icssg0_intc 24 0 2>, <&gic500 0 1 4>; };`,
      { soc: 'am64x' },
    );
    expect(text).toContain('"a"«pru0_0», "b"«rtu0_0»;');
    expect(text).toContain('<2«pru0_0: MII» 7>«rtu0_0: no such mode»;');
    expect(text).toContain('24 0 2>«event 24, channel 0, host 2», <&gic500 0 1 4>;');
  });

  test('an old map, and the one-cell interrupt that it routes', async () => {
    const text = await hinted(
      'a { prus = <&pru0>; ti,pru-interrupt-map = <0 21 2 3>; interrupt-parent = <&pruss_intc>; interrupts = <21>; };',
      { kernel: 'ti-legacy', soc: 'am335x' },
    );
    expect(text).toContain('<0 21 2 3>«pru0: event 21, channel 2, host 3»');
    expect(text).toContain('<21>«event 21, channel 2, host 3»');
  });

  test('an address only where the CPU sees another', async () => {
    const text = await hinted(
      board('&icssg1 { a@100 { reg = <0x100 4>; }; };\n/ { b@200 { reg = <0 0x200 0 4>; }; };'),
    );
    expect(text.match(/«.*?»/g)).toEqual(['«at 0x30080100»']);
  });

  test('an overlay', async () => {
    const text = await hinted('/dts-v1/; /plugin/;\n&{/} { a { ti,prus = <&pru0_0>; ti,pruss-gp-mux-sel = <1>; }; };', {
      soc: 'am64x',
    });
    expect(text).toContain('<1>«pru0_0: EnDat»');
  });
});
