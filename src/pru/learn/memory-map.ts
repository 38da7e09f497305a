// A subsystem's memories and registers, as the Arm sees them and as each core does.
import { LOCAL_ADDRESSES } from '../hardware';
import type { Core, MappedPart, Region, Subsystem } from '../model';
import { coreTitle, instructionRamOf, peripheralTitle, RAM_TITLES, ramOf, type RamName } from './blocks';

export interface Area {
  readonly title: string;
  readonly kind: 'data' | 'instructions' | 'registers';
  readonly part: MappedPart;
  readonly region: Region;
  /** Where the cores of slice 0 and of slice 1 find it with loads and stores. */
  readonly local: readonly [number | undefined, number | undefined];
}

export interface PlacedArea extends Area {
  readonly start: number;
}

const UNREACHABLE = [undefined, undefined] as const;
const { 'own-dram': OWN, 'other-dram': OTHER, 'shared-ram': SHARED } = LOCAL_ADDRESSES;
const RAM_ADDRESSES: Record<RamName, Area['local']> = {
  dram0: [OWN, OTHER],
  dram1: [OTHER, OWN],
  shrdram2: [SHARED, SHARED],
};

/** By address: physical ones, or with a `core` those of its data space. */
export function memoryMap(subsystem: Subsystem, core?: Core): PlacedArea[] {
  return areasOf(subsystem)
    .flatMap((area) => {
      const start = core ? area.local[core.slice ?? 0] : area.region.physical;
      return start === undefined ? [] : { ...area, start };
    })
    .sort((a, b) => a.start - b.start);
}

/** The smallest area that holds the address, since register blocks may lie inside one another. */
export function areaAt(map: readonly PlacedArea[], address: number): PlacedArea | undefined {
  return map
    .filter(({ start, region }) => start <= address && address < start + region.size)
    .sort((a, b) => a.region.size - b.region.size)[0];
}

/** The same byte as each of the others sees it. */
export function aliasesOf({ start, region, local }: PlacedArea, address: number) {
  const moved = (base: number | undefined) => (base === undefined ? undefined : base + address - start);
  return { offset: address - start, physical: moved(region.physical), local: local.map(moved) };
}

/** Hexadecimal, as addresses are always written, with or without `0x` and the manuals' underscores and final `h`. */
export function parseAddress(text: string): number | undefined {
  const digits = /^(?:0x)?([0-9a-f]{1,12})h?$/i.exec(text.replace(/[\s_]/g, ''))?.[1];
  return digits === undefined ? undefined : parseInt(digits, 16);
}

function areasOf(subsystem: Subsystem): Area[] {
  const { memories, controller, cores, peripherals } = subsystem;
  const rams = (Object.keys(RAM_TITLES) as RamName[]).flatMap((name): Area[] => {
    const region = ramOf(subsystem, name);
    return memories && region
      ? [{ title: RAM_TITLES[name], kind: 'data', part: memories, region, local: RAM_ADDRESSES[name] }]
      : [];
  });
  return [
    ...rams,
    ...cores.flatMap(coreAreas),
    ...(controller?.regions.map((region) => registers('INTC', controller, region)) ?? []),
    ...peripherals.flatMap((part) =>
      part.regions.map((region) => registers(peripheralTitle(part, subsystem), part, region)),
    ),
  ];
}

function coreAreas(core: Core): Area[] {
  return core.regions.map((region) =>
    region === instructionRamOf(core)
      ? { title: `${coreTitle(core)} instruction RAM`, kind: 'instructions', part: core, region, local: UNREACHABLE }
      : // Only the control registers are in every SoC's local map; the debug registers are for the Arm.
        {
          ...registers(`${coreTitle(core)} ${region.name ?? 'registers'}`, core, region),
          ...(region.name === 'debug' && { local: UNREACHABLE }),
        },
  );
}

function registers(title: string, part: MappedPart, region: Region): Area {
  return { title, kind: 'registers', part, region, local: [region.offset, region.offset] };
}
