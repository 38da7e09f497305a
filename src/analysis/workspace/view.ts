import type { BindingLibrary } from '../../bindings/library';
import type { FileHost } from '../../source/file-store';
import type { Finding } from '../../source/finding';
import type { Analysis } from '../analysis';
import type { Options } from '../options';
import type { Session } from '../session';

/** The workspace as it was last checked: the first argument of each query. */
export interface WorkspaceView {
  /** Its files are the editor's texts over the disk's. */
  readonly session: Session;
  readonly options: Options;
  /** Unset while no board is chosen. */
  readonly analysis?: Analysis;
  /** Of the board and of the binding files. */
  readonly findings: readonly Finding[];
  /** The kernel tree as it is on the disk, without the edits, if there is one that can be read. */
  readonly tree?: { readonly host: FileHost; readonly root: string };
  /** The built-in bindings with those of the folders, once loaded, and without the workspace's own YAML files. */
  readonly folderBindings: Promise<BindingLibrary>;
}
