import type { Cell } from '../../dts/syntax';
import type { DtNode, Property, Tree } from '../../dts/tree';
import { cellsOf, numberIn, targetOf } from '../../dts/values';
import type { Dimensions } from '../load/declarations';
import { own } from '../schema';
import type { PropertyType } from './type-table';

/** The cell counts that a node inherits. Unset where the part of the tree that gives them is not known. */
export interface Surroundings {
  readonly addressCells?: number;
  readonly sizeCells?: number;
  readonly interruptCells?: number;
  readonly inHog?: boolean;
}

export interface Site {
  readonly tree: Tree;
  readonly node: DtNode;
  readonly around: Surroundings;
}

/** The length of the row that starts at a cell. */
type RowLength = (start: number) => number;

/** Lists of phandles with arguments, whose count is not in the provider's `#<singular>-cells`. */
const ARGUMENT_COUNTS: Readonly<Record<string, string | number>> = {
  'assigned-clocks': '#clock-cells',
  'assigned-clock-parents': '#clock-cells',
  'cooling-device': '#cooling-cells',
  'dma-masters': '#dma-cells',
  'gpio-ranges': 3,
  'interrupts-extended': '#interrupt-cells',
  mboxes: '#mbox-cells',
  'memory-region': 0,
  'msi-parent': '#msi-cells',
  'msi-ranges': '#interrupt-cells',
  'sound-dai': '#sound-dai-cells',
};

const GPIO_LIST = /(?:^|(?<!,nr)-)gpios?$/;

/** A node's count, or `otherwise` if it has none. Unset if that cannot be known. */
export function countIn(node: DtNode | undefined, name: string, otherwise: number | undefined): number | undefined {
  if (!node || node.properties.get(name)?.broken) return undefined;
  return numberIn(node, name) ?? (node.placeholder ? undefined : otherwise);
}

function sum(...counts: (number | undefined)[]): number | undefined {
  return counts.reduce((total, count) => (total === undefined || count === undefined ? undefined : total + count));
}

function evenRows(length: number | undefined): RowLength | undefined {
  return length === undefined ? undefined : () => length;
}

/** The first row length that makes the value fit its declared dimensions. */
function declaredRowLength(total: number, [[fewestRows, mostRows], [shortest, longest]]: Dimensions): number {
  for (let rows = fewestRows || 1; rows <= Math.min(mostRows || total, total); rows++) {
    const length = total / rows;
    if (Number.isInteger(length) && length >= shortest && length <= (longest || total)) return length;
  }
  if (shortest > 0 && shortest === longest) return shortest;
  return fewestRows > 0 && fewestRows === mostRows ? Math.floor(total / fewestRows) : total;
}

/** A phandle and its arguments. Where the provider is not known, they run up to the next reference. */
function specifierRows(cells: readonly Cell[], count: string | number, tree: Tree): RowLength {
  return (start) => {
    const first = cells[start];
    if (!first?.value) return 1;
    const known = typeof count === 'number' ? count : countIn(targetOf(first, tree), count, 0);
    if (known !== undefined) return known + 1;
    let end = start + 1;
    while (end < cells.length && !cells[end]?.reference) end++;
    return end - start;
  };
}

function phandleRows({ name }: Property, cells: readonly Cell[], tree: Tree): RowLength | undefined {
  const isPlural = name.endsWith('s') && !name.includes('gpio');
  const count = own(ARGUMENT_COUNTS, name) ?? (isPlural ? `#${name.slice(0, -1)}-cells` : undefined);
  if (count === undefined) return undefined;
  const specifier = specifierRows(cells, count, tree);
  if (name === 'msi-ranges') return (start) => specifier(start) + 1;
  if (name === 'interconnects') return (start) => specifier(start) + specifier(start + specifier(start));
  return specifier;
}

function mapRowLength(property: Property, { tree, node }: Site): number | undefined {
  const providerAt = (index: number | undefined): DtNode | undefined => targetOf(cellsOf(property)[index ?? -1], tree);
  if (property.name === 'iommu-map') {
    const key = numberIn(node, '#iommu-cells') || 1;
    return sum(key, 2, countIn(providerAt(key), '#iommu-cells', 0));
  }
  const key = sum(countIn(node, '#address-cells', 0), countIn(node, '#interrupt-cells', 0));
  return sum(key, 1, countIn(providerAt(key), '#address-cells', 0), countIn(providerAt(key), '#interrupt-cells', 0));
}

function rowLengths(property: Property, total: number, declared: PropertyType, site: Site): RowLength | undefined {
  const { name } = property;
  const { tree, node, around } = site;
  if (name === 'interrupts') return evenRows(around.interruptCells);
  if (name === 'interrupt-map' || name === 'iommu-map') return evenRows(mapRowLength(property, site));
  if (declared.types.includes('address')) return evenRows(sum(around.addressCells, around.sizeCells));
  if (name === 'ranges' || name === 'dma-ranges') {
    const lacking = node.partial ? undefined : 0;
    return evenRows(
      sum(around.addressCells, countIn(node, '#address-cells', lacking), countIn(node, '#size-cells', lacking)),
    );
  }
  if (!around.inHog && GPIO_LIST.test(name)) return specifierRows(cellsOf(property), '#gpio-cells', tree);

  const { dimensions } = declared;
  const length = dimensions ? declaredRowLength(total, dimensions) : total;
  const isFixed = name !== 'dma-masters' && dimensions?.some(([least, most]) => least > 0 && least === most);
  const mayHaveArguments = declared.types.includes('phandle-array') && !isFixed && length >= total;
  return (mayHaveArguments && phandleRows(property, cellsOf(property), tree)) || evenRows(length);
}

/** Cuts a flat value into the entries that a driver would see, or gives nothing if their length cannot be known. */
export function splitRows<T>(
  numbers: readonly T[],
  property: Property,
  declared: PropertyType,
  site: Site,
): T[][] | undefined {
  const lengthAt = rowLengths(property, numbers.length, declared, site);
  if (!lengthAt) return undefined;
  const rows: T[][] = [];
  for (let start = 0; start < numbers.length;) {
    const end = start + (lengthAt(start) || numbers.length);
    rows.push(numbers.slice(start, end));
    start = end;
  }
  return rows;
}
