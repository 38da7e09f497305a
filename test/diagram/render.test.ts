import { expect, test } from 'vitest';
import { colourOf } from '../../src/diagram/palette';
import { renderDiagram } from '../../src/diagram/render';
import { fit, fitPath, FONTS, printable } from '../../src/diagram/text';
import { analyseText } from '../support/analyse';
import { board } from './support';

async function render(nodes, options) {
  const { model, findings } = await analyseText(board('am335x', nodes));
  return renderDiagram(model, findings, options);
}

test('users’ text stays text, and the file needs nothing outside it', async () => {
  const hostile = String.raw`</text><script>\"&]]>\x01\x1b\n`;
  const svg = await render(`user { compatible = "${hostile}"; ti,prus = <&pru0>; firmware-name = "${hostile}"; };`, {
    title: '<img src=x>\u202e',
  });
  expect(new Set(svg.match(/<\w+/g))).toEqual(new Set(['<svg', '<title', '<style', '<rect', '<g', '<text', '<path']));
  expect(svg).toContain(String.raw`&#60;/text&#62;&#60;script&#62;&#34;&#38;]]&#62;\x01\x1b\x0a`);
  expect(svg.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cf}]|href|url\(|var\(|NaN|undefined/u);
});

test('a theme is painted in, and only the automatic one follows the viewer', async () => {
  const [light, dark, auto] = await Promise.all(['light', 'dark', undefined].map((theme) => render('', { theme })));
  expect(light).not.toContain(colourOf('paper', 'dark'));
  expect(dark).not.toContain(colourOf('paper', 'light'));
  expect([light, dark, auto].map((svg) => svg.includes('prefers-color-scheme'))).toEqual([false, false, true]);
});

test('the findings that are marked are listed under the picture', async () => {
  expect(await render('a { ti,prus = <&pru0>; }; b { ti,prus = <&pru0>; };')).toContain('[pru/already-claimed]</text>');
});

test('long text keeps both its ends, and a path its file name', () => {
  expect(fit('abcdefghijklmnopqrstuvwxyz', FONTS.code, 55)).toBe('abcd…wxyz');
  expect(fitPath('some/long/folder/pru0.elf', FONTS.code, 70)).toBe('…/pru0.elf');
  expect(fit('abcdefgh', FONTS.code, 10)).toBe('');
  expect(printable('a\ud800\ufffe😀')).toBe(String.raw`a\u{d800}\u{fffe}😀`);
});
