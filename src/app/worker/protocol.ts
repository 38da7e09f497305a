import type { Analysis, Options } from '../../analysis/analysis';
import type { Session } from '../../analysis/session';
import type { BindingLibrary } from '../../bindings/library';
import type { Inclusion } from '../../dts/compiled';
import type { PruModel } from '../../pru/model';
import type { DirectoryEntry, FileHost } from '../../source/file-store';
import type { Finding, LocatedFinding } from '../../source/finding';
import type { FileContent } from '../../source/source-file';
import type { SocName } from '../../targets/socs';
import type { FolderLink } from '../state/workspace';

/** What the page keeps of an analysis. */
export interface Result {
  readonly options: Options;
  readonly builtInSoc?: SocName;
  readonly model: PruModel;
  /** Of the board and of the workspace's binding files, errors first. */
  readonly findings: readonly Finding[];
  /** The same findings in the same order, with lines and columns. */
  readonly located: readonly LocatedFinding[];
  /** Every file that the board read. */
  readonly sources: readonly string[];
  readonly missingIncludes: readonly MissingInclude[];
  /** Which bindings applied, as in "checked against …". */
  readonly bindingSummary: string;
}

export type MissingInclude = Pick<Inclusion, 'name' | 'at'>;

export interface Progress {
  readonly done: number;
  readonly total: number;
}

export interface Mount extends FolderLink {
  readonly connected: boolean;
}

/** What changed in the workspace since the worker last heard. */
export interface Update {
  /** Set when the worker must forget all that it has read: another workspace, or other folders. */
  readonly folders?: readonly Mount[];
  /** `undefined` takes a file out of the workspace, which uncovers the folder's. */
  readonly files: ReadonlyMap<string, FileContent | undefined>;
  readonly options: Options;
  /** The bindings in the editor's tabs, which are checked even if they have no edits. */
  readonly openBindings: readonly string[];
  /** Leaves out all bindings but the built-in ones, after they made the worker hang. */
  readonly builtInBindingsOnly: boolean;
}

/** The first argument of each function in a feature's `worker-calls.ts`. */
export interface WorkerContext {
  /** Its files are the workspace's over the folders'. */
  readonly session: Session;
  /** Of the text as it was when the call was made; unset while no board is chosen. */
  readonly analysis: Analysis | undefined;
  /** The folders as they are on the disk, without the workspace's edits. */
  readonly disk: FileHost;
  /** The path of the open kernel tree. */
  readonly linux: string | undefined;
  /** The built-in bindings with those of the folders, once loaded, and without the workspace's own YAML files. */
  readonly folderBindings: Promise<BindingLibrary>;
}

/** What the worker asks of the page, which alone can read the folders that have no handle. */
export interface PageServices {
  read(path: string): Promise<Uint8Array | undefined>;
  list(directory: string): Promise<readonly DirectoryEntry[] | undefined>;
}
