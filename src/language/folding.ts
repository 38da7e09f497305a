import type { SourceFile } from '../source/source-file';
import { outlineOf, type OutlineItem } from './outline';
import { directiveName, scan } from './scan';

/** In lines, from 1. The first stays in view. */
export interface Fold {
  readonly start: number;
  readonly end: number;
  readonly kind?: 'comment' | 'imports';
}

function itemFolds(items: readonly OutlineItem[], file: SourceFile): Fold[] {
  return items.flatMap(({ kind, nameAt, end, children }) => {
    const closingLine = kind === 'node' && file.text[end - 1] === '}';
    const fold = { start: file.positionAt(nameAt.start).line, end: file.positionAt(end).line - Number(closingLine) };
    return [fold, ...itemFolds(children, file)];
  });
}

/** Comments, runs of line comments and of includes, and the branches of conditionals. */
function lexemeFolds(file: SourceFile): Fold[] {
  const folds: Fold[] = [];
  const branches: number[] = [];
  let run: { start: number; end: number; kind: Fold['kind'] } | undefined;
  for (const lexeme of scan(file)) {
    if (lexeme.kind !== 'comment' && lexeme.kind !== 'directive') continue;
    const name = directiveName(lexeme) ?? '';
    const [{ line: start, column }, { line: end }] = [file.positionAt(lexeme.start), file.positionAt(lexeme.end)];
    const kind = name === 'include' ? 'imports' : lexeme.kind === 'comment' ? 'comment' : undefined;
    if (kind && file.lineText(start).search(/\S/) === column - 1) {
      if (run?.kind === kind && run.end === start - 1) run.end = end;
      else folds.push((run = { start, end, kind }));
    }
    const branch = /^(el|endif)/.test(name) ? branches.pop() : undefined;
    if (branch !== undefined) folds.push({ start: branch, end: start - 1 });
    if (/^(if|el)/.test(name)) branches.push(start);
  }
  return folds;
}

export function foldsOf(file: SourceFile): Fold[] {
  return [...itemFolds(outlineOf(file), file), ...lexemeFolds(file)]
    .filter(({ start, end }) => end > start)
    .sort((a, b) => a.start - b.start);
}
