import { checkBindingFile, type BindingReport } from '../bindings/authoring/check';
import { draftFor, type Draft } from '../bindings/authoring/draft';
import type { BindingLibrary } from '../bindings/library';
import type { FileStore } from '../source/file-store';
import type { SourceFile } from '../source/source-file';
import type { Analysis } from './analysis';
import { includeRootsFor } from './include-roots';
import type { Options } from './options';

export type { BindingReport, Draft };

/** Checks a binding file and its examples, as `make dt_binding_check` does. `library` need not have the file. */
export async function checkBinding(
  file: SourceFile,
  files: FileStore,
  library: BindingLibrary,
  { linux, includeDirs, defines }: Pick<Options, 'linux' | 'includeDirs' | 'defines'> = {},
): Promise<BindingReport> {
  const includeRoots = await includeRootsFor({ board: file.path, linux, includeDirs }, files);
  return checkBindingFile(file, { files, library, request: { includeRoots, defines } });
}

/** A first binding for the node at `path`, if there is such a node. */
export function draftBinding({ tree, bindings }: Analysis, path: string): Draft | undefined {
  const node = tree.byPath.get(path);
  return node && draftFor(tree, node, bindings);
}
