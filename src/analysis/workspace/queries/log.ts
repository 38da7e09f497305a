import { explainBootLog, type LogAnswer } from '../../boot-log';
import type { WorkspaceView } from '../view';

export function explain({ analysis }: WorkspaceView, log: string): LogAnswer {
  return explainBootLog(log, analysis);
}
