import type { DtNode } from '../../dts/tree';
import { disablerOf, textsIn } from '../../dts/values';
import type { Subsystem } from '../../pru/model';
import { nameOf } from '../../pru/parts';
import { isUio } from '../../pru/recognise';
import { groupBy } from '../../source/group-by';
import type { Origin } from '../../source/span';
import { enableFix } from '../helpers/fixes';
import { enablers, lineOf, placedAll, saysOkay, valueMark, type Mark } from '../helpers/places';
import { agreeing, deviceName, ethernetLog, namesOf } from '../helpers/wording';
import type { ActiveConsumer, Report, RuleContext, RuleSet } from '../rule';

export const availability: RuleSet = {
  descriptions: [
    {
      id: 'pru/unavailable',
      severity: 'error',
      summary: 'A consumer needs a core, interrupt controller, IEP, PHY or SRAM that is not enabled.',
      details:
        'A node counts only if it and every node above it have no `status`, or `"okay"`. Linux makes no device for ' +
        'the others, so the consumer waits for ever or fails. The finding names the node that does the disabling. ' +
        'The children of a subsystem that the UIO driver holds are unavailable too.',
    },
    {
      id: 'pru/parent-disabled',
      severity: 'warning',
      summary: 'A subsystem or one of its parts says `"okay"` under a disabled ancestor.',
      details:
        'The `status` has no effect, and nothing is logged. On AM335x and AM437x the usual cause is the ' +
        '`target-module` (or, before 5.4, the `pruss-soc-bus`) around the subsystem.',
    },
  ],
  check(context) {
    const unmet = unmetNeedsIn(context);
    const byCause = groupBy(unmet, ({ user, cause }) => `${user.path} ${cause.path}`);
    return [
      ...[...byCause.values()].map(unavailable),
      ...parentsDisabled(context, new Set(unmet.map(({ cause }) => cause))),
    ];
  },
};

/** One reference to something that `user` cannot work without. */
interface Need {
  readonly user: DtNode;
  /** The user, or the port of it that holds the reference. */
  readonly holder: DtNode;
  readonly target: DtNode;
  readonly role: string;
  readonly property?: string;
  readonly index?: number;
  readonly at: Origin;
}

/** The other links name syscons, which drivers map whatever their status. */
const DEVICE_ROLES = new Set(['iep', 'phy', 'sram']);

function needsOfConsumer({ node: user, claims, links, listProperty }: ActiveConsumer, { nodeAt }: RuleContext): Need[] {
  return [
    ...claims.flatMap(({ core, unused, at }) =>
      core && !unused ? [{ user, holder: user, target: nodeAt(core), role: 'core', property: listProperty, at }] : [],
    ),
    ...links
      .filter(({ role, property }) => DEVICE_ROLES.has(role) && property !== 'iep')
      .map((link) => ({ ...link, user, holder: nodeAt(link.node), target: nodeAt(link.target) })),
  ];
}

function needsOfRoutes({ controller, routes }: Subsystem, { nodeAt, unheard }: RuleContext): Need[] {
  if (!controller || controller.enabled) return [];
  return routes.flatMap(({ source, owner, entry, enabled, at }) => {
    const holder = nodeAt(entry?.node ?? owner);
    const asks = source === 'interrupts' ? !disablerOf(holder) && !uioAbove(holder) : source !== 'vring' && enabled;
    if (!asks || unheard.has(owner)) return [];
    return [
      {
        user: nodeAt(owner),
        holder,
        target: nodeAt(controller.path),
        role: 'controller',
        property: entry?.property,
        at,
      },
    ];
  });
}

const uioAbove = (node: DtNode): DtNode | undefined => lineOf(node).slice(1).find(isUio);

/** Every node from this one up whose `status` is off, outermost last. */
function disablersOf(node: DtNode): DtNode[] {
  const nearest = disablerOf(node);
  return nearest ? [nearest, ...(nearest.parent ? disablersOf(nearest.parent) : [])] : [];
}

const disabledMarks = (nodes: readonly DtNode[]): Mark[] =>
  nodes.flatMap((node) => valueMark(node, 'status', `${nameOf(node)} is disabled here`));

function unmetNeedsIn(context: RuleContext): (Need & { cause: DtNode })[] {
  const needs = [
    ...context.consumers.flatMap((consumer) => needsOfConsumer(consumer, context)),
    ...context.model.subsystems.flatMap((subsystem) => needsOfRoutes(subsystem, context)),
  ];
  return needs.flatMap((need) => {
    const cause = uioAbove(need.target) ?? disablersOf(need.target).at(-1);
    return cause ? [{ ...need, cause }] : [];
  });
}

