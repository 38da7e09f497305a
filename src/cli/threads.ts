import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { installedAt } from './installed';

/** Work on a list of plain data, which worker.ts knows by its name. */
export interface Work<Item, Shared = undefined> {
  readonly job: 'check' | 'read-bindings';
  readonly items: readonly Item[];
  readonly shared?: Shared;
  /** How many items make one more thread worth its start. */
  readonly itemsPerThread: number;
}

/** Each thread takes the next item by counting up `taken`. */
export interface Queue<Item, Shared = undefined> extends Work<Item, Shared> {
  readonly taken: Int32Array;
}

type Perform<Item, Result> = (item: Item) => Result | Promise<Result>;

async function drain<Item, Result>(
  { items, taken }: Queue<Item, unknown>,
  perform: Perform<Item, Result>,
): Promise<[number, Result][]> {
  const results: [number, Result][] = [];
  for (;;) {
    const index = Atomics.add(taken, 0, 1);
    const item = items[index];
    if (item === undefined) return results;
    results.push([index, await perform(item)]);
  }
}

/** Does the work on all cores, this thread's with `perform`. The results are in the items' order. */
export async function shareOut<Item, Shared, Result>(
  work: Work<Item, Shared>,
  perform: Perform<Item, Result>,
): Promise<Result[]> {
  const queue = { ...work, taken: new Int32Array(new SharedArrayBuffer(4)) };
  const script = installedAt('prudent.cjs');
  // Run from source, as by the tests, there is no script for a worker to start from.
  const threads =
    isMainThread && existsSync(script)
      ? Math.min(availableParallelism(), Math.floor(work.items.length / work.itemsPerThread))
      : 1;
  const others = Array.from({ length: threads - 1 }, async () => {
    const [json] = (await once(new Worker(script, { workerData: queue }), 'message')) as [string];
    return JSON.parse(json) as [number, Result][];
  });
  const results: Result[] = [];
  for (const [index, result] of (await Promise.all([drain(queue, perform), ...others])).flat()) results[index] = result;
  return results;
}

/** A worker's side of `shareOut`. JSON crosses between threads faster than objects do. */
export async function serve<Item>(queue: Queue<Item, unknown>, perform: Perform<Item, unknown>): Promise<void> {
  parentPort?.postMessage(JSON.stringify(await drain(queue, perform)));
}
