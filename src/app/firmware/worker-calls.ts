import { imageOf, type FirmwareImage } from '../../pru/firmware/image';
import { plainName } from '../../pru/firmware/names';
import type { WorkerContext } from '../worker/protocol';

export interface GivenFile {
  /** As a tree would name it. */
  readonly name: string;
  readonly image: FirmwareImage;
}

/** Every firmware file of the workspace, whether or not the tree names it. */
export async function givenFiles({ session, analysis }: WorkerContext): Promise<GivenFile[]> {
  const given = Object.entries(analysis?.options.firmware ?? {});
  const files = await Promise.all(given.map(([, path]) => session.files.load(path)));
  return given.flatMap(([name], index) => {
    const file = files[index];
    return file ? [{ name: plainName(name), image: imageOf(file) }] : [];
  });
}
