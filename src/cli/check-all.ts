import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { drain, type Checked, type CheckQueue } from './check-queue';
import type { Input } from './disk';
import { installedAt } from './installed';
import type { Settings } from './options';
import type { Reported } from './reports/reported';
import { openSession } from './session';

/** A thread must warm up and compile its own bindings, which pays only over this many boards. */
const BOARDS_PER_THREAD = 12;

/** The findings of all inputs, in their order. */
export async function checkAll(inputs: readonly Input[], settings: Settings): Promise<Reported[]> {
  // Loaded before the workers start, so that they find the bindings' cache filled.
  const session = await openSession(settings);
  const queue: CheckQueue = { inputs, settings, taken: new Int32Array(new SharedArrayBuffer(4)) };
  const results: Reported[][] = [];
  const done = ({ index, findings }: Checked): void => void (results[index] = findings);

  const threads = Math.min(availableParallelism(), Math.ceil(inputs.length / BOARDS_PER_THREAD));
  const workers = Array.from({ length: threads - 1 }, () =>
    once(new Worker(installedAt('check-worker.js'), { workerData: queue }).on('message', done), 'exit'),
  );
  await Promise.all([drain(queue, session, done), ...workers]);
  return results.flat();
}
