// The flattened device tree, as the Devicetree Specification defines it.
export const MAGIC = 0xd00dfeed;
export const HEADER_SIZE = 40;
export const VERSION = 17;
export const LAST_COMPATIBLE_VERSION = 16;

export const BEGIN_NODE = 1;
export const END_NODE = 2;
export const PROPERTY = 3;
export const NOP = 4;
export const END = 9;

export const aligned = (offset: number): number => (offset + 3) & ~3;
