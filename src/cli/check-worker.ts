import { parentPort, workerData } from 'node:worker_threads';
import { drain, type CheckQueue } from './check-queue';
import { openSession } from './session';

const queue = workerData as CheckQueue;
await drain(queue, await openSession(queue.settings), (checked) => parentPort?.postMessage(checked));
