import { newId, sameWork, type Workspace } from '../workspace';
import { storeWorkspace, type Edition } from './database';

/** Writes one workspace as it changes, and never over what another tab wrote. */
export class Keeper {
  constructor(
    public latest: Workspace,
    /** What the database holds, as far as this tab knows. */
    public stored?: Edition,
    /** Those that may be the stored one: the last known, and any that were sent since. */
    public editions: readonly string[] = stored ? [stored.edition] : [],
  ) {}

  get pending(): boolean {
    return this.latest !== this.stored?.workspace;
  }

  /** Whether the user would lose anything if the tab closed now. */
  get atRisk(): boolean {
    return !this.stored || !sameWork(this.latest, this.stored.workspace);
  }

  /** `conflict` means that both tabs changed the work, and that this one's is not stored. */
  async save(): Promise<'saved' | 'behind' | 'conflict'> {
    const next = { workspace: this.latest, edition: this.atRisk || !this.stored ? newId() : this.stored.edition };
    this.editions = [...this.editions, next.edition];
    if (!(await storeWorkspace(next, this.editions))) return this.atRisk ? 'conflict' : 'behind';
    this.stored = next;
    this.editions = [next.edition];
    return 'saved';
  }
}

/** The same work as a new workspace. */
export function copyOf(workspace: Workspace, reason: string): Workspace {
  return { ...workspace, id: newId(), name: `${workspace.name} (${reason})`, untouched: false };
}
