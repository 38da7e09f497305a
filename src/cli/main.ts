import { isMainThread } from 'node:worker_threads';

if (isMainThread) void import('./program').then(({ runProgram }) => runProgram());
else void import('./worker').then(({ runWorker }) => runWorker());
