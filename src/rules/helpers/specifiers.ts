// Interrupt specifiers as they were written, which the model's routes no longer show.
import type { Cell } from '../../dts/syntax';
import type { DtNode, Property } from '../../dts/tree';
import { cellsOf, stringsOf } from '../../dts/values';
import type { Controller, Route, Subsystem } from '../../pru/model';
import { nameOf } from '../../pru/parts';
import type { Change } from '../../source/change';
import { groupBy } from '../../source/group-by';
import type { RuleContext } from '../rule';
import { setItem } from './fixes';
import { enablers, lineOf, type Mark } from './places';

/** The entries of one `interrupts` or `interrupts-extended` that go to a subsystem's controller. */
export interface Specifiers {
  readonly node: DtNode;
  readonly property: Property;
  readonly routes: readonly [Route, ...Route[]];
  /** As the author grouped them: by brackets, or after each phandle of the controller. */
  readonly groups: readonly (readonly Cell[])[];
}

export const isSpecifier = ({ source }: Route): boolean => source === 'interrupts' || source === 'vring';

export function specifiersOf({ routes, controller }: Subsystem, { nodeAt }: RuleContext): Specifiers[] {
  const written = routes.filter((route) => route.enabled && isSpecifier(route));
  return [...groupBy(written, ({ entry }) => entry?.node).values()].flatMap((group) => {
    const { entry } = group[0];
    const node = entry && nodeAt(entry.node);
    const property = entry && node?.properties.get(entry.property);
    if (!node || !property || !controller) return [];
    const groups =
      property.name === 'interrupts'
        ? property.parts.map((part) => (part.kind === 'cells' ? part.cells : []))
        : afterPhandles(cellsOf(property), controller);
    return [{ node, property, routes: group, groups }];
  });
}

function afterPhandles(cells: readonly Cell[], controller: Controller): Cell[][] {
  const groups: Cell[][] = [];
  let open: Cell[] | undefined;
  for (const cell of cells) {
    if (!cell.reference) open?.push(cell);
    else if ((open = cell.reference.target?.path === controller.path ? [] : undefined)) groups.push(open);
  }
  return groups;
}

/** Any other cell count is the binding's finding, and leaves nothing to judge. */
export function isReadable(controller: Controller | undefined): controller is Controller {
  return controller?.interruptCells === 1 || controller?.interruptCells === 3;
}

export function outOfRange({ event, channel = 0, host = 0 }: Route, controller: Controller) {
  if (event >= controller.events) return { field: 'event', value: event, count: controller.events } as const;
  if (channel >= controller.channels) return { field: 'channel', value: channel, count: controller.channels } as const;
  return host >= controller.hosts ? ({ field: 'host', value: host, count: controller.hosts } as const) : undefined;
}

/** Whether the controller will not read these as their author meant. Brackets alone prove nothing. */
export function isMisread({ node, property, routes, groups }: Specifiers, controller: Controller): boolean {
  const width = controller.interruptCells ?? 0;
  const extended = property.name !== 'interrupts';
  if (width === 1) {
    const names = stringsOf(node.properties.get('interrupt-names')).length;
    const isRoute = ([event, ...rest]: readonly Cell[]) =>
      rest.length === 2 &&
      (event?.value ?? 0) >= controller.hosts &&
      rest.every(({ value }) => value < controller.hosts);
    return groups.length > 0 && groups.every(isRoute) && (extended || names <= groups.length);
  }
  if (routes.some(({ host }) => host === undefined)) return true;
  if (extended) return groups.some((group) => group.length < width || (group[width]?.value ?? 0) !== 0);
  return groups.some(({ length }) => length % width !== 0) && routes.some((route) => outOfRange(route, controller));
}

const FIELDS = ['event', 'channel', 'host'] as const;
export type Field = (typeof FIELDS)[number];

const indexedCells = new WeakMap<Property, { cells: readonly Cell[]; indexes: Map<number, number> }>();

/** A value's cells, and their positions by `order`. Kept, since a long list may have a fault in every entry. */
function indexed(property: Property) {
  const known = indexedCells.get(property);
  if (known) return known;
  const cells = cellsOf(property);
  const made = { cells, indexes: new Map(cells.map(({ at }, index) => [at.order, index])) };
  indexedCells.set(property, made);
  return made;
}

/** The cell that holds a field of a route, unless firmware or an `interrupt-map` on the way supplies it. */
export function cellOf(route: Route, field: Field, { nodeAt }: RuleContext) {
  if (!route.entry) return undefined;
  const node = nodeAt(route.entry.node);
  const property = node.properties.get(route.entry.property);
  if (!property) return undefined;
  const { cells, indexes } = indexed(property);
  const first = indexes.get(route.at.order) ?? cells.length;
  const index = first + Number(route.source === 'interrupt-map') + FIELDS.indexOf(field);
  const cell = cells[index];
  return cell && cell.value === route[field] ? { node, property: property.name, index, at: cell.at } : undefined;
}

/** Empty where the route cannot be edited. */
export function rerouting(route: Route, values: Partial<Record<Field, number>>, context: RuleContext): Change[] {
  return FIELDS.flatMap((field) => {
    const value = values[field];
    const cell = value === undefined || value === route[field] ? undefined : cellOf(route, field, context);
    return cell && value !== undefined ? [setItem(cell.node, cell.property, cell.index, value)] : [];
  });
}

/** What, besides the specifier, brings a route to this controller. */
export function routeMarks({ entry, owner }: Route, { nodeAt }: RuleContext): Mark[] {
  const node = nodeAt(entry?.node ?? owner);
  return [...enablers(node), ...(entry?.property === 'interrupts' ? parentMark(node) : [])];
}

/** An `interrupt-parent` that does not simply stand beside the `interrupts`. */
function parentMark(node: DtNode): Mark[] {
  const holder = lineOf(node).find(({ properties }) => properties.has('interrupt-parent'));
  const link = holder?.properties.get('interrupt-parent');
  if (!holder || !link) return [];
  const blockOf = (name: string) =>
    node.blocks.findLast(({ statements }) => statements.some((each) => each.kind === 'property' && each.name === name));
  const beside = holder === node && link.overridden.length === 0 && blockOf(link.name) === blockOf('interrupts');
  return beside
    ? []
    : [{ at: link.valueAt, message: `the controller of ${nameOf(holder)} is chosen here`, only: 'if-later' }];
}

/** Who asks for a route, to fit in a sentence. */
export function askerOf({ source, owner, ownerName, name }: Route): string {
  if (source === 'firmware') return `"${name}" on ${ownerName}`;
  return source === 'vring' ? `the ${name ?? 'interrupt'} of ${ownerName}` : owner;
}
