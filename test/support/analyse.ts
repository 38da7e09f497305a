import { locatedFindings, Session } from '../../src/analysis/session';
import { memoryHost } from '../../src/source/memory-host';

/** Analyses `text` as board.dts, beside any other `files`. */
export function analyseText(text, { files = {}, ...options } = {}) {
  const board = options.board ?? 'board.dts';
  const session = new Session(memoryHost(new Map(Object.entries({ ...files, [board]: text }))));
  return session.analyse({ ...options, board });
}

/** Errors and warnings, with lines and columns. */
export async function problemsIn(text, options) {
  return locatedFindings(await analyseText(text, options)).filter(({ severity }) => severity !== 'note');
}
