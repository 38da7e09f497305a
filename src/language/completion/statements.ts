// What may begin a statement: a property, a child node or a keyword.
import type { ChildShape, PropertyShape } from '../../bindings/shape';
import { addressCellsOf, sizeCellsOf } from '../../dts/addresses';
import type { DtNode } from '../../dts/tree';
import { describeProperty, traitsOf } from '../describe-property';
import { statementsIn } from '../history';
import type { Known } from '../known';
import type { OpenBlock } from '../locate';
import { prose } from '../markdown';
import { allowedProperties, isCommon } from '../shapes';
import { targetTestFor } from './label-kinds';
import { literal, type Suggestion } from './suggestion';

/** The compiler makes these. */
const NOT_WRITTEN = /^(?:\$.*|(?:linux,)?phandle|name)$/;

/** Allowed nearly everywhere, so they say little about what this node needs. */
const EVERYWHERE = /^(?:(?:secure-)?status$|bootph-|assigned-clock|pinctrl-|interrupts-extended|dma-ranges)/;

const RANKS = { required: 0, likely: 1, own: 2, child: 3, common: 4, set: 5, rare: 6 };

const keyword = (label: string, snippet: string, continues = false): Suggestion => ({
  kind: 'keyword',
  label,
  snippet,
  continues,
});

export const TOP_LEVEL_KEYWORDS: readonly Suggestion[] = [
  keyword('/ { }', '/ {\n\t$0\n};'),
  keyword('#include <…>', '#include <$0>', true),
  keyword('#include "…"', '#include "$0"', true),
  keyword('#define', '#define ${1:NAME} $0'),
  keyword('/dts-v1/', '/dts-v1/;'),
  keyword('/plugin/', '/plugin/;'),
  keyword('/delete-node/', '/delete-node/ &$1;', true),
];

export const NODE_KEYWORDS: readonly Suggestion[] = [
  keyword('/delete-property/', '/delete-property/ $1;', true),
  keyword('/delete-node/', '/delete-node/ $1;', true),
];

function valueSnippet(
  { name, type = '', required, items, minItems, anyItem }: PropertyShape,
  node: DtNode,
  known: Known,
): string {
  const fixed = (items.length > 0 ? items : [anyItem])
    .slice(0, minItems)
    .map(({ values }) => (values.length === 1 ? values[0] : undefined));
  if (name === 'reg') {
    const stop = (word: string, count: number, first: number) =>
      Array.from(
        { length: Math.min(count, 4) },
        (_, index) => `\${${first + index}:${index === count - 1 ? word : '0'}}`,
      );
    return `<${[...stop('address', addressCellsOf(node.parent), 1), ...stop('size', sizeCellsOf(node.parent), 5)].join(' ')}>`;
  }
  if (fixed.length > 0 && fixed.every((value) => typeof value === 'string'))
    return fixed.map((text) => literal(JSON.stringify(text))).join(', ');
  if (required && fixed.length === 1 && typeof fixed[0] === 'number' && type.startsWith('uint32'))
    return `<${fixed[0]}>`;
  if (type.startsWith('string') || typeof anyItem.values[0] === 'string') return '"$1"';
  if (name.endsWith('mac-address')) return '[$1]';
  const bits = /^u?int(8|16|64)/.exec(type)?.[1];
  if (bits) return `/bits/ ${bits} <$1>`;
  return type === 'phandle' && !targetTestFor(name, known) ? '<&$1>' : '<$1>';
}

function propertySuggestion(shape: PropertyShape, node: DtNode, whole: boolean, known: Known): Suggestion {
  const { name, type } = shape;
  const isSet = node.properties.has(name);
  const suggestion: Suggestion = {
    kind: 'property',
    label: name,
    detail: isSet ? 'overrides' : traitsOf(shape),
    markdown: describeProperty(shape),
  };
  if (!whole || (!type && shape.anyItem.values.length === 0)) return suggestion;
  const value = type === 'flag' ? '' : ` = ${valueSnippet(shape, node, known)}`;
  return { ...suggestion, snippet: `${literal(name)}${value};`, continues: value.includes('$1') };
}

/** The names that a pattern such as `^(pru|rtu)@[0-9a-f]+$` allows, as far as they are spelt out. */
function namesFrom(pattern: string): string[] {
  const [, choices, rest = ''] =
    /^\(?\^(?:\([^()|]*\)\?)?(\([\w,|-]+\)(?![?*])|[\w,-]+?(?![\w,?*-]))(.*)/.exec(pattern) ?? [];
  if (!choices) return [];
  const [, stem = '', tail = ''] = /^([\w,-]*)(.*)/.exec(rest) ?? [];
  const suffix = tail.startsWith('@') ? '@' : '';
  return choices
    .replace(/[()]/g, '')
    .split('|')
    .map((name) => name + stem + suffix);
}

function childSuggestions({ name, pattern = '', description, required }: ChildShape, whole: boolean): Suggestion[] {
  return (name ? [name] : namesFrom(pattern)).map((label) => {
    const head = literal(label) + (/[@-]$/.test(label) ? '${1:0}' : '');
    const reg = label.endsWith('@') ? '\treg = <0x$1$2>;\n' : '';
    return {
      kind: 'node',
      label,
      detail: required ? 'node, required' : 'node',
      markdown: description && prose(description),
      snippet: whole ? `${head} {\n${reg}\t$0\n};` : undefined,
    };
  });
}

function rankOf({ name, required, general, deprecated, binding }: PropertyShape, { node, block }: OpenBlock): number {
  if (name === 'status' && block?.reference) return RANKS.likely;
  if (deprecated) return RANKS.rare;
  if (node.properties.has(name)) return RANKS.set;
  if (required || name === 'compatible') return RANKS.required;
  if (name === 'ti,prus' && node.blocks.length < 2) return RANKS.likely;
  if (!general && !binding.includes('/dt-core.yaml') && !EVERYWHERE.test(name)) return RANKS.own;
  return isCommon(name) ? RANKS.common : RANKS.rare;
}

/** `offset` is where the cursor's word starts, and `whole` asks for complete statements rather than names. */
export function statementsFor(open: OpenBlock, offset: number, whole: boolean, known: Known): Suggestion[] {
  const { node, block } = open;
  const here = (block?.statements ?? statementsIn(node)).flatMap((statement) =>
    'nameAt' in statement && !(statement.nameAt.start <= offset && offset <= statement.nameAt.end)
      ? statement.name
      : [],
  );

  const properties = allowedProperties(known, node)
    .filter(({ name }) => !NOT_WRITTEN.test(name))
    .map((shape) => ({ rank: rankOf(shape, open), suggestion: propertySuggestion(shape, node, whole, known) }));
  const existing = node.children.flatMap(({ name }) => childSuggestions({ name, required: false }, whole));
  const children = known.bindings
    .shapeOf(known.tree, node)
    .children.filter(({ name }) => !node.children.some((child) => child.name === name))
    .flatMap((child) =>
      childSuggestions(child, whole).map((suggestion) => ({
        rank: child.required ? RANKS.required : RANKS.child,
        suggestion,
      })),
    );
  return [
    ...properties,
    ...children,
    ...existing.map((suggestion) => ({ rank: RANKS.set, suggestion: { ...suggestion, detail: 'extends' } })),
  ]
    .sort((a, b) => a.rank - b.rank)
    .map(({ suggestion }) => suggestion)
    .filter(({ label }) => !here.includes(label));
}
