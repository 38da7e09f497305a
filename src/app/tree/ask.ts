import { workerCalls } from '../worker/calls';
import type * as calls from './worker-calls';

export const worker = workerCalls<typeof calls>('tree');
