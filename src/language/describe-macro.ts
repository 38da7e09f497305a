import type { MacroInfo } from '../dts/compiled';
import type { Cell } from '../dts/syntax';
import { cellsOf } from '../dts/values';
import { treeOf } from './compile-text';
import type { Known } from './known';
import { placeText } from './locate';
import { code, codeBlock, section } from './markdown';

function definitionOf({ name, parameters, body }: MacroInfo): string {
  return `#define ${parameters ? `${name}(${parameters.join(', ')})` : name} ${body}`.trim();
}

export function describeMacro(macro: MacroInfo, known: Known): string {
  return section(
    codeBlock(definitionOf(macro)),
    known.sources.has(macro.at.file) && `Defined at ${code(placeText(macro.at, known))}`,
  );
}

/** The numbers that `text` stands for between `<` and `>`; none if it is anything else. */
export function evaluate(text: string, { macros }: Known): readonly Cell[] {
  const definitions = [...macros.values()].map(definitionOf).join('\n');
  const value = treeOf(`${definitions}\n/ { -value = <${text}>; };`).root.properties.get('-value');
  const cells = value?.broken ? [] : cellsOf(value);
  return cells.some(({ reference }) => reference) ? [] : cells;
}
