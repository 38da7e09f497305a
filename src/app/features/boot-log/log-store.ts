import { create } from 'zustand';
import { decodeText } from '../../../source/decode';
import { sizeText } from '../../../source/words';
import { show } from '../../workspace/actions';
import { MAX_FILE_BYTES } from '../../workspace/kinds';

/** The pasted log. It outlives its tab, but belongs to no workspace and is not stored. */
export const useLog = create<{ readonly text: string }>(() => ({ text: '' }));

export async function openLogs(files: readonly File[]): Promise<void> {
  const large = files.find(({ size }) => size > MAX_FILE_BYTES);
  if (large) throw new Error(`${large.name} was not opened: the limit for a file is ${sizeText(MAX_FILE_BYTES)}.`);
  const contents = await Promise.all(files.map((file) => file.arrayBuffer()));
  useLog.setState({ text: contents.map((content) => decodeText(new Uint8Array(content)).text).join('\n') });
  show('boot-log');
}
