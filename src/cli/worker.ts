import { workerData } from 'node:worker_threads';
import { readBinding } from './binding-folder';
import { checkerFor } from './check-all';
import type { Settings } from './options';
import { serve, type Queue } from './threads';

export async function runWorker(): Promise<void> {
  const queue = workerData as Queue<never, Settings>;
  await serve<never>(queue, queue.job === 'check' && queue.shared ? await checkerFor(queue.shared) : readBinding);
}
