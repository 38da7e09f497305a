// The facts that several SoCs share.
import type { OuterConstants } from './soc-facts';

export const PRU_ICSS = { family: 'pru-icss', subsystemTitle: 'PRU-ICSS', k3: false } as const;
export const ICSSG = { family: 'icssg', subsystemTitle: 'ICSSG', k3: true } as const;

export const ICSSG_MUX_MODES = ['GPIO', 'EnDat', 'MII', 'sigma-delta'];

export const ON_CHIP_AND_DDR: OuterConstants['targets'] = [
  ['On-chip RAM', 0x40000000],
  ['DDR', 0x80000000],
];

export const K3_CONSTANTS: OuterConstants = {
  targets: [0xd0000000, 0xe0000000, 0xf0000000].map((base) => ['Via the RAT', base]),
  unconfirmed: true,
};
