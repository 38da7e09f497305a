/** Each is far above anything in the kernel, whose largest binding has 65 KiB and no alias. */
export const LIMITS = {
  fileBytes: 2 << 20,
  nesting: 100,
  aliases: 1000,
  /** Values in a file once its aliases are written out. */
  expandedValues: 200_000,
  /** `$ref`s and conditions inside one another, on one node or value. */
  schemaDepth: 100,
  /** Schemas visited for one node, besides an allowance for each value in it. */
  steps: 100_000,
  /** The size of a pattern once its counted repeats are written out. */
  patternStates: 20_000,
} as const;

/** A binding that cannot be used. The message completes "it is skipped because …". */
export class UnusableBinding extends Error {}
