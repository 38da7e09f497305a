import { beforeEach, expect, test, vi } from 'vitest';

/** Each analysis, query and loading of bindings that the page has asked for, to be answered or stopped by the test. */
const asked = vi.hoisted(() => []);

vi.mock('../../../src/app/engine/watched-worker', () => {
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
        call({
          analyse: (update) => asked.push({ update, answer, stop, reject }),
          ask: (...query) => asked.push({ query, answer, stop }),
          loadBindings: (onProgress) => asked.push({ onProgress, answer, stop }),
        });
      });
    }
    callback(listener) {
      return listener;
    }
  }
  return { WorkerStopped, WatchedWorker };
});

const idle = () => new Promise((resolve) => setTimeout(resolve));
let engine, state, store, write;

beforeEach(async () => {
  vi.resetModules();
  asked.length = 0;
  store = (await import('../../../src/app/workspace/store')).useStore;
  state = store.getState;
  const { writeFile } = await import('../../../src/app/workspace/actions');
  write = (path, text) => idle(writeFile(path, text));
  ({ engine } = await import('../../../src/app/engine/client'));
  engine.start();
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

test('a query waits until the analysis is that of the present text', async () => {
  const answer = engine.ask('language', 'hover', ['board.dts', 0]);
  await write('board.dts', 'a');
  await idle(asked[0].answer('old'));
  expect(asked.map(({ query }) => query)).toEqual([undefined, undefined]);
  await idle(asked[1].answer('new'));
  expect(asked[2].query).toEqual(['language', 'hover', 'board.dts', 0]);
  asked[2].answer('words');
  expect(await answer).toBe('words');
});

test('a query is refused while the text would stop the worker, and a retry sends that text again', async () => {
  const refused = expect(engine.ask('language', 'hover', [])).rejects.toThrow('Stopped.');
  await idle(asked[0].stop());
  await refused;
  await idle(engine.retry());
  expect([asked.length, [...asked[1].update.files.keys()]]).toEqual([2, ['board.dts']]);
});

test('a query that stops the worker is not repeated, and the next gives a new worker the whole workspace', async () => {
  await idle(asked[0].answer('result'));
  await idle(void engine.ask('language', 'hover', []).catch(() => {}));
  await idle(asked[1].stop());
  expect([asked.length, state().trouble]).toEqual([2, 'Stopped. Your text is intact.']);
  await idle(void engine.ask('language', 'folds', []));
  expect(asked[2].update.folders).toEqual([]);
  await idle(asked[2].answer('result'));
  expect(asked[3].query).toEqual(['language', 'folds']);
});

test('a stop during an analysis that is out of date does not hold back the newer text', async () => {
  await write('board.dts', 'mended');
  await idle(asked[0].stop());
  await idle(asked[1].answer('result'));
  expect([state().result, state().trouble]).toEqual(['result', undefined]);
});

test('an analysis that throws is reported, and the next edit is analysed', async () => {
  await idle(asked[0].reject(new Error('Broken')));
  expect([state().stale, state().trouble]).toEqual([true, 'The analysis failed: Broken. Your text is intact.']);
  await write('board.dts', 'a');
  await idle(asked[1].answer('result'));
  expect([state().stale, state().trouble]).toEqual([false, undefined]);
});

async function startLoading() {
  await idle(asked[0].answer('result'));
  const folders = [{ id: '1', name: 'linux', role: 'kernel' }];
  await idle(store.setState({ workspace: { ...state().workspace, folders }, connected: ['linux'] }));
  await idle(asked[1].answer('without them'));
  return asked[2];
}

test('a folder’s bindings load after the first result, and then the board is analysed again', async () => {
  const loading = await startLoading();
  loading.onProgress({ done: 1, total: 2 });
  expect([state().result, state().bindingProgress]).toEqual(['without them', { done: 1, total: 2 }]);
  await idle(loading.answer());
  loading.onProgress({ done: 2, total: 2 });
  await idle(asked[3].answer('with them'));
  expect([state().result, state().bindingProgress, asked.length]).toEqual(['with them', undefined, 4]);
});

test('bindings whose loading stops the worker are not loaded again', async () => {
  await idle((await startLoading()).stop());
  await idle(asked[3].answer('reduced'));
  expect([asked[3].update.builtInBindingsOnly, state().bindingProgress, asked.length]).toEqual([true, undefined, 4]);
});

// A later review cancels an earlier one, so they must not change places.
test('queries reach the worker in the order that they were asked, whatever changes between them', async () => {
  void engine.ask('review', 'review', ['first']);
  void write('board.dts', 'a');
  void engine.ask('review', 'review', ['second']);
  await idle(asked[0].answer('old'));
  await idle(asked[1].answer('new'));
  expect(asked.slice(2).map(({ query }) => query.at(-1))).toEqual(['first', 'second']);
});
