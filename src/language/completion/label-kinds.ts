// Which nodes each property may refer to.
import { providerCellsFor } from '../../dts/providers';
import type { DtNode } from '../../dts/tree';
import { baseName, textsIn } from '../../dts/values';
import type { PeripheralKind } from '../../pru/model';
import type { Known } from '../known';

type NodeTest = (node: DtNode, known: Known) => boolean;

const has = (name: string) => (node: DtNode) => node.properties.has(name);
const named = (pattern: RegExp) => (node: DtNode | undefined) =>
  node !== undefined && [baseName(node), ...textsIn(node, 'compatible')].some((name) => pattern.test(name));

function peripheral(wanted: PeripheralKind): NodeTest {
  return ({ path }, { model }) =>
    model.subsystems.some(({ peripherals }) => peripherals.some((part) => part.kind === wanted && part.path === path));
}

const isCore: NodeTest = ({ path }, { model }) =>
  model.subsystems.some(({ cores }) => cores.some((core) => core.path === path));
const isPinController = named(/^pin(?:ctrl|mux)$|[,-](?:pinctrl|padconf|iomuxc|iodelay)\b|^pinctrl-single$/);
const isMdio = named(/mdio/);
const isSram = named(/^mmio-sram$|^sram$/);

function isPinGroup({ parent, properties }: DtNode): boolean {
  return (
    [...properties.keys()].some((name) => /(?:^|,)pins$/.test(name)) ||
    isPinController(parent) ||
    isPinController(parent?.parent)
  );
}

const KINDS: readonly (readonly [RegExp, NodeTest])[] = [
  [/^(?:ti,)?prus$/, isCore],
  [/^pruss$/, ({ path }, { model }) => model.subsystems.some((subsystem) => subsystem.path === path)],
  [/^(?:ti,)?iep$/, peripheral('iep')],
  [/^(?:ti,)?mii-rt$/, peripheral('mii-rt')],
  [/^(?:ti,)?mii-g-rt$/, peripheral('mii-g-rt')],
  [/^ti,pa-stats$/, peripheral('pa-stats')],
  [/^(?:ti,)?ecap$/, peripheral('ecap')],
  [/^gpcfg$/, peripheral('cfg')],
  [/^interrupt-(?:parent|map)$/, has('#interrupt-cells')],
  [/^pinctrl-\d+$/, isPinGroup],
  [/^phy-handle$/, (node) => named(/^ethernet-phy/)(node) || (isMdio(node.parent) && !isMdio(node))],
  [/^sram$/, (node) => isSram(node) || isSram(node.parent)],
  [/^memory-region$/, ({ parent }) => parent?.name === 'reserved-memory'],
  [
    /-supply$/,
    (node) => has('regulator-name')(node) || named(/^regulator/)(node) || named(/^regulators$/)(node.parent),
  ],
  [/^remote-endpoint$/, named(/^endpoint$/)],
  [/^ti,sci$/, named(/-sci$/)],
  [/(?:^|[,-])syscon(?:$|-)/, named(/^syscon$/)],
];

/** The property by which the providers of `property` say how many cells follow each reference. */
export function cellCountName(property: string, { tree }: Known): string | undefined {
  const derived = `#${property.replace(/s$/, '')}-cells`;
  const listed = providerCellsFor(property.replace(/^assigned-clock(?:s|-parents)$/, 'clocks'), false);
  const namesProviders = property.endsWith('s') && property !== 'interrupts' && tree.nodes.some(has(derived));
  return listed ?? (namesProviders ? derived : undefined);
}

/** Unset where nothing is known of what the property refers to. */
export function targetTestFor(property: string, known: Known): ((node: DtNode) => boolean) | undefined {
  const test = KINDS.find(([pattern]) => pattern.test(property))?.[1];
  if (test) return (node) => test(node, known);
  const counter = cellCountName(property, known);
  return counter === undefined ? undefined : has(counter);
}
