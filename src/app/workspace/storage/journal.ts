// A closing page cannot wait for IndexedDB. What is not stored yet goes to localStorage, which answers at once.
import { stringsIn, type Json } from '../../../source/json';
import { newId, type FolderLink, type Workspace } from '../workspace';
import { loadWorkspace, storeWorkspace } from './database';
import { filesIn, filesToJson, parseObject, requireVersion, settingsIn } from './format';
import { copyOf, type Keeper } from './keeper';

const VERSION = 1;
const PREFIX = 'prudent.journal.';
const WHAT = 'The record of your last edits';

const thisTab = newId();
const adopted = new Map<string, string>();
const keyOf = (id: string) => adopted.get(id) ?? `${PREFIX}${id}.${thisTab}`;

/** Returns false if the browser refuses it. */
export function writeJournal({ latest, editions, stored }: Keeper): boolean {
  const { files, originals, folders } = latest;
  // Images and DTBs are large, and only named if the database has them already.
  const isStored = ([path, content]: [string, unknown]) =>
    typeof content !== 'string' && stored?.workspace.files.get(path) === content;
  const entry = {
    ...latest,
    version: VERSION,
    editions,
    files: filesToJson([...files].filter((file) => !isStored(file))),
    storedFiles: [...files].filter(isStored).map(([path]) => path),
    originals: filesToJson([...originals].filter(([path]) => files.has(path))),
    folders: folders.map(({ id, name, role }) => ({ id, name, role })),
  };
  try {
    localStorage.setItem(keyOf(latest.id), JSON.stringify(entry));
    return true;
  } catch {
    return false;
  }
}

export function clearJournal(id: string): void {
  if (journalKeys().includes(keyOf(id))) localStorage.removeItem(keyOf(id));
}

/** Makes an earlier tab's entry this one's, to be replaced or cleared as the work goes on. */
export function adoptJournal(key: string, id: string): void {
  adopted.set(id, key);
}

export function journalKeys(): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
  } catch {
    return [];
  }
}

export interface Recovery {
  readonly key: string;
  /** Of the workspace that was being edited. */
  readonly id: string;
  /** A copy, if another tab had written to that one. */
  readonly workspace: Workspace;
  /** The editions that it follows, if the database could not take it. Its entry then stays. */
  readonly unstoredOver?: readonly string[];
}

/** Moves an entry into the database. */
export async function replayJournal(key: string): Promise<Recovery> {
  const entry = parseObject(localStorage.getItem(key) ?? '', WHAT);
  requireVersion(entry.version, VERSION, WHAT);
  const id = String(entry.id);
  const editions = stringsIn(entry.editions) ?? [];
  const stored = await loadWorkspace(id).catch(() => undefined);
  const edited = workspaceIn(entry, id, stored?.workspace);
  const workspace = stored && !editions.includes(stored.edition) ? copyOf(edited, 'recovered') : edited;
  const written = await storeWorkspace({ workspace, edition: newId() }, editions).catch(() => false);
  if (!written) return { key, id, workspace, unstoredOver: editions };
  localStorage.removeItem(key);
  return { key, id, workspace };
}

function workspaceIn(entry: Json, id: string, stored: Workspace | undefined): Workspace {
  const storedFiles = [...(stored?.files ?? [])].filter(([path]) => stringsIn(entry.storedFiles)?.includes(path));
  const originals = filesIn(entry.originals, WHAT) as [string, Uint8Array][];
  const openFiles = stringsIn(entry.openFiles) ?? [];
  return {
    id,
    ...settingsIn(entry),
    files: new Map([...storedFiles, ...filesIn(entry.files, WHAT)]),
    originals: new Map([...(stored?.originals ?? []), ...originals]),
    folders: (entry.folders as FolderLink[]).map(
      (link) => stored?.folders.find((known) => known.id === link.id) ?? link,
    ),
    openFiles,
    activeFile: openFiles.find((path) => path === entry.activeFile),
    untouched: entry.untouched === true,
  };
}
