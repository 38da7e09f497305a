import { beforeEach, expect, test, vi } from 'vitest';

/** Each analysis that the page has asked for, to be answered or stopped by the test. */
const asked = vi.hoisted(() => []);

vi.mock('../../../src/app/worker/watched-worker', () => {
  class WorkerStopped extends Error {}
  class WatchedWorker {
    constructor(_, onStop) {
      this.onStop = onStop;
    }
    run(call) {
      return new Promise((answer, reject) => {
        const stop = () => {
          this.onStop();
          reject(new WorkerStopped('Stopped.'));
        };
        call({ analyse: (update) => asked.push({ update, answer, stop }) });
      });
    }
  }
  return { WorkerStopped, WatchedWorker };
});

const idle = () => new Promise((resolve) => setTimeout(resolve));
let state, write;

beforeEach(async () => {
  vi.resetModules();
  asked.length = 0;
  state = (await import('../../../src/app/state/store')).useStore.getState;
  const { writeFile } = await import('../../../src/app/state/actions');
  write = (path, text) => idle(writeFile(path, text));
  (await import('../../../src/app/worker/client')).startAnalysis();
  await idle();
});

test('edits made during an analysis drop its answer, and are sent as one', async () => {
  await write('board.dts', 'a');
  await write('board.dts', 'ab');
  await idle(asked[0].answer('old'));
  expect([state().result, state().stale, asked.length]).toEqual([undefined, true, 2]);
  expect([...asked[1].update.files]).toEqual([['board.dts', 'ab']]);
  await idle(asked[1].answer('new'));
  expect([state().result, state().stale]).toEqual(['new', false]);
});

test('text that stopped the worker is not sent again until it changes', async () => {
  await idle(asked[0].stop());
  expect([asked.length, state().trouble]).toEqual([1, expect.stringContaining('next edit')]);
  await write('other.dtsi', '');
  expect([...asked[1].update.files.keys()]).toEqual(['board.dts', 'other.dtsi']);
  await idle(asked[1].answer('result'));
  expect(state().trouble).toBeUndefined();
});

test('after a stop the user’s bindings are left out, until one of them changes', async () => {
  await idle(asked[0].answer('result'));
  await write('own.yaml', 'runaway');
  await idle(asked[1].stop());
  await idle(asked[2].answer('reduced'));
  expect([state().result, state().trouble]).toEqual(['reduced', expect.stringContaining('only the built-in bindings')]);
  await write('board.dts', 'a');
  await idle(asked[3].answer('reduced'));
  await write('own.yaml', 'mended');
  expect(asked.map(({ update }) => update.builtInBindingsOnly)).toEqual([false, false, true, true, false]);
});
