import type { Analysis } from '../analysis/analysis';
import { Session } from '../analysis/session';
import { loadBindings } from './binding-loader';
import { diskHost, supply, type Input } from './disk';
import type { Settings } from './options';

export async function openSession({ options, bindingDirs }: Settings): Promise<Session> {
  return new Session(diskHost, await loadBindings({ linux: options.linux, bindingDirs }));
}

export function analyseInput(session: Session, board: Input, { options, overlays }: Settings): Promise<Analysis> {
  supply(session.files, [board, ...overlays]);
  return session.analyse({ ...options, board: board.path });
}
