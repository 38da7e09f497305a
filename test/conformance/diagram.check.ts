import { expect, test } from 'vitest';
import { Session } from '../../src/analysis/session';
import { diskHost } from '../../src/cli/disk';
import { layOut, LEAST_WIDTH, naturalWidth } from '../../src/diagram/layout';
import { flawsOf } from '../diagram/flaws';
import { pruBoards } from './corpus';

const session = new Session(diskHost);

test.each(pruBoards)('%s is drawn without a flaw', async (board) => {
  const { model, findings } = await session.analyse({ board });
  expect(model.subsystems).not.toEqual([]);
  for (const width of [LEAST_WIDTH, naturalWidth(model)]) {
    expect(flawsOf(layOut(model, findings, { width, heading: board }))).toEqual([]);
  }
});
