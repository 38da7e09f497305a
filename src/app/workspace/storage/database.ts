import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { FileContent } from '../../../source/source-file';
import type { Workspace } from '../workspace';
import { requireVersion } from './format';

const RECORD_VERSION = 1;

interface StoredWorkspace extends Omit<Workspace, 'files' | 'originals'> {
  readonly version: number;
  /** Changes with each change to the user's work, so that a tab can tell that another has written since. */
  readonly edition: string;
  readonly savedAt: number;
  readonly files: readonly (readonly [string, FileContent])[];
  readonly originals: readonly (readonly [string, Uint8Array])[];
}

interface Schema extends DBSchema {
  workspaces: { key: string; value: StoredWorkspace; indexes: { summary: [savedAt: number, name: string] } };
}

export interface Edition {
  readonly workspace: Workspace;
  readonly edition: string;
}

export interface WorkspaceSummary {
  readonly id: string;
  readonly name: string;
  readonly savedAt: number;
}

let opening: Promise<IDBPDatabase<Schema>> | undefined;

async function database(): Promise<IDBPDatabase<Schema>> {
  opening ??= openDB<Schema>('prudent', 1, {
    upgrade: (db) => db.createObjectStore('workspaces', { keyPath: 'id' }).createIndex('summary', ['savedAt', 'name']),
    blocking(_current, _blocked, event) {
      (event.target as IDBDatabase).close();
      opening = undefined;
    },
    terminated: () => (opening = undefined),
  });
  return opening.catch((error: unknown) => {
    opening = undefined;
    throw error;
  });
}

export async function loadWorkspace(id: string): Promise<Edition | undefined> {
  const stored = await (await database()).get('workspaces', id);
  if (!stored) return undefined;
  requireVersion(stored.version, RECORD_VERSION, `The workspace ${stored.name}`);
  const { name, folders, options, tags, openFiles, activeFile, untouched, edition } = stored;
  const contents = { files: new Map(stored.files), originals: new Map(stored.originals) };
  return { edition, workspace: { id, name, folders, options, tags, openFiles, activeFile, untouched, ...contents } };
}

/** Writes nothing, and resolves to false, if the stored edition is none of `over`: it is another tab's work. */
export async function storeWorkspace({ workspace, edition }: Edition, over: readonly string[]): Promise<boolean> {
  const { store, done } = (await database()).transaction('workspaces', 'readwrite');
  const contents = { files: [...workspace.files], originals: [...workspace.originals] };
  async function write() {
    const stored = await store.get(workspace.id);
    if (stored && !over.includes(stored.edition)) return false;
    await store.put({ ...workspace, ...contents, version: RECORD_VERSION, edition, savedAt: Date.now() });
    return true;
  }
  const [written] = await Promise.all([write(), done]);
  return written;
}

/** With `edition`, only if that is still the stored one. */
export async function deleteWorkspace(id: string, edition?: string): Promise<void> {
  const { store, done } = (await database()).transaction('workspaces', 'readwrite');
  if (edition === undefined || (await store.get(id))?.edition === edition) await store.delete(id);
  await done;
}

/** The latest first. It reads the index alone, and no file. */
export async function listWorkspaces(): Promise<WorkspaceSummary[]> {
  const index = (await database()).transaction('workspaces').store.index('summary');
  const summaries: WorkspaceSummary[] = [];
  for (let at = await index.openKeyCursor(null, 'prev'); at; at = await at.continue()) {
    summaries.push({ id: at.primaryKey, savedAt: at.key[0], name: at.key[1] });
  }
  return summaries;
}
