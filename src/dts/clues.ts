import type { Clues } from './compiled';
import type { Block, Document, Statement } from './syntax';
import { stringsOf } from './values';

export interface Survey extends Clues {
  /** It names labels that it does not define. */
  readonly dependent: boolean;
  /** It describes a whole SoC of its own. */
  readonly standalone: boolean;
}

export function survey(document: Document, text: string): Survey {
  const defined = new Set<string>();
  const compatibles: string[] = [];
  const devices: string[] = [];
  const visit = (statement: Statement, within?: Block): void => {
    if (statement.kind === 'property' && statement.name === 'compatible') {
      for (const item of stringsOf(statement)) compatibles.push(item.text);
      if (within?.name) devices.push(within.name);
    }
    if (statement.kind !== 'block') return;
    for (const { name } of statement.labels) defined.add(name);
    for (const inner of statement.statements) visit(inner, statement);
  };
  for (const statement of document.statements) visit(statement);

  const used = document.references.map(({ name }) => name).filter((name) => !name.includes('/'));
  const setsOwnInterruptParent = ({ statements }: Block): boolean =>
    statements.some(
      (inner) =>
        inner.kind === 'property' &&
        inner.name === 'interrupt-parent' &&
        inner.parts.some((part) => part.kind === 'cells' && defined.has(part.cells[0]?.reference?.name ?? '')),
    );
  return {
    labels: [...new Set([...defined, ...used])],
    compatibles,
    devices,
    plugin: document.plugin,
    text,
    path: document.at.file,
    dependent: used.some((name) => !defined.has(name)),
    standalone: document.statements.some(
      (block) => block.kind === 'block' && block.name === '/' && setsOwnInterruptParent(block),
    ),
  };
}
