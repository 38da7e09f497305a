import type { DtNode } from '../../dts/tree';
import { cellsOf, referenceTo } from '../../dts/values';
import { freeCores } from '../../pru/free-resources';
import type { Claim, Core, Subsystem } from '../../pru/model';
import { nameOf } from '../../pru/parts';
import { compatibleMatching, coreKindOf } from '../../pru/recognise';
import type { Fix } from '../../source/finding';
import { groupBy } from '../../source/group-by';
import type { Origin } from '../../source/span';
import { coreAt } from '../context';
import { disableFix, setItem } from '../helpers/fixes';
import { changedMark, deletionMarks, enablers, placed, placedAll, valueMark } from '../helpers/places';
import { agreeing, coreFailure, deviceName, namesOf } from '../helpers/wording';
import { isWithin, type ActiveConsumer, type Report, type RuleContext, type RuleSet } from '../rule';

export const ownership: RuleSet = {
  descriptions: [
    {
      id: 'pru/not-a-core',
      severity: 'error',
      summary: 'An entry of a consumer’s core list is not a PRU, RTU or Tx_PRU.',
      details:
        'The consumer fails with `-ENODEV` if the entry is another remote processor, and otherwise waits for ever ' +
        'for one to appear. List the cores themselves, not the subsystem.',
    },
    {
      id: 'pru/already-claimed',
      severity: 'error',
      summary: 'A core or IEP has two enabled consumers, or stands twice in one list.',
      details:
        'Each has one owner at a time, so whichever driver probes second fails with `-EBUSY`. Take a free core, or ' +
        'disable the other consumer. ICSSG Ethernet takes all six cores, even with one port; ICSSM and SR1.0 ' +
        'Ethernet take only the slices whose ports are enabled.',
    },
  ],
  check: (context) => [
    ...context.consumers.flatMap((each) => [...nonCores(each, context), ...orphans(each, context)]),
    ...doubleClaims(context),
  ],
};

function nonCores(consumer: ActiveConsumer, context: RuleContext): Report[] {
  const { node, listProperty = '' } = consumer;
  const cells = cellsOf(node.properties.get(listProperty));
  return consumer.claims.flatMap((claim, index) => {
    if (claim.core || claim.unused) return [];
    const target = claim.target === undefined ? undefined : context.nodeAt(claim.target);
    const unknown = target
      ? target.placeholder
      : cells[index]?.reference || (!context.tree.complete && cells[index]?.value);
    return unknown || (target && coreKindOf(target)) ? [] : [nonCore(consumer, claim, index, target, context)];
  });
}

/** Entries that look like cores, under a node that no subsystem driver binds to. */
function orphans({ node, claims, listProperty }: ActiveConsumer, { nodeAt, tree }: RuleContext): Report[] {
  const [first, ...others] = claims.filter(({ core, target }) => !core && target && coreKindOf(nodeAt(target)));
  const parent = first?.target && nodeAt(first.target).parent;
  if (!parent || !tree.complete) return [];
  return [
    {
      rule: 'pru/not-a-core',
      severity: 'error',
      message: `${agreeing(
        [first, ...others].map(({ name }) => name),
        'is',
        'are',
      )} under ${nameOf(parent)}, which is no PRU subsystem`,
      hint: 'Only the subsystem’s driver makes devices of its cores, so at boot the consumer waits for ever.',
      log: coreFailure(node, 0, 'EPROBE_DEFER'),
      ...placedAll(
        [first, ...others],
        ({ at }) => ({ at, message: 'listed here' }),
        valueMark(parent, 'compatible', 'no subsystem has this compatible'),
        deletionMarks(parent, 'compatible'),
      ),
      node: node.path,
      property: listProperty,
    },
  ];
}

function nonCore(
  consumer: ActiveConsumer,
  claim: Claim,
  index: number,
  target: DtNode | undefined,
  context: RuleContext,
): Report {
  const { node, listProperty = '' } = consumer;
  const meant = context.subsystems.filter(
    ({ path }) => isWithin(claim.target, path) || isWithin(path, claim.target ?? '-'),
  );
  const candidates = meant.length > 0 ? meant : context.subsystems;
  const isList = node.properties.get(listProperty)?.parts.every(({ kind }) => kind === 'cells');
  const isSubsystem = meant.some(({ path }) => path === claim.target);
  return {
    rule: 'pru/not-a-core',
    severity: 'error',
    message: !target
      ? `Entry ${index + 1} of ${listProperty} is ${claim.name}, which names no node`
      : `${claim.name} is ${isSubsystem ? 'the whole subsystem, not a core' : 'not a PRU, RTU or Tx_PRU core'}`,
    hint:
      'At boot, the driver waits for ever for a remote processor there, or fails with -ENODEV if it is one of ' +
      `another kind. ${candidates
        .map((each) => freeSentence(each))
        .filter(Boolean)
        .join(' ')}`.trimEnd(),
    log: coreFailure(node, index, 'EPROBE_DEFER'),
    ...placed(
      { at: claim.at, message: 'listed here' },
      target ? changedMark(target, 'compatible', 'with this compatible it is no core') : [],
      enablers(node),
    ),
    node: node.path,
    property: listProperty,
    fixes: (isList ? candidates : [])
      .flatMap(freeCores)
      .slice(0, 1)
      .map((core) => useCores(consumer, [[index, core]], context)),
  };
}

