import type { CoreKind, Subsystem } from './model';
import type { SocName } from './names';

export interface SocFacts {
  /** Such as "AM64x". */
  readonly title: string;
  readonly family: Subsystem['family'];
  /** What the SoC's manual calls a subsystem, less its number. */
  readonly subsystemTitle: string;
  /** Each subsystem's physical address and number; a lone one has no number. */
  readonly instances: readonly { readonly address: number; readonly number?: number }[];
  /** Its driver needs `coreclk-mux`, and copies firmware in whole words. */
  readonly k3: boolean;
  /** The names of GP_MUX_SEL's values, with gaps for the reserved. Empty without the field; unset with no source. */
  readonly muxModes?: readonly (string | undefined)[];
}

const ICSSG_MUX_MODES = ['GPIO', 'EnDat', 'MII', 'sigma-delta'];
const numbered = (first: number, ...addresses: number[]) =>
  addresses.map((address, index) => ({ address, number: first + index }));
const PRU_ICSS = { family: 'pru-icss', subsystemTitle: 'PRU-ICSS', k3: false } as const;
const ICSSG = { family: 'icssg', subsystemTitle: 'ICSSG', k3: true } as const;

export const SOC_FACTS: Readonly<Record<SocName, SocFacts>> = {
  am335x: { ...PRU_ICSS, title: 'AM335x', instances: [{ address: 0x4a300000 }], muxModes: [] },
  am437x: {
    ...PRU_ICSS,
    title: 'AM437x',
    instances: numbered(0, 0x54440000, 0x54400000),
    muxModes: ['GPIO', 'EnDat', undefined, 'sigma-delta'],
  },
  am57xx: {
    ...PRU_ICSS,
    title: 'AM57xx',
    instances: numbered(1, 0x4b200000, 0x4b280000),
    muxModes: ['GPIO', 'EnDat', undefined, 'sigma-delta', 'MII2'],
  },
  k2g: {
    ...PRU_ICSS,
    title: 'K2G',
    instances: numbered(0, 0x20a80000, 0x20ac0000),
    muxModes: ['GPIO', 'EnDat', 'MII2', 'sigma-delta', undefined],
  },
  am62x: { ...PRU_ICSS, title: 'AM62x', subsystemTitle: 'PRUSS', instances: [{ address: 0x30040000 }], k3: true },
  am64x: { ...ICSSG, title: 'AM64x', instances: numbered(0, 0x30000000, 0x30080000), muxModes: ICSSG_MUX_MODES },
  am65x: {
    ...ICSSG,
    title: 'AM65x',
    instances: numbered(0, 0xb000000, 0xb100000, 0xb200000),
    muxModes: ICSSG_MUX_MODES,
  },
  j721e: { ...ICSSG, title: 'J721E', instances: numbered(0, 0xb000000, 0xb100000) },
};

/** The driver refuses anything greater, on every SoC. */
export const HIGHEST_MUX = 4;

export function muxModeName(soc: SocName | undefined, value: number): string | undefined {
  return soc && SOC_FACTS[soc].muxModes?.[value];
}

/** The values worth offering on this SoC; they have no names where their meaning is unconfirmed. */
export function muxChoices(soc: SocName | undefined): { value: number; name?: string }[] {
  const modes = soc && SOC_FACTS[soc].muxModes;
  if (!modes) return Array.from({ length: HIGHEST_MUX + 1 }, (_, value) => ({ value }));
  return modes.flatMap((name, value) => (name ? [{ value, name }] : []));
}

/** What a value means on this SoC, in a few words, whether or not it is a mode there. */
export function muxMeaning(soc: SocName | undefined, value: number): string {
  const modes = soc && SOC_FACTS[soc].muxModes;
  if (value > HIGHEST_MUX) return 'no such mode';
  if (!modes) return 'meaning unconfirmed';
  if (modes.length === 0) return 'no effect';
  return modes[value] ?? (value < modes.length ? 'reserved' : 'no such mode');
}

export const CONTROLLER_SIZES = {
  'pru-icss': { events: 64, channels: 10, hosts: 10 },
  icssg: { events: 160, channels: 20, hosts: 20 },
} as const;

/** Hosts 2 to 9 leave the subsystem. */
export const FIRST_LINUX_HOST = 2;
export const LINUX_HOSTS = 8;

export const CORE_TITLES: Readonly<Record<CoreKind, string>> = { pru: 'PRU', rtu: 'RTU', tx_pru: 'Tx_PRU' };

/** The driver knows a core by these bits of its instruction RAM's physical address. */
export const IRAM_MASK = 0x3ffff;

/** In the order that Ethernet lists them. */
export const CORE_SLOTS: readonly { readonly kind: CoreKind; readonly slice: 0 | 1; readonly iram: number }[] = [
  { kind: 'pru', slice: 0, iram: 0x34000 },
  { kind: 'rtu', slice: 0, iram: 0x4000 },
  { kind: 'tx_pru', slice: 0, iram: 0xa000 },
  { kind: 'pru', slice: 1, iram: 0x38000 },
  { kind: 'rtu', slice: 1, iram: 0x6000 },
  { kind: 'tx_pru', slice: 1, iram: 0xc000 },
];

/** Where a core sees each data memory. Instruction RAM is a space of its own, from 0. */
export const LOCAL_ADDRESSES = { 'own-dram': 0, 'other-dram': 0x2000, 'shared-ram': 0x10000 } as const;
