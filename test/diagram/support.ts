import { readdirSync, readFileSync } from 'node:fs';
import { blocksOf } from '../../src/diagram/drawing';
import { layOut } from '../../src/diagram/layout';
import { analyseText } from '../support/analyse';

const EXAMPLES = new URL('../../examples/', import.meta.url);

export const exampleNames = readdirSync(EXAMPLES).filter((name) => name.endsWith('.dts'));
export const exampleText = (name) => readFileSync(new URL(name, EXAMPLES), 'utf8');

/** A board on a built-in SoC, with `nodes` in its root and `after` below that. */
export const board = (soc, nodes = '', after = '') =>
  `/dts-v1/;\n#include <prudent/${soc}.dtsi>\n/ {\n${nodes}\n};\n${after}\n`;

export async function draw(text, { width = 560, before = undefined, ...options } = {}) {
  const { model, findings } = await analyseText(text, options);
  const old = before && (await analyseText(before)).model;
  const drawing = layOut(model, findings, { width, before: old });
  const blocks = blocksOf(drawing);
  const block = (start) => blocks.find(({ description }) => description[0].startsWith(start));
  return { model, drawing, blocks, block };
}

export const shapesOf = ({ items }) => items.flatMap((item) => (item.kind === 'block' ? item.shapes : [item]));

/** The lines of text that a block, or any list of shapes, shows. */
export const linesOf = (shapes) =>
  shapes.filter(({ kind }) => kind === 'text').map(({ runs }) => runs.map(({ text }) => text).join(' '));
