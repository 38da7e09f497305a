import { originOfCells } from '../../dts/addresses';
import type { Cell } from '../../dts/syntax';
import type { DtNode } from '../../dts/tree';
import { baseName, disablerOf } from '../../dts/values';
import { asksForParts } from '../../pru/consumers';
import { defaultPinGroups, padsOf, pinNumbersOf, type PinGroup } from '../../pru/pads';
import { nameOf } from '../../pru/parts';
import { groupBy } from '../../source/group-by';
import { hex } from '../../source/words';
import { disableFix } from '../helpers/fixes';
import { changedMark, enablers, placedAll, type Mark } from '../helpers/places';
import { agreeing, deviceName } from '../helpers/wording';
import type { Report, RuleContext, RuleSet } from '../rule';

export const pins: RuleSet = {
  descriptions: [
    {
      id: 'pins/conflict',
      severity: 'error',
      summary: 'Two enabled devices claim one `pinctrl-single` pad in their default states.',
      details:
        'The kernel gives a pad to the device that probes first. The other fails before its driver runs, even if both ' +
        'want the same mode. On BeagleBone the usual rivals of a PRU pad are HDMI, the eMMC and audio.',
    },
  ],
  check: (context) =>
    [...groupBy(clashesIn(context), ({ first, second }) => `${first.owner.path} ${second.owner.path}`).values()].map(
      (clashes) => conflict(clashes, context),
    ),
};

/** One device's claim on one pad. */
interface PadClaim {
  readonly owner: DtNode;
  readonly group: PinGroup;
  readonly row: readonly Cell[];
  readonly pin: number;
}

interface Clash {
  readonly first: PadClaim;
  readonly second: PadClaim;
}

/** Only a device has its pins applied, not a plain child such as one LED of several. */
function isDevice(node: DtNode): boolean {
  // Of a node from the rest of the board, only a status can show that it is on.
  if (node.placeholder) return node.properties.has('status');
  return node.properties.has('compatible') || asksForParts(node) || /^(?:ethernet-)?phy$/.test(baseName(node));
}

function clashesIn({ tree }: RuleContext): Clash[] {
  const holders = new Map<DtNode, Map<number, PadClaim>>();
  const clashes: Clash[] = [];
  const owners = tree.nodes.filter(
    (node) => node.properties.has('pinctrl-names') && isDevice(node) && !disablerOf(node),
  );
  for (const owner of owners.sort((a, b) => a.at.order - b.at.order)) {
    for (const group of defaultPinGroups(owner, tree)) {
      const pads = holders.get(group.controller) ?? new Map<number, PadClaim>();
      holders.set(group.controller, pads);
      for (const row of group.rows) {
        for (const pin of pinNumbersOf(group, row)) {
          const first = pads.get(pin);
          if (!first) pads.set(pin, { owner, group, row, pin });
          else if (first.owner !== owner) clashes.push({ first, second: { owner, group, row, pin } });
        }
      }
    }
  }
  return clashes;
}

function padMark({ owner, group, row }: PadClaim): Mark {
  return { at: originOfCells(row, group.node.at), message: `claimed for ${nameOf(owner)} here` };
}

function ownerMarks({ owner, group }: PadClaim): Mark[] {
  return [
    { at: group.reference.at, message: `${nameOf(owner)} takes ${nameOf(group.node)} here`, only: 'if-later' },
    ...changedMark(owner, 'pinctrl-names', 'that is its default state'),
    ...enablers(owner),
  ];
}

function conflict(clashes: readonly [Clash, ...Clash[]], { sources }: RuleContext): Report {
  const [{ first, second }] = clashes;
  const names = clashes.map((clash) => {
    if (clash.first.group.packed) return `PIN${clash.first.pin}`;
    const pads = [clash.first, clash.second].flatMap(({ group, row }) => padsOf({ ...group, rows: [row] }, sources));
    return pads.find(({ name }) => name)?.name ?? hex(pads[0]?.physical ?? pads[0]?.offset ?? 0);
  });
  const { controller } = first.group;
  return {
    rule: 'pins/conflict',
    severity: 'error',
    message: `${new Set(names).size > 1 ? 'Pads' : 'Pad'} ${agreeing(names, 'is', 'are')} claimed by both ${nameOf(first.owner)} and ${nameOf(second.owner)}`,
    hint: 'At boot, whichever device probes second fails with -EINVAL before its driver runs. Disable one of them, or move one to other pads.',
    log: `pinctrl-single ${deviceName(controller)}: pin PIN${first.pin} already requested by ${deviceName(first.owner)}; cannot claim for ${deviceName(second.owner)}`,
    ...placedAll(
      clashes,
      (clash) => padMark(clash.second),
      clashes.map((clash) => padMark(clash.first)),
      clashes.flatMap((clash) => [clash.first, clash.second].flatMap(ownerMarks)),
    ),
    node: second.owner.path,
    fixes: [first.owner, second.owner].filter((owner) => owner !== controller).map(disableFix),
  };
}
