import type { Claim, Core, Setting, Subsystem } from '../../pru/model';
import { HIGHEST_MUX, muxChoices, muxModeName } from '../../pru/mux';
import { groupBy } from '../../source/group-by';
import { listOf } from '../../source/words';
import { SOC_FACTS, socTitles, type SocName } from '../../targets/socs';
import { coreAt } from '../context';
import { setItem } from '../helpers/fixes';
import { changedMark, enablers, placedAll, type Mark } from '../helpers/places';
import { namesOf } from '../helpers/wording';
import { bindingOn, type ActiveConsumer, type Report, type RuleContext, type RuleSet } from '../rule';

const PROPERTY = 'ti,pruss-gp-mux-sel';

export const mux: RuleSet = {
  descriptions: [
    {
      id: 'pru/mux-slice',
      severity: 'error',
      summary: 'Cores of one slice get different mux values, from one consumer or several.',
      details:
        'A slice has one GP_MUX_SEL field, which its PRU, RTU and Tx_PRU share. The driver writes it for each core ' +
        'that is taken, so the last value wins and nothing is logged.',
    },
    {
      id: 'pru/mux-unsupported',
      severity: 'warning',
      summary: 'A mux value is one that this SoC lacks or reserves.',
      details:
        'The driver writes any value up to 4 without a word. AM335x has no such field, so 0 is only a note there. ' +
        `Values on ${socTitles(({ muxModes }) => !muxModes)} are not judged, since their meaning is unconfirmed.`,
    },
  ],
  check(context) {
    const writes = context.consumers.flatMap((consumer) => writesOf(consumer, context));
    const valid = writes.filter(({ mux, core }) => mux.value <= HIGHEST_MUX && core.slice !== undefined);
    // A core with two owners, or listed twice, is pru/already-claimed.
    const once = [...groupBy(valid, ({ core }) => core).values()].flatMap((all) => (all.length === 1 ? all : []));
    return [
      ...[...groupBy(once, ({ subsystem, core }) => `${subsystem.path} ${core.slice}`).values()].flatMap(disagreement),
      ...[...groupBy(writes, ({ consumer, mux }) => `${consumer.path} ${mux.value}`).values()].flatMap(unsupported),
    ];
  },
};

/** One value that a consumer has written to a slice's field. */
interface Write {
  readonly consumer: ActiveConsumer;
  readonly claim: Claim;
  readonly index: number;
  readonly mux: Setting<number>;
  readonly core: Core;
  readonly subsystem: Subsystem;
}

function writesOf(consumer: ActiveConsumer, context: RuleContext): Write[] {
  return consumer.claims.flatMap((claim, index) => {
    const found = coreAt(claim.core, context);
    return found && claim.mux && !claim.unused ? [{ consumer, claim, index, mux: claim.mux, ...found }] : [];
  });
}

function valueText(soc: SocName | undefined, value: number): string {
  const name = muxModeName(soc, value);
  return name ? `${value} (${name})` : String(value);
}

const writeMark = ({ mux, core }: Write): Mark => ({ at: mux.at, message: `${core.name} gets ${mux.value} here` });

function disagreement(writes: readonly [Write, ...Write[]]): Report[] {
  const [{ consumer, core, subsystem }] = writes;
  const camps = [...groupBy(writes, ({ mux }) => mux.value)];
  if (camps.length === 1) return [];
  const consumers = [...new Set(writes.map((write) => write.consumer))];
  const values = camps.map(
    ([value, camp]) => `${valueText(subsystem.soc, value)} for ${namesOf(camp.map((write) => write.core.name))}`,
  );
  return [
    {
      rule: 'pru/mux-slice',
      severity: 'error',
      message: `Slice ${core.slice} of ${subsystem.title} has one mux, but gets ${listOf(values)}`,
      hint: 'At boot, the core that is taken last sets the mode for the whole slice, and nothing is logged. Give its cores one value, or move one to the other slice.',
      ...placedAll(
        writes,
        writeMark,
        writes.map(({ claim }): Mark => ({ at: claim.at, message: `in slice ${core.slice}`, only: 'if-later' })),
        consumers.flatMap(({ node, listProperty = '' }) => [
          ...changedMark(node, listProperty, 'the cores'),
          ...enablers(node),
        ]),
      ),
      node: (consumers.at(-1) ?? consumer).path,
      property: PROPERTY,
      fixes: camps.map(([value]) => ({
        title: `Use ${valueText(subsystem.soc, value)} for the whole slice`,
        changes: writes
          .filter(({ mux }) => mux.value !== value)
          .map((write) => setItem(write.consumer.node, PROPERTY, write.index, value)),
      })),
    },
  ];
}

function unsupported(writes: readonly [Write, ...Write[]]): Report[] {
  const [{ consumer, mux, subsystem }] = writes;
  const { soc } = subsystem;
  const facts = soc && SOC_FACTS[soc];
  const refused = mux.value > HIGHEST_MUX;
  if (!refused && (!facts?.muxModes || muxModeName(soc, mux.value))) return [];
  const noField = facts?.muxModes?.length === 0;
  const choices = muxChoices(soc).map(({ value }) => value);
  const inUse = (value: number) => Number(consumer.claims.some((claim) => claim.mux?.value === value));
  const title = facts?.title ?? 'this SoC';
  const reserved = mux.value < (facts?.muxModes?.length ?? 0);
  const outcome = refused
    ? 'At boot, the driver refuses the value, and the consumer fails with -EINVAL.'
    : `At boot, the driver writes the value without a word${noField ? ', to reserved bits' : ', and it selects no mode'}.`;
  const advice = noField
    ? 'The pin controller alone chooses the pads’ functions there.'
    : `${facts?.title ?? 'It'} has ${listOf(choices.map((value) => valueText(soc, value)))}.`;
  return [
    {
      rule: 'pru/mux-unsupported',
      severity: noField && mux.value === 0 ? 'note' : 'warning',
      message: noField
        ? `${title} has no GP_MUX_SEL field, so mux value ${mux.value} has no effect`
        : `Mux value ${mux.value} ${reserved ? 'is reserved' : 'does not exist'} on ${title}`,
      hint: `${outcome} ${advice}`,
      log: refused ? 'failed to set cfg gpmux: -22' : undefined,
      ...placedAll(writes, writeMark, enablers(consumer.node)),
      node: consumer.path,
      property: PROPERTY,
      fixes: noField
        ? [{ title: `Remove ${PROPERTY}`, changes: [{ kind: 'delete-property', node: consumer.path, name: PROPERTY }] }]
        : choices
            .toSorted((a, b) => inUse(b) - inUse(a))
            .map((value) => ({
              title: `Use ${valueText(soc, value)}`,
              changes: writes.map(({ index }) => setItem(consumer.node, PROPERTY, index, value)),
            })),
      follows: refused ? bindingOn(consumer.path, PROPERTY) : undefined,
    },
  ];
}
