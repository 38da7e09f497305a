import { cellsOf, referenceTo, stringsOf } from '../../dts/values';
import { ethernetOf, type Ethernet } from '../../pru/ethernet';
import { CORE_SLOTS, CORE_TITLES } from '../../pru/hardware';
import type { Claim, Subsystem } from '../../pru/model';
import { nameOf } from '../../pru/parts';
import type { Fix } from '../../source/finding';
import { groupBy } from '../../source/group-by';
import type { Origin } from '../../source/span';
import { counted } from '../../source/words';
import { coreAt } from '../context';
import { hasWrongCount, slotsOf } from '../helpers/ethernet-slots';
import { keepEntries, setItem, setProperty } from '../helpers/fixes';
import {
  changedMark,
  deletionMarks,
  enablers,
  nodeMark,
  placed,
  placedAll,
  valueMark,
  type Mark,
} from '../helpers/places';
import { agreeing, coreFailure, namesOf } from '../helpers/wording';
import { bindingOn, type ActiveConsumer, type Report, type RuleContext, type RuleSet } from '../rule';

export const ethernetCores: RuleSet = {
  descriptions: [
    {
      id: 'eth/core-order',
      severity: 'error',
      summary: 'An Ethernet node does not list its cores in the order that its driver takes them.',
      details:
        'ICSSG Ethernet takes the PRU, RTU and Tx_PRU of slice 0, then those of slice 1; SR1.0 has no Tx_PRU. ICSSM ' +
        'Ethernet takes the two PRUs. The driver goes by position and checks nothing.',
    },
    {
      id: 'eth/foreign-part',
      severity: 'error',
      summary: 'An Ethernet node’s cores, MII blocks, IEPs, statistics and controller are not all in one subsystem.',
      details: 'The firmware can reach only its own subsystem’s blocks. A PHY may be on any MDIO bus.',
    },
  ],
  check: (context) =>
    context.consumers.flatMap((consumer) => {
      const ethernet = ethernetOf(consumer.node);
      return ethernet ? [...coreOrder(consumer, ethernet, context), ...foreignParts(consumer, context)] : [];
    }),
};

function coreOrder(consumer: ActiveConsumer, ethernet: Ethernet, context: RuleContext): Report[] {
  const { node, claims, listProperty = 'ti,prus' } = consumer;
  // Before 4.14 the node named the subsystem, not its cores.
  if (!consumer.listProperty && (node.partial || ethernet.vendorForm)) return [];
  const slots = slotsOf(ethernet, consumer);
  const taken = claims.filter(({ unused }) => !unused);
  const cores = taken.map((claim) => coreAt(claim.core, context)?.core);
  // Entries that are no cores, have no known slice or stand twice have findings of their own.
  if (cores.some((core) => core?.slice === undefined) || new Set(cores).size < cores.length) return [];
  const strays = claims.flatMap((claim, index) => {
    const [core, slot] = [coreAt(claim.core, context)?.core, slots[index]];
    return !claim.unused && (core?.kind !== slot?.kind || core?.slice !== slot?.slice) ? [{ claim, slot }] : [];
  });
  const wrongCount = hasWrongCount(consumer);
  if (strays.length === 0 && !wrongCount) return [];

  const slotName = ({ kind, slice }: (typeof slots)[number]) => `${CORE_TITLES[kind]}${slice}`;
  const short = wrongCount && claims.length < slots.length;
  const [list] = valueMark(node, listProperty, 'the cores');
  const others = [
    ...deletionMarks(node, listProperty),
    ...changedMark(node, 'compatible', 'this chooses the driver'),
    ...enablers(node),
  ];
  return [
    {
      rule: 'eth/core-order',
      severity: 'error',
      message: wrongCount
        ? `${node.path} lists ${counted(claims.length, 'core')}, but its driver takes ${slots.length}`
        : `${node.path} lists ${namesOf(strays.map(({ claim }) => claim.name))} out of the order that its driver takes`,
      hint: `${short ? 'At boot, the driver fails at the first one missing' : 'At boot, the driver loads each firmware into the wrong core, and no frames pass'}. The order is ${slots.map(slotName).join(', ')}.`,
      log: short ? coreFailure(node, claims.length, 'EINVAL') : undefined,
      ...placed(
        list ?? nodeMark(node),
        strays.flatMap(({ claim, slot }) =>
          slot && !wrongCount ? [{ at: claim.at, message: `${slotName(slot)} belongs here` }] : [],
        ),
        others,
      ),
      node: node.path,
      property: listProperty,
      fixes: orderFix(consumer, slots, context),
      follows: consumer.listProperty ? undefined : bindingOn(node.path, listProperty),
    },
  ];
}

