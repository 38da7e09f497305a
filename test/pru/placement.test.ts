import { expect, test } from 'vitest';
import { placementOf } from '../../src/pru/firmware/placement';

const MEMORIES = [
  { memory: 'iram', start: 0, size: 0x2000 },
  { memory: 'own-dram', start: 0, size: 0x2000 },
  { memory: 'other-dram', start: 0x2000, size: 0x2000 },
  { memory: 'shared-ram', start: 0x10000, size: 0x3000 },
] as const;

test.each([
  ['code', 0, 0x2000, 'iram', true],
  ['code', 0, 0x2001, 'iram', false],
  ['code', 0x20001ffc, 4, 'iram', true],
  ['code', 0x2000, 4, undefined, false],
  ['data', 0, 0x2000, 'own-dram', true],
  ['data', 0x1fff, 1, 'own-dram', true],
  ['data', 0x1fff, 2, 'own-dram', false],
  ['data', 0x2000, 0x2000, 'other-dram', true],
  ['data', 0x2000, 0x2001, 'other-dram', false],
  ['data', 0x4000, 1, undefined, false],
  ['data', 0xffff, 2, undefined, false],
  ['data', 0x10000, 0x3000, 'shared-ram', true],
  ['data', 0x20000000, 4, undefined, false],
])('%s at %i of %i bytes lands in %s, and fits: %s', (kind, address, memorySize, memory, fits) => {
  const segment = { address, memorySize, fileSize: 1, offset: 0, executable: kind === 'code' };
  const placement = placementOf(segment, MEMORIES);
  expect([placement.memory?.memory, placement.fits]).toEqual([memory, fits]);
});
