export const SOC_NAMES = ['am335x', 'am437x', 'am57xx', 'k2g', 'am62x', 'am64x', 'am65x', 'j721e'] as const;
export type SocName = (typeof SOC_NAMES)[number];

export const KERNEL_NAMES = ['mainline', 'ti', 'ti-legacy'] as const;
export type KernelName = (typeof KERNEL_NAMES)[number];
