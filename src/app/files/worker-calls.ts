import { basename } from 'pathe';
import { buildBinary } from '../../analysis/binary';
import { placeOf } from '../../source/finding';
import type { WorkerContext } from '../worker/protocol';

export async function compiled({ session, analysis }: WorkerContext, symbols: boolean, overlay?: string) {
  if (!analysis) throw new Error('Choose a board first.');
  const options = { ...analysis.options, soc: analysis.builtInSoc };
  const request = overlay === undefined ? options : { ...options, board: overlay, overlays: [] };
  const { bytes, kind, findings, sources } = await buildBinary(session.files, request, symbols);
  if (bytes) return { bytes, kind };
  const [reason = ''] = findings
    .filter(({ severity }) => severity === 'error')
    .map(({ at, message }) => ` ${basename(at.file)}:${placeOf(at, sources).line}: ${message}.`);
  throw new Error(`The source does not compile.${reason}`);
}