/** One finding for each user and cause, however many parts that takes from it. */
function unavailable(needs: readonly [Need & { cause: DtNode }, ...Need[]]): Report {
  const [{ user, cause, property }] = needs;
  const names = needs.map(({ target }) => nameOf(target));
  const disablers = [...new Set(needs.flatMap(({ target }) => disablersOf(target)))];
  const byUio = isUio(cause);
  const reason = byUio
    ? `but ${nameOf(cause)} belongs to the UIO driver`
    : needs.every(({ target }) => target === cause)
      ? 'which is disabled'
      : `but ${agreeing(disablers.map(nameOf), 'is', 'are')} disabled`;
  const { outcome, log } = outcomeOf(needs[0]);
  const advice = byUio
    ? 'The UIO driver makes no devices of the subsystem’s parts: use either it or remoteproc.'
    : `Set status = "okay" on ${namesOf(disablers.map(nameOf))}, or disable ${nameOf(user)}.`;
  return {
    rule: 'pru/unavailable',
    severity: 'error',
    message: `${user.path} needs ${namesOf(names)}, ${reason}`,
    hint: `At boot, ${outcome}. ${advice}`,
    log,
    ...placedAll(
      needs,
      ({ at }) => ({ at, message: 'needed here' }),
      byUio ? valueMark(cause, 'compatible', 'handed to UIO here') : disabledMarks(disablers),
      [...new Set(needs.map(({ holder }) => holder))].flatMap(enablers),
    ),
    node: user.path,
    property,
    fixes: byUio ? [] : [enableFix(disablers)],
  };
}

function outcomeOf({ user, role, target, index = 0 }: Need): { outcome: string; log: string } {
  if (role === 'phy') {
    return {
      outcome: 'the port finds no PHY, and the driver fails',
      log: ethernetLog(user, "couldn't connect to phy"),
    };
  }
  if (role === 'sram') {
    return { outcome: 'the driver fails with -ENODEV', log: ethernetLog(user, 'unable to get SRAM pool') };
  }
  if (role === 'iep' && disablerOf(target) === target) {
    return {
      outcome: 'the driver fails with -ENODEV',
      log: `${deviceName(user)}: error -ENODEV: iep${index} get failed`,
    };
  }
  return { outcome: 'its probe is deferred for ever', log: `platform ${deviceName(user)}: deferred probe pending` };
}

/** One finding for each disabled ancestor, however many parts under it say "okay". */
function parentsDisabled({ model, nodeAt }: RuleContext, reported: ReadonlySet<DtNode>): Report[] {
  // Turning off afterwards what a consumer needs is one mistake, and pru/unavailable has named it.
  const isEcho = (node: DtNode, at: Origin) =>
    disablersOf(node).some((each) => reported.has(each) && (each.properties.get('status')?.at.order ?? 0) > at.order);
  const hopeful = model.subsystems
    .filter(({ enabled }) => !enabled)
    .flatMap(({ path }) => [nodeAt(path), ...nodeAt(path).children])
    .flatMap((node) => {
      const status = node.properties.get('status');
      return status && !status.broken && saysOkay(status) ? [{ node, at: status.valueAt }] : [];
    })
    .filter(({ node, at }) => !isEcho(node, at));
  return [...groupBy(hopeful, ({ node }) => disablersOf(node).at(-1)).values()].map((group) => {
    const disablers = [...new Set(group.flatMap(({ node }) => disablersOf(node)))];
    const states = disablers.map((node) => `"${textsIn(node, 'status')[0] ?? ''}"`);
    return {
      rule: 'pru/parent-disabled',
      severity: 'warning',
      message: `${agreeing(
        group.map(({ node }) => nameOf(node)),
        'says',
        'say',
      )} "okay", but ${agreeing(disablers.map(nameOf), 'above is', 'above are')} ${namesOf(states)}`,
      hint: `At boot, Linux makes no device for anything under a disabled node, and logs nothing. Enable ${namesOf(disablers.map(nameOf))} too.`,
      ...placedAll(
        group,
        ({ node, at }) => ({ at, message: `${nameOf(node)} is enabled here` }),
        disabledMarks(disablers),
      ),
      node: group[0].node.path,
      property: 'status',
      fixes: [enableFix(disablers)],
    };
  });
}
