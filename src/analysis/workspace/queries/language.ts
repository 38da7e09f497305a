// Positions are offsets into a file's text.
import { completionsAt } from '../../../language/completion/complete';
import { definitionAt } from '../../../language/definition';
import { foldsOf } from '../../../language/folding';
import { formatEdits } from '../../../language/format/format';
import { hoverAt } from '../../../language/hover';
import { inlayHintsIn } from '../../../language/inlay-hints';
import { mergedTree } from '../../../language/merged-tree';
import { outlineOf } from '../../../language/outline';
import { referencesAt } from '../../../language/references';
import { labelToRename, rename as renameEverywhere } from '../../../language/rename-nearby';
import type { SourceFile } from '../../../source/source-file';
import type { Analysis } from '../../analysis';
import type { WorkspaceView } from '../view';

/** A feature that needs only a file's text, as a query on its path. */
function onText<Answer>(feature: (file: SourceFile) => Answer) {
  return async ({ session }: WorkspaceView, path: string) => {
    const file = await session.files.load(path);
    return file && feature(file);
  };
}

/** A feature that reads the analysis, as a query on a path. It has no answer while no board is chosen. */
function onBoard<Args extends unknown[], Answer>(
  feature: (analysis: Analysis, file: SourceFile, ...args: Args) => Answer,
) {
  return async ({ session, analysis }: WorkspaceView, path: string, ...args: Args) => {
    const file = analysis?.sources.get(path) ?? (await session.files.load(path));
    return analysis && file && feature(analysis, file, ...args);
  };
}

export const outline = onText(outlineOf);
export const folds = onText(foldsOf);
export const hover = onBoard(hoverAt);
export const hints = onBoard(inlayHintsIn);
export const definition = onBoard(definitionAt);
export const references = onBoard(referencesAt);

export function format(view: WorkspaceView, path: string) {
  return onText((file) => {
    const built = [file, ...(view.analysis?.sources.values() ?? [])];
    return formatEdits(file, { keepLines: built.some(({ text }) => text.includes('__LINE__')) });
  })(view, path);
}

export function complete(view: WorkspaceView, path: string, offset: number) {
  return onBoard(completionsAt)(view, path, offset, view.session.files.host);
}

export async function renamable(view: WorkspaceView, path: string, offset: number) {
  const label = await onBoard(labelToRename)(view, path, offset, view.session.files);
  return label && 'name' in label ? { name: label.name, at: label.at } : label;
}

export function rename(view: WorkspaceView, path: string, offset: number, newName: string) {
  return onBoard(renameEverywhere)(view, path, offset, newName, view.session.files);
}

export function tree({ analysis }: WorkspaceView) {
  return analysis && mergedTree(analysis);
}
