import { messageOf, notify } from '../../base/notices';
import { recall } from '../../base/preferences';
import { openWorkspace, show, switchTo } from '../actions';
import { workspaceFrom } from '../workspace';
import { openKept, openStored, startAutosave } from './autosave';
import { listWorkspaces } from './database';
import { adoptJournal, journalKeys, replayJournal, type Recovery } from './journal';
import { Keeper } from './keeper';
import { seedInFragment } from './share-link';

/** Opens the share link in the address, or else the last workspace, or else the first example. */
export async function restoreWork(): Promise<void> {
  startAutosave();
  window.addEventListener('hashchange', () => void openAddress());
  const lastId = recall('workspace', 'sessionStorage') ?? recall('workspace');
  const recovered = (await Promise.all(journalKeys().map(recover))).find((recovery) => recovery?.id === lastId);
  if (await openAddress()) return;
  if (recovered?.unstoredOver) return openUnstored(recovered, recovered.unstoredOver);
  await openLatest(recovered?.workspace.id ?? lastId);
}

/** Opens the workspace `preferred` if it exists, or else the one that was changed last. */
export async function openLatest(preferred?: string): Promise<void> {
  // A database that cannot be opened is reported by the first save.
  const ids = (await listWorkspaces().catch(() => [])).map(({ id }) => id);
  const id = ids.find((other) => other === preferred) ?? ids[0];
  if (id !== undefined && (await openStored(id).catch(report))) return;
  const { firstWorkspace } = await import('../examples');
  openWorkspace(firstWorkspace());
}

async function recover(key: string): Promise<Recovery | undefined> {
  const recovery = await replayJournal(key).catch(report);
  if (recovery && recovery.workspace.id !== recovery.id) {
    notify('warning', `Two tabs changed one workspace. Both versions are kept; one is ${recovery.workspace.name}.`);
  }
  return recovery;
}

function openUnstored({ key, workspace }: Recovery, over: readonly string[]): void {
  adoptJournal(key, workspace.id);
  openKept(new Keeper(workspace, undefined, over));
}

/** Opens a link, made by any copy of Prudent, as a new workspace. Resolves to false if it is no share link. */
export async function openShareLink(link: string): Promise<boolean> {
  const seed = await seedInFragment(link.replace(/^[^#]*/, ''));
  if (!seed) return false;
  switchTo(workspaceFrom({ ...seed, name: `${seed.name.replace(/ \(shared\)$/, '')} (shared)` }));
  show('edit');
  return true;
}

async function openAddress(): Promise<boolean | undefined> {
  const opened = await openShareLink(location.hash).catch(report);
  // A reload must bring back the edits, not the link's text again.
  if (location.hash.startsWith('#share=')) history.replaceState(null, '', location.pathname + location.search);
  return opened;
}

function report(error: unknown): undefined {
  notify('error', messageOf(error));
  return undefined;
}
