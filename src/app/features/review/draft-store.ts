// What the user gave to review, kept over a reload.
import { openDB } from 'idb';
import type { ReviewInput } from '../../../review/input/patch';
import { requireVersion } from '../../workspace/storage/format';

const VERSION = 1;
const STORE = 'drafts';
const KEY = 'latest';

export interface Draft {
  /** Typed or pasted. */
  readonly text: string;
  readonly files: readonly ReviewInput[];
  /** The answer is on show, not the form. */
  readonly submitted: boolean;
}

export const EMPTY_DRAFT: Draft = { text: '', files: [], submitted: false };

let opening: ReturnType<typeof openDB> | undefined;

function database() {
  return (opening ??= openDB('prudent-review', 1, { upgrade: (db) => db.createObjectStore(STORE) }));
}

export async function loadDraft(): Promise<Draft> {
  const stored = (await (await database()).get(STORE, KEY)) as (Draft & { version: unknown }) | undefined;
  if (stored) requireVersion(stored.version, VERSION, 'The patch that you last reviewed');
  return stored ?? EMPTY_DRAFT;
}

export async function storeDraft(draft: Draft): Promise<void> {
  await (await database()).put(STORE, { ...draft, version: VERSION }, KEY);
}
