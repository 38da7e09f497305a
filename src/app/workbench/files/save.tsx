import { basename } from 'pathe';
import { counted, listOf } from '../../../source/words';
import { ConfirmDialog, openDialog } from '../../base/dialogs';
import { attempt, messageOf, notify } from '../../base/notices';
import { updateWorkspace } from '../../workspace/actions';
import { locateInFolder, readFromFolder } from '../../workspace/folders/connections';
import { downloadZip } from '../../workspace/storage/self-contained';
import { useStore } from '../../workspace/store';
import { bytesOf, sameContent, unsavedPaths } from '../../workspace/workspace';
import { downloadFile } from './downloads';

const namesOf = (paths: readonly string[]) => listOf(paths.map((path) => basename(path)));

/** Writes the edited files of folders back, asking first about any that changed on the disk meanwhile. */
export async function saveToFolder(): Promise<void> {
  const { workspace } = useStore.getState();
  const paths = unsavedPaths(workspace);
  const [first = workspace.activeFile] = paths;
  const run = () => attempt(() => (paths.length > 1 || !first ? downloadZip() : downloadFile(first)));
  const download = { title: 'Download', run };
  if (paths.length === 0) return notify('note', 'Your work is kept in this browser as you type.', download);
  const obstacle = await obstacleToWriting(paths);
  if (obstacle) return notify('warning', `${obstacle} Your edits are kept in this browser.`, download);

  const onDisk = await Promise.all(paths.map(readFromFolder));
  const changed = paths.filter((path, index) => !sameContent(onDisk[index], workspace.originals.get(path)));
  if (changed.length === 0) return writeAll(paths);
  openDialog(
    <ConfirmDialog title="Changed on the disk" verb="Overwrite" onConfirm={() => attempt(() => writeAll(paths))}>
      Another program changed {namesOf(changed)} after your edits began. Saving replaces those changes with your text.
    </ConfirmDialog>,
  );
}

async function obstacleToWriting(paths: readonly string[]): Promise<string | undefined> {
  for (const folder of new Set(paths.map((path) => locateInFolder(path)?.folder))) {
    if (!folder) return 'Reconnect the folder to save to it.';
    if (!folder.write) return 'This browser cannot write to a folder.';
    const permission = await folder.handle?.requestPermission?.({ mode: 'readwrite' });
    if (permission !== 'granted') return `Writing to ${folder.name} was not allowed.`;
  }
  return undefined;
}

async function writeAll(paths: readonly string[]): Promise<void> {
  for (const path of paths) {
    await write(path).catch((error: unknown) => {
      throw new Error(`${basename(path)} was not saved, and your edits are kept here. ${messageOf(error)}`);
    });
  }
  notify('success', `Saved ${paths.length > 2 ? counted(paths.length, 'file') : namesOf(paths)} to the folder.`);
}

async function write(path: string): Promise<void> {
  const { workspace } = useStore.getState();
  const bytes = bytesOf(workspace, path);
  const target = locateInFolder(path);
  if (!bytes || !target?.folder.write) throw new Error('Its folder is no longer open.');
  await target.folder.write(target.inside, bytes);
  updateWorkspace((now) => {
    if (now.id !== workspace.id) return {};
    const files = new Map(now.files);
    const typedSince = files.get(path) !== workspace.files.get(path);
    if (!typedSince) files.delete(path);
    return { files, originals: new Map(now.originals).set(path, bytes) };
  });
}
