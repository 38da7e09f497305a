import type { PropertyShape } from '../../bindings/shape';
import type { DtNode } from '../../dts/tree';
import type { Known } from '../known';
import { propertyShape } from '../shapes';
import type { ValueCursor } from './cursor';
import { anyReference, referencesFor } from './labels';
import { macrosFor } from './macros';
import { pruValues } from './pru-values';
import { literal, type Suggestion } from './suggestion';

const PIN_STATES = ['default', 'sleep', 'idle'];

function listedValues({ before, after }: ValueCursor, shape: PropertyShape | undefined): (string | number)[] {
  const { values = [] } = shape?.items[before.length] ?? shape?.anyItem ?? {};
  const others = [...before, ...after];
  return values.filter((value) => typeof value === 'number' || !others.includes(`"${value}"`));
}

/** Those that fit the node's place first, then PRU ones. The rest, which may be 20,000, wait for two letters. */
function compatibles(fitting: readonly (string | number)[], typed: string, { bindings }: Known): Suggestion[] {
  const known = bindings.compatibles();
  const isPru = (name: string) => /^ti,.*(?:pru|icss)/.test(name);
  const all = [...known.keys()].sort();
  const others = typed.length < 2 ? [] : all.filter((name) => name.includes(typed.slice(0, 2)));
  return [...fitting.map(String), ...all.filter(isPru), ...others].map((label) => ({
    kind: 'value',
    label,
    detail: known.get(label)?.title,
  }));
}

function strings(cursor: ValueCursor, node: DtNode | undefined, known: Known): Suggestion[] {
  const fromModel = node && pruValues(cursor, node, known);
  if (fromModel?.length) return fromModel;
  const listed = listedValues(cursor, propertyShape(known, node, cursor.property));
  if (cursor.property === 'compatible') return compatibles(listed, cursor.typed, known);
  const texts = listed.length === 0 && cursor.property === 'pinctrl-names' ? PIN_STATES : listed;
  return texts.flatMap((label): Suggestion[] => (typeof label === 'string' ? [{ kind: 'value', label }] : []));
}

function cells(cursor: ValueCursor, node: DtNode | undefined, known: Known): Suggestion[] {
  const fromModel = node && pruValues(cursor, node, known);
  if (fromModel) return [...fromModel, ...macrosFor(known, { ...cursor, property: undefined })];
  const shape = propertyShape(known, node, cursor.property);
  const numbers = listedValues(cursor, shape).filter((value) => typeof value === 'number');
  const takesReferences = !shape?.type?.includes('int');
  const references = takesReferences || !cursor.typed ? referencesFor(cursor, node, known) : [];
  return [
    ...numbers.map((value): Suggestion => ({ kind: 'value', label: String(value) })),
    ...references,
    ...macrosFor(known, references.length > 0 ? { ...cursor, property: undefined } : cursor),
  ];
}

export function valuesFor(cursor: ValueCursor, node: DtNode | undefined, known: Known): Suggestion[] {
  const wrapped = (before: string, after: string) => (suggestion: Suggestion) => ({
    ...suggestion,
    snippet: before + literal(suggestion.label) + after,
  });
  switch (cursor.within) {
    case 'cells':
      return cells(cursor, node, known);
    case 'parentheses':
      return cursor.typed.startsWith('&') ? anyReference(cursor.typed, known) : macrosFor(known, cursor);
    case 'string':
      return strings(cursor, node, known).map(wrapped('', cursor.rest.startsWith('"') ? '' : '"'));
    case 'list':
      if (cursor.typed.startsWith('&')) return anyReference(cursor.typed, known);
      return [
        ...strings(cursor, node, known).map(wrapped('"', '"')),
        ...referencesFor({ ...cursor, typed: '' }, node, known).map(wrapped('<', '$0>')),
        ...macrosFor(known, { ...cursor, property: undefined }),
      ];
  }
}
