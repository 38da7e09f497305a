// The programmable entries of a core's constant table, which LBCO and SBCO take their base address from.
// Registers and fields are those of pru_rproc_set_ctable(); bases are those of TI's linker command files.
import type { SocName } from '../names';

interface ConstantEntry {
  readonly name: string;
  /** What it is meant to reach. */
  readonly target: string;
  /** Where it points when its field is 0, as after reset. */
  readonly base: number;
  /** How many bits of the field count. They become the address's bits from 8 up. */
  readonly bits: number;
  readonly register: string;
  /** From the start of the core's control registers. */
  readonly registerOffset: number;
  readonly shift: 0 | 16;
  /** TI's sources disagree on the base. */
  readonly unconfirmed: boolean;
}

type Target = readonly [target: string, base: number];

const FIRST_ENTRY = 24;
const FIRST_REGISTER_OFFSET = 0x20;
const STEP = 0x100;

const LOCAL_TARGETS: readonly Target[] = [
  ['Own data RAM', 0],
  ['Other data RAM', 0x2000],
  ['IEP', 0x2e000],
  ['MII_RT', 0x32000],
  ['Shared RAM', 0],
];
const ON_CHIP_AND_DDR: readonly Target[] = [
  ['On-chip RAM', 0x40000000],
  ['DDR', 0x80000000],
];
const SITARA: readonly Target[] = [['EDMA', 0x49000000], ...ON_CHIP_AND_DDR];
const K3: readonly Target[] = [0xd0000000, 0xe0000000, 0xf0000000].map((base) => ['Via the RAT', base]);

const OUTER_TARGETS: Record<SocName, readonly Target[]> = {
  am335x: SITARA,
  am437x: SITARA,
  am57xx: [['Reserved', 0x49000000], ...ON_CHIP_AND_DDR],
  k2g: [
    ['EDMA', 0x02000000],
    ['MSMC RAM', 0x0c000000],
    ['DDR', 0x80000000],
  ],
  am62x: K3,
  am64x: K3,
  am65x: K3,
  j721e: K3,
};

/** C24 to C31. The last three depend on the SoC, and are left out where that is not known. */
export function constantEntries(soc: SocName | undefined): ConstantEntry[] {
  const outer = soc ? OUTER_TARGETS[soc] : [];
  return [...LOCAL_TARGETS, ...outer].map(([target, base], index) => ({
    name: `C${FIRST_ENTRY + index}`,
    target,
    base,
    bits: index < 4 ? 4 : 16,
    register: `${index < 4 ? 'CTBIR' : 'CTPPR'}${(index >> 1) % 2}`,
    registerOffset: FIRST_REGISTER_OFFSET + 4 * (index >> 1),
    shift: index % 2 === 0 ? 0 : 16,
    unconfirmed: outer === K3 && index >= LOCAL_TARGETS.length,
  }));
}

/** Such as `0x00nnnn00`, with an n for each digit that the field gives. */
export function patternOf({ base, bits }: ConstantEntry): string {
  const digits = base.toString(16).padStart(8, '0');
  return `0x${digits.slice(0, 6 - bits / 4)}${'n'.repeat(bits / 4)}00`;
}

interface Pointing {
  /** The field in its place in the register, with the other entry's field at 0. */
  readonly value: number;
  /** Entries point in steps of 256 bytes; the instruction's offset adds the rest. */
  readonly remainder: number;
}

/** How to make an entry point at an address of the core's data space, if it can. */
export function pointAt({ base, bits, shift }: ConstantEntry, address: number): Pointing | undefined {
  const field = Math.floor((address - base) / STEP);
  if (field < 0 || field >= 2 ** bits) return undefined;
  return { value: field * 2 ** shift, remainder: address % STEP };
}
