import { dirname, join } from 'pathe';
import { completionsAt } from '../language/completion/complete';
import { formatEdits } from '../language/format/format';
import { renamableAt, renameEdits, type Refusal, type Renamable } from '../language/rename';
import { withNearby } from '../language/rename-nearby';
import type { FileStore } from '../source/file-store';
import type { SourceFile } from '../source/source-file';
import type { TextEdit } from '../source/span';
import type { Analysis } from './analysis';

export { definitionAt } from '../language/definition';
export { foldsOf } from '../language/folding';
export { hoverAt } from '../language/hover';
export { inlayHintsIn } from '../language/inlay-hints';
export { mergedTree } from '../language/merged-tree';
export { outlineOf } from '../language/outline';
export { referencesAt } from '../language/references';

export function complete(analysis: Analysis, file: SourceFile, offset: number, files: FileStore) {
  return completionsAt(analysis, file, offset, files.host);
}

export function format(file: SourceFile, analysis?: Analysis): TextEdit[] {
  const texts = [file, ...(analysis?.sources.values() ?? [])].map(({ text }) => text);
  return formatEdits(file, { keepLines: texts.some((text) => text.includes('__LINE__')) });
}

async function sourcesIn(directory: string, files: FileStore): Promise<SourceFile[]> {
  const entries = (await files.host.list(directory)) ?? [];
  const paths = entries.filter(({ name }) => /\.dts[io]?$/.test(name)).map(({ name }) => join(directory, name));
  return (await Promise.all(paths.map((path) => files.load(path)))).filter((file) => file !== undefined);
}

/** The label at `offset`, with its uses in this board and in the others of the same folders. */
export async function labelToRename(
  analysis: Analysis,
  file: SourceFile,
  offset: number,
  files: FileStore,
): Promise<Renamable | Refusal> {
  const label = renamableAt(analysis, file, offset);
  if ('refusal' in label) return label;
  const directories = new Set([analysis.options.board, ...label.homes].map((path) => dirname(path)));
  const nearby = await Promise.all([...directories].map((directory) => sourcesIn(directory, files)));
  return withNearby(analysis, label, nearby.flat());
}

export async function rename(
  analysis: Analysis,
  file: SourceFile,
  offset: number,
  newName: string,
  files: FileStore,
): Promise<TextEdit[] | Refusal> {
  const label = await labelToRename(analysis, file, offset, files);
  return 'refusal' in label ? label : renameEdits(analysis, label, newName);
}
