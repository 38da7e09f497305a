import { create } from 'zustand';
import type { FileContent } from '../../../source/source-file';
import { takingTurns } from '../../../source/turns';
import { attempt, messageOf, notify } from '../../base/notices';
import { remember } from '../../base/preferences';
import { switchTo } from '../actions';
import { useStore, watch } from '../store';
import { sameContent, type Workspace } from '../workspace';
import { deleteWorkspace, loadWorkspace } from './database';
import { clearJournal, writeJournal } from './journal';
import { copyOf, Keeper } from './keeper';
import { downloadZip } from './self-contained';

const PAUSE_MS = 200;
const RETRY_MS = 5000;

export const useSaveState = create<'saved' | 'saving' | 'failed'>(() => 'saved');

/** The open workspace's, and those of workspaces that were left before they could be stored. */
const keepers = new Map<string, Keeper>();
const otherTabs = new BroadcastChannel('prudent.workspaces');
const inTurn = takingTurns();
let timer: ReturnType<typeof setTimeout> | undefined;

export function startAutosave(): void {
  watch((state) => state.workspace, track);
  const follow = () => attempt(() => inTurn(catchUp));
  otherTabs.onmessage = follow;
  window.addEventListener('focus', () => useSaveState.getState() !== 'failed' && follow());
  document.addEventListener('visibilitychange', () => document.hidden && void saveNow());
  window.addEventListener('pagehide', journalAll);
  window.addEventListener('beforeunload', (event) => {
    if (!journalAll()) event.preventDefault();
  });
}

/** Opens a workspace from the database, or from memory if this tab has a later version. */
export async function openStored(id: string): Promise<boolean> {
  await saveNow();
  const stored = keepers.has(id) ? undefined : await loadWorkspace(id);
  const keeper = keepers.get(id) ?? (stored && new Keeper(stored.workspace, stored));
  if (keeper) openKept(keeper);
  return keeper !== undefined;
}

export function openKept(keeper: Keeper): void {
  keepers.set(keeper.latest.id, keeper);
  switchTo(keeper.latest);
}

export function discard(id: string): Promise<void> {
  keepers.delete(id);
  return inTurn(() => deleteWorkspace(id));
}

export function saveNow(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  return inTurn(saveAll);
}

function track(workspace: Workspace, before: Workspace): void {
  const keeper = keepers.get(workspace.id) ?? new Keeper(workspace);
  keepers.set(workspace.id, keeper);
  keeper.latest = workspace;
  if (workspace.id !== before.id) {
    remember('workspace', workspace.id);
    remember('workspace', workspace.id, 'sessionStorage');
  }
  // Asks the browser not to evict the user's work when it is short of room.
  if (workspace.id === before.id && before.untouched && !workspace.untouched) void navigator.storage?.persist();
  if (useSaveState.getState() === 'saved') useSaveState.setState('saving', true);
  timer ??= setTimeout(saveNow, PAUSE_MS);
}

async function saveAll(): Promise<void> {
  const outcomes = await Promise.allSettled([...keepers.values()].map(save));
  const failure = outcomes.find((outcome) => outcome.status === 'rejected');
  if (failure) return reportFailure(failure.reason);
  if (useSaveState.getState() === 'failed') notify('success', 'Your work is kept in this browser again.');
  useSaveState.setState([...keepers.values()].some(({ pending }) => pending) ? 'saving' : 'saved', true);
}

async function save(keeper: Keeper): Promise<void> {
  const { id, untouched } = keeper.latest;
  const isOpen = () => useStore.getState().workspace.id === id;
  if (untouched && !isOpen()) {
    keepers.delete(id);
    return keeper.stored && deleteWorkspace(id, keeper.stored.edition);
  }
  const outcome = keeper.pending ? await keeper.save() : undefined;
  if (outcome === 'saved') otherTabs.postMessage(id);
  if (outcome === 'behind' && isOpen()) await catchUp();
  if (outcome === 'conflict') await keepAsCopy(keeper, isOpen());
  if (outcome === 'conflict' || !keeper.atRisk) {
    clearJournal(id);
    if (!isOpen()) keepers.delete(id);
  }
}

async function keepAsCopy({ latest }: Keeper, open: boolean): Promise<void> {
  const copy = new Keeper(copyOf(latest, 'this tab'));
  keepers.delete(latest.id);
  keepers.set(copy.latest.id, copy);
  if (open) openKept(copy);
  notify('warning', `Another tab changed ${latest.name} too. Both versions are kept; this one is ${copy.latest.name}.`);
  await copy.save();
}

/** Takes on what another tab stored, unless this one has edits of its own. */
async function catchUp(): Promise<void> {
  const { id } = useStore.getState().workspace;
  const theirs = await loadWorkspace(id);
  const keeper = keepers.get(id);
  const ours = useStore.getState().workspace;
  if (!theirs || !keeper || keeper.atRisk || ours.id !== id || keeper.editions.includes(theirs.edition)) return;
  const workspace = following(ours, theirs.workspace);
  keepers.set(id, new Keeper(workspace, { workspace, edition: theirs.edition }));
  useStore.setState({ workspace });
}

/** Their work in our tabs. What is equal keeps its identity, so that it is not read and checked again. */
function following(ours: Workspace, theirs: Workspace): Workspace {
  const reusing = <T extends FileContent>(old: ReadonlyMap<string, T>, fresh: ReadonlyMap<string, T>) =>
    new Map(
      [...fresh].map(([path, content]) => [path, (sameContent(old.get(path), content) && old.get(path)) || content]),
    );
  const ids = ({ folders }: Workspace) => folders.map(({ id }) => id).join();
  return {
    ...theirs,
    files: reusing(ours.files, theirs.files),
    originals: reusing(ours.originals, theirs.originals),
    folders: ids(ours) === ids(theirs) ? ours.folders : theirs.folders,
    openFiles: ours.openFiles,
    activeFile: ours.activeFile,
  };
}

function reportFailure(error: unknown): void {
  timer ??= setTimeout(saveNow, RETRY_MS);
  if (useSaveState.getState() === 'failed') return;
  useSaveState.setState('failed', true);
  const full = error instanceof DOMException && error.name === 'QuotaExceededError';
  const reason = full ? 'its storage is full' : messageOf(error).replace(/\.$/, '');
  const run = () => attempt(downloadZip);
  notify('error', `This browser cannot keep your work: ${reason}. Export it before you leave.`, {
    title: 'Export zip',
    run,
  });
}

/** Returns whether all is safe. */
function journalAll(): boolean {
  return [...keepers.values()]
    .filter(({ atRisk }) => atRisk)
    .map(writeJournal)
    .every(Boolean);
}
