import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { openDB } from 'idb';
import { beforeEach, expect, test, vi } from 'vitest';
import { deleteWorkspace, listWorkspaces, loadWorkspace } from '../../../../src/app/workspace/storage/database';
import { journalKeys, replayJournal, writeJournal } from '../../../../src/app/workspace/storage/journal';
import { Keeper } from '../../../../src/app/workspace/storage/keeper';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const RECORD = JSON.parse(fixture('workspace-1.json'), (_, value) =>
  value.bytes ? new Uint8Array(value.bytes) : value,
);
const BOARD = 'linux/board.dts';

class MemoryStorage {
  getItem(key) {
    return this[key];
  }
  setItem(key, value) {
    this[key] = value;
  }
  removeItem(key) {
    Reflect.deleteProperty(this, key);
  }
}

async function putRecord(record) {
  const database = await openDB('prudent');
  await database.put('workspaces', record);
  database.close();
}

async function openTab() {
  const stored = await loadWorkspace(RECORD.id);
  return new Keeper(stored.workspace, stored);
}

function type(tab, text) {
  tab.latest = { ...tab.latest, files: new Map(tab.latest.files).set(BOARD, text) };
}

const storedText = async (id = RECORD.id) => (await loadWorkspace(id)).workspace.files.get(BOARD);

beforeEach(async () => {
  vi.stubGlobal('localStorage', new MemoryStorage());
  for (const { id } of await listWorkspaces()) await deleteWorkspace(id);
  await putRecord(RECORD);
});

test('a record of version 1 is listed and opens, and is written back in the same form', async () => {
  expect(await listWorkspaces()).toEqual([{ id: '1-2', name: 'Drive', savedAt: RECORD.savedAt }]);
  const tab = await openTab();
  expect(tab.latest.files.get(BOARD)).toBe('/dts-v1/;\n// edited\n');
  await tab.save();
  expect(await (await openDB('prudent')).get('workspaces', '1-2')).toEqual({ ...RECORD, savedAt: expect.any(Number) });
});

test('a record of a later version is refused and left alone', async () => {
  await putRecord({ ...RECORD, version: 2 });
  await expect(loadWorkspace(RECORD.id)).rejects.toThrow('newer Prudent');
});

test('a tab never writes over the work of another', async () => {
  const [first, second] = [await openTab(), await openTab()];
  type(first, 'first');
  expect(await first.save()).toBe('saved');
  second.latest = { ...second.latest, openFiles: [] };
  expect(await second.save()).toBe('behind');
  type(second, 'second');
  expect(await second.save()).toBe('conflict');
  expect(await storedText()).toBe('first');
});

test('looking at other files in one tab does not get in the way of another', async () => {
  const [first, second] = [await openTab(), await openTab()];
  first.latest = { ...first.latest, openFiles: [] };
  await first.save();
  type(second, 'second');
  expect(await second.save()).toBe('saved');
});

test('a journal entry of version 1 is moved into the database', async () => {
  localStorage.setItem('prudent.journal.1-2.7-8', fixture('journal-1.json'));
  await replayJournal(journalKeys()[0]);
  expect(Object.fromEntries((await loadWorkspace('1-2')).workspace.files)).toEqual({
    [BOARD]: '/dts-v1/;\n// edited again\n',
    'firmware/pru.elf': new Uint8Array([127, 69, 76, 70]),
  });
  expect(journalKeys()).toEqual([]);
});

test('a journal written during a save follows that save', async () => {
  const tab = await openTab();
  type(tab, 'one');
  const saving = tab.save();
  type(tab, 'one two');
  writeJournal(tab);
  await saving;
  await replayJournal(journalKeys()[0]);
  expect([await storedText(), (await listWorkspaces()).length]).toEqual(['one two', 1]);
});

test('a journal that another tab has overtaken becomes a copy', async () => {
  const [closed, other] = [await openTab(), await openTab()];
  type(closed, 'closed');
  writeJournal(closed);
  type(other, 'other');
  await other.save();
  const { workspace } = await replayJournal(journalKeys()[0]);
  expect([workspace.name, await storedText(workspace.id), await storedText()]).toEqual([
    'Drive (recovered)',
    'closed',
    'other',
  ]);
});
