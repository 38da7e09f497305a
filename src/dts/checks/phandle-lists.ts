import { isBuiltIn } from '../../source/built-in-path';
import { counted } from '../../source/words';
import { UNRESOLVED } from '../parse/value';
import { providerCellsFor } from '../providers';
import type { DtNode, Property } from '../tree';
import { cellsOf, numberIn, targetOf } from '../values';
import { byteLength, type CheckContext } from './check';

const RULE = 'tree/phandle-arguments';

export function checkPhandleLists(node: DtNode, context: CheckContext): void {
  const isHog = node.properties.has('gpio-hog');
  for (const property of node.properties.values()) {
    const counter = providerCellsFor(property.name, isHog);
    if (counter && !property.broken && !property.generated) checkList(node, property, counter, context);
  }
}

function checkList(node: DtNode, property: Property, counter: string, { warn, tree }: CheckContext): void {
  const { name } = property;
  if (byteLength(property) % 4 !== 0) return warn(RULE, `${name} must be whole 32-bit cells`, node, property);
  const cells = cellsOf(property);
  for (let index = 0; index < cells.length; index++) {
    const cell = cells[index];
    if (!cell || (cell.reference && !cell.reference.target)) return;
    // These two values skip an optional entry.
    if (cell.value === 0 || cell.value === UNRESOLVED) continue;
    const { at } = cell;
    if (!cell.reference) {
      const hint = 'If this number is an argument, the entry before it has too many.';
      return warn(RULE, `Cell ${index} of ${name} should be a &reference to a provider`, node, property, { at, hint });
    }
    const provider = targetOf(cell, tree);
    if (!provider) return;
    const width = numberIn(provider, counter) ?? (name === 'msi-parent' ? 0 : undefined);
    // Under a fragment, a built-in node stands for a real one that may provide more.
    const mayHaveIt = provider.partial || (!tree.complete && isBuiltIn(provider.at.file));
    if (width === undefined && (mayHaveIt || provider.properties.has(counter))) return;
    if (width === undefined)
      return warn(RULE, `${provider.path} has no ${counter}, so it cannot be used in ${name}`, node, property, { at });
    if (index + width >= cells.length) {
      const message = `${provider.path} takes ${counted(width, 'argument')} in ${name}, not ${cells.length - index - 1}`;
      return warn(RULE, message, node, property, {
        at,
        related: [{ at: provider.properties.get(counter)?.valueAt ?? provider.at, message: counter }],
      });
    }
    index += width;
  }
}