function orderFix(
  { node, claims, listProperty = 'ti,prus' }: ActiveConsumer,
  slots: typeof CORE_SLOTS,
  context: RuleContext,
): Fix[] {
  const home = coreAt(claims.find(({ core }) => core)?.core, context)?.subsystem;
  const wanted = slots.flatMap(
    (slot) => home?.cores.find(({ kind, slice }) => kind === slot.kind && slice === slot.slice) ?? [],
  );
  if (wanted.length < slots.length) return [];
  const order = wanted.map(({ path }) => claims.findIndex(({ core }) => core === path));
  const title = `List ${wanted.map(({ name }) => name).join(', ')}`;
  if (order.includes(-1)) {
    const list = wanted.map(({ path }) => `<${referenceTo(context.nodeAt(path))}>`).join(', ');
    return [{ title, changes: [setProperty(node, listProperty, list)] }];
  }
  const names = stringsOf(node.properties.get('firmware-name'));
  const muxes = cellsOf(node.properties.get('ti,pruss-gp-mux-sel'));
  const muxesDiffer = muxes.length === claims.length && muxes.some(({ value }) => value !== muxes[0]?.value);
  const changes = [
    ...keepEntries(node, listProperty, claims.length, order),
    ...(claims.every((claim) => isNamedFor(claim, context))
      ? keepEntries(node, 'firmware-name', names.length, order)
      : []),
    ...(muxesDiffer ? keepEntries(node, 'ti,pruss-gp-mux-sel', muxes.length, order) : []),
  ];
  return [{ title, changes }];
}

/** TI names each image after its core, which shows whether the names were shuffled along with the cores. */
function isNamedFor({ core: path, firmware }: Claim, context: RuleContext): boolean {
  const core = coreAt(path, context)?.core;
  return !!core && !!firmware?.value.includes(`-${core.kind.replace('_', '')}${core.slice}-`);
}

/** A reference to a part of some subsystem. */
interface Use {
  readonly subsystem: Subsystem;
  readonly target: string;
  readonly holder: string;
  readonly property: string;
  readonly index: number;
  readonly at: Origin;
}

function usesOf({ path, claims, links, listProperty = 'ti,prus' }: ActiveConsumer, context: RuleContext): Use[] {
  const references = [
    ...claims.flatMap(({ core, unused, at }, index) =>
      core && !unused ? [{ target: core, holder: path, property: listProperty, index, at }] : [],
    ),
    ...links.filter(({ role }) => role !== 'phy').map((link) => ({ ...link, holder: link.node })),
    ...controllerUses(path, context),
  ];
  return references.flatMap((reference) => {
    const subsystem = context.parts.get(reference.target)?.subsystem;
    return subsystem ? [{ ...reference, subsystem }] : [];
  });
}

/** The `interrupt-parent`, or else the specifiers, that tie a consumer and its ports to controllers. */
function controllerUses(path: string, { model, nodeAt }: RuleContext): Omit<Use, 'subsystem'>[] {
  return model.subsystems.flatMap(({ controller, routes }) =>
    routes.flatMap(({ owner, entry, source, enabled, at }) => {
      if (owner !== path || source !== 'interrupts' || !enabled || !entry || !controller) return [];
      const holder = [entry.node, path].find((each) => nodeAt(each).properties.has('interrupt-parent')) ?? entry.node;
      const link = entry.property === 'interrupts' ? nodeAt(holder).properties.get('interrupt-parent') : undefined;
      return [
        { target: controller.path, holder, property: link?.name ?? entry.property, index: 0, at: link?.valueAt ?? at },
      ];
    }),
  );
}

function foreignParts(consumer: ActiveConsumer, context: RuleContext): Report[] {
  const uses = usesOf(consumer, context);
  const sizeOf = (camp: readonly Use[]) => new Set(camp.map(({ target }) => target)).size;
  const [home, ...camps] = [...groupBy(uses, ({ subsystem }) => subsystem).values()].sort(
    (a, b) => sizeOf(b) - sizeOf(a),
  );
  const [first, ...others] = camps.flat();
  if (!home || !first) return [];
  const foreign = [first, ...others] as const;
  const { subsystem } = home[0];
  const names = foreign.map(({ target }) => nameOf(context.nodeAt(target)));
  const mark = (use: Use) => ({ at: use.at, message: `in ${use.subsystem.title}` });
  // The home's cores set the scene; its other parts take part only if they were changed afterwards.
  const natives = [...groupBy(home, ({ property }) => property).values()].map(([use], index): Mark => ({
    ...mark(use),
    only: index > 0 ? 'if-last' : undefined,
  }));
  return [
    {
      rule: 'eth/foreign-part',
      severity: 'error',
      message: `${agreeing(names, 'is', 'are')} in ${namesOf(foreign.map((use) => use.subsystem.title))}, but the rest of ${consumer.path} is in ${subsystem.title}`,
      hint: 'At boot, the driver sets up one subsystem’s blocks while the firmware uses the other’s. Nothing is logged, and the ports do not work.',
      ...placedAll(foreign, mark, natives, enablers(consumer.node)),
      node: first.holder,
      property: first.property,
      fixes: homeFix(foreign, subsystem, context),
    },
  ];
}

/** Swaps each foreign part for the node of the same name at home. */
function homeFix(foreign: readonly Use[], home: Subsystem, { tree, nodeAt }: RuleContext): Fix[] {
  const distinct = [...groupBy(foreign, ({ at }) => at).values()].map(([use]) => use);
  const changes = distinct.flatMap(({ target, holder, property, index }) => {
    const twin = tree.byPath.get(`${home.path}/${nodeAt(target).name}`);
    return twin && !property.startsWith('interrupts')
      ? [setItem(nodeAt(holder), property, index, referenceTo(twin))]
      : [];
  });
  return changes.length === distinct.length ? [{ title: `Use the parts of ${home.title}`, changes }] : [];
}
