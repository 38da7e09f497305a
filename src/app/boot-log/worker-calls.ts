import { explainBootLog, type LogAnswer } from '../../analysis/boot-log';
import type { WorkerContext } from '../worker/protocol';

export function explain({ analysis }: WorkerContext, log: string): LogAnswer {
  return explainBootLog(log, analysis);
}
