import { expect, test } from 'vitest';
import { takingTurns } from '../../src/source/turns';

test('a job waits for the one before, and runs even if that failed', async () => {
  const inTurn = takingTurns();
  const order = [];
  const slow = inTurn(async () => {
    await new Promise((resolve) => setTimeout(resolve));
    order.push('slow');
    throw new Error('failed');
  });
  const quick = inTurn(() => order.push('quick'));
  await expect(slow).rejects.toThrow('failed');
  expect([await quick, order]).toEqual([2, ['slow', 'quick']]);
});
