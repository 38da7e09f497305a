import * as language from '../../analysis/language';
import type { Analysis } from '../../analysis/analysis';
import type { SourceFile } from '../../source/source-file';
import type { WorkerContext } from '../worker/protocol';

/** A feature that needs only a file's text, as a call on its path. */
function onText<Answer>(feature: (file: SourceFile) => Answer) {
  return async ({ session }: WorkerContext, path: string) => {
    const file = await session.files.load(path);
    return file && feature(file);
  };
}

/** A feature that reads the analysis, as a call on a path. It has no answer while no board is chosen. */
function onBoard<Args extends unknown[], Answer>(
  feature: (analysis: Analysis, file: SourceFile, ...args: Args) => Answer,
) {
  return async ({ session, analysis }: WorkerContext, path: string, ...args: Args) => {
    const file = analysis?.sources.get(path) ?? (await session.files.load(path));
    return analysis && file && feature(analysis, file, ...args);
  };
}

export const outline = onText(language.outlineOf);
export const folds = onText(language.foldsOf);
export const hover = onBoard(language.hoverAt);
export const hints = onBoard(language.inlayHintsIn);
export const definition = onBoard(language.definitionAt);
export const references = onBoard(language.referencesAt);

export function format(context: WorkerContext, path: string) {
  return onText((file) => language.format(file, context.analysis))(context, path);
}

export function complete(context: WorkerContext, path: string, offset: number) {
  return onBoard(language.complete)(context, path, offset, context.session.files);
}

export async function renamable(context: WorkerContext, path: string, offset: number) {
  const label = await onBoard(language.labelToRename)(context, path, offset, context.session.files);
  return label && 'name' in label ? { name: label.name, at: label.at } : label;
}

export function rename(context: WorkerContext, path: string, offset: number, newName: string) {
  return onBoard(language.rename)(context, path, offset, newName, context.session.files);
}