function freeSentence(subsystem: Subsystem, kind?: Core['kind']): string {
  const free = freeCores(subsystem);
  const alike = free.filter((core) => core.kind === kind);
  const names = (alike.length > 0 ? alike : free).map(({ name }) => name);
  return names.length > 0 ? `Free in ${subsystem.title}: ${names.join(', ')}.` : '';
}

function useCores(consumer: ActiveConsumer, picks: readonly (readonly [number, Core])[], context: RuleContext): Fix {
  return {
    title: `Use ${namesOf(picks.map(([, core]) => core.name))}`,
    changes: picks.map(([index, core]) =>
      setItem(consumer.node, consumer.listProperty ?? '', index, referenceTo(context.nodeAt(core.path))),
    ),
  };
}

/** One consumer's hold on a core or IEP. */
interface Hold {
  readonly consumer: ActiveConsumer;
  readonly target: DtNode;
  readonly property: string;
  readonly index: number;
  readonly at: Origin;
}

interface Clash {
  readonly first: Hold;
  readonly second: Hold;
}

function holdsOf(consumer: ActiveConsumer, { nodeAt }: RuleContext): Hold[] {
  const property = consumer.listProperty ?? '';
  const cores = consumer.claims.flatMap(({ core, unused, at }, index) =>
    core && !unused ? [{ consumer, target: nodeAt(core), property, index, at }] : [],
  );
  // Before it had a driver of its own, an IEP was a syscon that anyone could share.
  const ieps = consumer.links
    .filter(({ role, target }) => role === 'iep' && compatibleMatching(nodeAt(target), /-icss-iep$/))
    .map((link) => ({ ...link, consumer, target: nodeAt(link.target) }));
  return [...cores, ...ieps];
}

/** One finding for each pair of consumers, however many parts they share. */
function doubleClaims(context: RuleContext): Report[] {
  const holds = context.consumers.flatMap((each) => holdsOf(each, context)).sort((a, b) => a.at.order - b.at.order);
  const clashes = [...groupBy(holds, ({ target }) => target).values()].flatMap(([first, ...later]) =>
    later.map((second) => ({ first, second })),
  );
  const pairs = groupBy(clashes, ({ first, second }) => [first.consumer.path, second.consumer.path].sort().join(' '));
  return [...pairs.values()].map((pair) => doubleClaim(pair, context));
}

function doubleClaim(clashes: readonly [Clash, ...Clash[]], context: RuleContext): Report {
  const { first, second } = clashes[0];
  const names = clashes.map((clash) => nameOf(clash.first.target));
  const twice = first.consumer === second.consumer;
  const contested = coreAt(second.target.path, context);
  const homes = [...new Set([contested?.subsystem ?? [], context.subsystems].flat())];
  const advice = contested && homes.map((home) => freeSentence(home, contested.core.kind)).find(Boolean);
  const moves = (['second', 'first'] as const).flatMap((side) =>
    otherCores(
      clashes.map((clash) => clash[side]),
      homes,
      context,
    ),
  );
  return {
    rule: 'pru/already-claimed',
    severity: 'error',
    message: twice
      ? `${agreeing(names, 'stands', 'stand')} twice in the list of ${first.consumer.path}`
      : `${agreeing(names, 'already belongs', 'already belong')} to ${first.consumer.path}`,
    hint: [
      twice
        ? 'At boot, the second request fails with -EBUSY.'
        : 'At boot, whichever driver probes second fails with -EBUSY.',
      advice || (twice ? '' : 'Disable one of the two.'),
    ]
      .join(' ')
      .trimEnd(),
    log: contested
      ? coreFailure(second.consumer.node, second.index, 'EBUSY')
      : `icss-iep ${deviceName(second.target)}: IEP is already acquired by ${first.consumer.node.name}`,
    ...placedAll(
      clashes,
      (clash) => ({ at: clash.second.at, message: `claimed again here, by ${clash.second.consumer.name}` }),
      clashes.map((clash) => ({ at: clash.first.at, message: 'claimed here' })),
      enablers(first.consumer.node),
      enablers(second.consumer.node),
    ),
    node: second.consumer.path,
    property: second.property,
    fixes: [...moves.slice(0, 1), ...(twice ? [] : [disableFix(first.consumer.node)])],
  };
}

/** Moves one consumer to free cores of the same kinds, all in one subsystem. Ethernet cannot move so. */
function otherCores(holds: readonly Hold[], homes: readonly Subsystem[], context: RuleContext): Fix[] {
  const consumer = holds[0]?.consumer;
  if (!consumer || consumer.kind.endsWith('ethernet') || holds.some((hold) => hold.consumer !== consumer)) return [];
  for (const home of homes) {
    const free = new Set(freeCores(home));
    const picks = holds.flatMap(({ index, target }) => {
      const old = coreAt(target.path, context)?.core;
      const alike = [...free].filter(({ kind }) => kind === old?.kind);
      const pick = alike.find(({ slice }) => slice === old?.slice) ?? alike[0];
      return pick && free.delete(pick) ? [[index, pick] as const] : [];
    });
    if (picks.length === holds.length) return [useCores(consumer, picks, context)];
  }
  return [];
}
