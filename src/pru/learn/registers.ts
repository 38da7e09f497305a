// What the drivers write to the registers because of the tree. Offsets are those of pruss.c and irq-pruss-intc.c.
import { groupBy } from '../../source/group-by';
import type { Span } from '../../source/span';
import { SOC_FACTS } from '../../targets/socs';
import type { Controller, MappedPart, Route, Subsystem } from '../model';
import { HIGHEST_MUX, muxMeaning } from '../mux';

export interface Field {
  readonly low: number;
  readonly width: number;
  readonly value: number;
  readonly meaning: string;
  readonly at?: Span;
  /** Why the value may not be what the board ends up with. */
  readonly doubt?: string;
}

export interface Register {
  readonly name: string;
  readonly physical?: number;
  /** Its fields in their places, and every other bit 0. */
  readonly value: number;
  readonly fields: readonly Field[];
}

const GPCFG = { offset: 0x8, muxShift: 26 };
const INTC_OFFSETS = { ESR: 0x300, CMR: 0x400, HMR: 0x800, HIER: 0x1500 };

/** GPCFG0 and GPCFG1. An SoC without the mux field has none worth showing. */
export function muxRegisters(subsystem: Subsystem): Register[] {
  const { soc, cores, peripherals } = subsystem;
  if (soc && SOC_FACTS[soc].muxModes?.length === 0) return [];
  const cfg = peripherals.find(({ kind }) => kind === 'cfg');
  return [0, 1].map((slice) => {
    const asked = cores.flatMap((core) => (core.slice === slice && core.mux) || []);
    const taken = asked.filter(({ value }) => value <= HIGHEST_MUX);
    const refused = asked.find((mux) => !taken.includes(mux));
    const last = taken.at(-1);
    const value = last?.value ?? 0;
    const field: Field = {
      low: GPCFG.muxShift,
      width: 4,
      value,
      meaning: `Slice ${slice}: mux ${value}, ${muxMeaning(soc, value)}${last ? '' : ', as after reset'}`,
      at: (refused ?? last)?.at,
      doubt: refused
        ? `The driver refuses mux ${refused.value}`
        : taken.some((mux) => mux.value !== value)
          ? 'Its cores ask for different values, and the last to be taken wins'
          : undefined,
    };
    return registerOf(`GPCFG${slice}`, cfg, GPCFG.offset + 4 * slice, [field]);
  });
}

/** The channel maps, host maps and enable registers that are not 0. `rpmsg` adds the cores' vring routes. */
export function interruptRegisters({ controller, routes }: Subsystem, rpmsg: boolean): Register[] {
  if (!controller) return [];
  const mapped = routes
    .filter((route) => route.enabled && (rpmsg || route.source !== 'vring'))
    .filter(isSound(controller));
  const bank = (name: keyof typeof INTC_OFFSETS, width: number, key: keyof Steps, entry: Entry) => {
    const perRegister = 32 / width;
    const fields = [...groupBy(mapped, (route) => route[key])]
      .sort(([a], [b]) => a - b)
      .map(([number, sharing]) => ({
        number,
        field: { low: (number % perRegister) * width, width, ...entry(sharing) },
      }));
    return [...groupBy(fields, ({ number }) => Math.floor(number / perRegister))].map(([index, held]) =>
      registerOf(
        name === 'HIER' ? name : name + index,
        controller,
        INTC_OFFSETS[name] + 4 * index,
        held.map(({ field }) => field),
      ),
    );
  };
  return [
    ...bank('CMR', 8, 'event', mapping('event', 'channel')),
    ...bank('HMR', 8, 'channel', mapping('channel', 'host')),
    ...bank('ESR', 1, 'event', enabling('event')),
    ...bank('HIER', 1, 'host', enabling('host')),
  ];
}

type Steps = Record<'event' | 'channel' | 'host', number>;
type WholeRoute = Route & Steps;
/** The field for the routes that share an event, a channel or a host. */
type Entry = (sharing: readonly [WholeRoute, ...WholeRoute[]]) => Omit<Field, 'low' | 'width'>;

function isSound({ events, channels, hosts }: Controller) {
  return (route: Route): route is WholeRoute =>
    route.event < events && (route.channel ?? channels) < channels && (route.host ?? hosts) < hosts;
}

function mapping(from: keyof Steps, to: keyof Steps): Entry {
  return ([first, ...others]) => {
    const rival = others.find((other) => other[to] !== first[to]);
    return {
      value: first[to],
      meaning: `${from} ${first[from]} → ${to} ${first[to]}`,
      at: first.at,
      doubt: rival && `${rival.ownerName} asks for ${to} ${rival[to]}, and the first to be mapped wins`,
    };
  };
}

function enabling(step: keyof Steps): Entry {
  return ([first]) => ({ value: 1, meaning: `${step} ${first[step]} enabled`, at: first.at });
}

function registerOf(name: string, part: MappedPart | undefined, offset: number, fields: readonly Field[]): Register {
  const base = part?.regions[0]?.physical;
  const value = fields.reduce((sum, field) => sum + field.value * 2 ** field.low, 0);
  return { name, physical: base === undefined ? undefined : base + offset, value, fields };
}
