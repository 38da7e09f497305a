// The pads that nodes claim from `pinctrl-single` controllers.
import { groupsOf, originOfCells, regOf } from '../dts/addresses';
import type { Cell } from '../dts/syntax';
import type { DtNode, Tree } from '../dts/tree';
import { cellsOf, numberIn, stringsOf, targetOf } from '../dts/values';
import type { Sources } from '../source/finding';
import { ALL_SOCS } from '../targets/socs';
import type { Pad } from './model';
import { soundProperty } from './parts';

/** One entry of a node's default pin state. */
export interface PinGroup {
  readonly node: DtNode;
  readonly controller: DtNode;
  /** The reference to it in `pinctrl-N`. */
  readonly reference: Cell;
  /** For each pad: its register's offset, then the values that are ORed into it. */
  readonly rows: readonly (readonly Cell[])[];
  /** Pads share a register, and a row is its offset, a value, and the mask of the pads that are set. */
  readonly packed: boolean;
}

export function defaultPinGroups(owner: DtNode, tree: Tree): PinGroup[] {
  const state = stringsOf(owner.properties.get('pinctrl-names')).findIndex(({ text }) => text === 'default');
  if (state < 0) return [];
  return cellsOf(soundProperty(owner, `pinctrl-${state}`)).flatMap((reference) => {
    const node = targetOf(reference, tree);
    const bits = node && soundProperty(node, 'pinctrl-single,bits');
    const pins = bits ?? (node && soundProperty(node, 'pinctrl-single,pins'));
    const controller = node?.parent && controllerAbove(node.parent);
    if (!node || !pins || !controller) return [];
    const cells = cellsOf(pins);
    return [
      { node, controller, reference, rows: groupsOf(cells, bits ? 3 : rowWidth(controller, cells)), packed: !!bits },
    ];
  });
}

/** Groups may be gathered in a plain node under their controller. */
function controllerAbove(parent: DtNode): DtNode {
  return !parent.properties.has('compatible') && parent.parent?.properties.has('#pinctrl-cells')
    ? parent.parent
    : parent;
}

function rowWidth(controller: DtNode, [first, , third]: readonly Cell[]): number {
  const declared = numberIn(controller, '#pinctrl-cells');
  if (declared !== undefined) return declared + 1;
  // A fragment may not show its controller; one macro use that gives three cells is then the only clue.
  return first?.at.macro && first.at.start === third?.at.start ? 3 : 2;
}

/** The numbers that the driver gives the pads of one row. */
export function pinNumbersOf({ controller, packed }: PinGroup, row: readonly Cell[]): number[] {
  const [offset = 0, , mask = 0] = row.map(({ value }) => value);
  if (!packed) return [(offset * 8) / (numberIn(controller, 'pinctrl-single,register-width') || 32)];
  const field = numberIn(controller, 'pinctrl-single,function-mask');
  if (!field) return [];
  const width = 32 - Math.clz32(field);
  const shifts = Array.from({ length: Math.floor(32 / width) }, (_, index) => index * width);
  return shifts.flatMap((shift) =>
    ((mask >>> shift) & field) >>> 0 === field ? Math.floor((offset * 8 + shift) / width) : [],
  );
}

export function padsOf({ node, controller, rows, packed }: PinGroup, sources: Sources): Pad[] {
  const base = regOf(controller)[0]?.physical;
  const modeMask = modeMaskOf(controller);
  return rows.map((row) => {
    const [offset = 0, ...values] = row.map(({ value }) => value);
    const value = values.slice(0, packed ? 1 : undefined).reduce((all, next) => all | next, 0) >>> 0;
    const at = originOfCells(row, node.at);
    const source = sources.get(at.file);
    return {
      controller: controller.path,
      offset,
      physical: base === undefined ? undefined : Number(base) + offset,
      name: source && padName(restOfLine(source.text, at.start)),
      value,
      mode: value & modeMask,
      at,
    };
  });
}

const USUAL_MODE_MASK = 0xf;

/** By the controller, since a tree may not name its SoC. */
function modeMaskOf(controller: DtNode): number {
  const functionMask = numberIn(controller, 'pinctrl-single,function-mask');
  return ALL_SOCS.find(({ pads }) => pads && pads.functionMask === functionMask)?.pads?.modeMask ?? USUAL_MODE_MASK;
}

const LONGEST_PAD_LINE = 240;

function restOfLine(text: string, start: number): string {
  return text.slice(start, start + LONGEST_PAD_LINE).split('\n', 1)[0] ?? '';
}

/** From `AM335X_PIN_LCD_DATA0`, or a comment such as `(W11) PRG1_PRU0_GPO0.PRG1_RGMII1_RD0` or `lcd_data0.gpio2_6`. */
function padName(line: string): string | undefined {
  const found =
    /^[^/]*?_PIN_(?!IN|OUT|OFF)(\w+)/.exec(line) ??
    /\/[*/]\s*\([A-Z]+\d+\)\s*(\w+)/.exec(line) ??
    /\/[*/]\s*([a-z]\w+)\.\w/i.exec(line);
  return found?.[1]?.toUpperCase();
}
