import { dump } from 'js-yaml';
import type { Cell } from '../../dts/syntax';
import type { DtNode, Property, Tree } from '../../dts/tree';
import { baseName, bytesOf, cellsOf, numberIn, textsIn } from '../../dts/values';
import { hex } from '../../source/words';
import { Decoder, isNode } from '../decode/instance';
import { isText, isWrittenAsText, writtenBits, type Value } from '../decode/value';
import type { BindingLibrary } from '../library';
import { literalText } from '../report/wording';
import type { Binding } from '../load/binding';
import { documentOf, isObject, SCHEMA_ROOT, shortId, type Schema, type SchemaObject } from '../schema';

export interface Draft {
  /** A file name that goes with its `$id`. */
  readonly path: string;
  readonly text: string;
}

/** Every binding allows these without naming them. */
const IMPLICIT = /^(?:status|phandle|interrupt-parent|bootph-.*|pinctrl-(?:\d+|names))$/;

function writtenType(property: Property, { data }: Value): string {
  if (isWrittenAsText(property)) return property.parts.length > 1 ? 'string-array' : 'string';
  const cells = cellsOf(property);
  if (cells[0]?.reference) return cells.length > 1 ? 'phandle-array' : 'phandle';
  const bits = writtenBits(property) ?? 8;
  const isList = typeof data === 'object' && data.length > 1;
  return `uint${bits}${isList || bytesOf(property).length * 8 > bits ? '-array' : ''}`;
}

function schemaFor(property: Property, value: Value, isStandard: boolean): Schema {
  const { name } = property;
  const { data } = value;
  if (!isStandard) {
    const description = `What ${name} is for.`;
    if (data === true) return { type: 'boolean', description };
    return { $ref: `/schemas/types.yaml#/definitions/${value.type ?? writtenType(property, value)}`, description };
  }
  if (name.startsWith('#') && typeof data === 'number') return { const: data };
  if (typeof data !== 'object' || /^phandle$|^string$/.test(value.type ?? '')) return true;
  if (!isText(value) || (name !== 'compatible' && !name.endsWith('-names'))) return { maxItems: data.length };
  const items = data.map((text) => ({ const: String(text) }));
  return items.length === 1 && items[0] ? items[0] : { items };
}

function cellText({ value, wide, reference }: Cell): string {
  if (!reference) return wide === undefined ? literalText(value) : hex(wide);
  return `&${reference.target?.labels[0]?.name ?? reference.name.replace(/\W/g, '_')}`;
}

/** With macros evaluated, and one `<…>` for each entry, which is how an example's entries are told apart. */
function valueText(property: Property, { data }: Value): string {
  if (typeof data === 'object' && typeof data[0] === 'object' && writtenBits(property) === 32) {
    const cells = cellsOf(property).map(cellText);
    return data.map((row) => `<${cells.splice(0, typeof row === 'object' ? row.length : 1).join(' ')}>`).join(', ');
  }
  const parts = property.parts.map((part) => {
    if (part.kind === 'string') return JSON.stringify(part.text);
    if (part.kind === 'path') return JSON.stringify(part.reference.target?.path ?? '/');
    if (part.kind === 'bytes')
      return `[${[...part.bytes].map((byte) => byte.toString(16).padStart(2, '0')).join(' ')}]`;
    return `${part.bits === 32 ? '' : `/bits/ ${part.bits} `}<${part.cells.map(cellText).join(' ')}>`;
  });
  return parts.join(', ');
}

const indented = (lines: readonly string[]): string[] => lines.map((line) => line && `    ${line}`);

function exampleOf(node: DtNode, values: ReadonlyMap<Property, Value>): string[] {
  const statements = [...values].map(([it, value]) =>
    value.data === true ? `${it.name};` : `${it.name} = ${valueText(it, value)};`,
  );
  const lines = [`${node.name || 'board'} {`, ...indented(statements), '};'];
  const counts = ['#address-cells', '#size-cells'].map(
    (name) => [name, (node.parent && numberIn(node.parent, name)) ?? 1] as const,
  );
  if (
    !['reg', 'ranges', 'dma-ranges'].some((name) => node.properties.has(name)) ||
    counts.every(([, count]) => count === 1)
  )
    return lines;
  return ['bus {', ...indented([...counts.map(([name, count]) => `${name} = <${count}>;`), '', ...lines]), '};'];
}

/** The bindings that choose the node because it has some property of theirs. */
function commonBindings(tree: Tree, node: DtNode, library: BindingLibrary): Binding[] {
  return library.bindingsFor(tree, node).flatMap(({ id }) => {
    const binding = library.catalog.bindings.get(documentOf(id));
    const needs = isObject(binding?.select) ? (binding.select.required ?? []) : [];
    return binding && needs.length > 0 && needs.every((name) => name !== 'compatible' && node.properties.has(name))
      ? binding
      : [];
  });
}

/** A first binding for a node, which that node passes. It builds on the bindings that choose the node by a property. */
export function draftFor(tree: Tree, node: DtNode, library: BindingLibrary): Draft {
  const { catalog } = library;
  const entries = new Decoder(catalog.types, true).decode(tree).get(node)?.entries;
  const values = new Map<Property, Value>();
  for (const property of node.properties.values()) {
    const value = entries?.get(property.name);
    if (value && !isNode(value) && !property.broken && !IMPLICIT.test(property.name)) values.set(property, value);
  }

  const common = commonBindings(tree, node, library);
  const properties: Record<string, Schema> = node.properties.has('compatible')
    ? {}
    : { $nodename: { pattern: `^${baseName(node).replace(/[.+]/g, '\\$&')}(@.*)?$` } };
  for (const [property, value] of values) {
    const name = property.name === 'interrupts-extended' ? 'interrupts' : property.name;
    const isCommon = common.some((binding) => binding.schema().properties?.[name] !== undefined);
    const isStandard = !name.includes(',') && (value.type !== undefined || catalog.types.typeOf(name).types.length > 0);
    properties[name] = isCommon && name.includes(',') ? true : schemaFor(property, value, isCommon || isStandard);
  }
  if (node.properties.has('interrupt-parent') && !properties.interrupts) properties['interrupt-parent'] = true;
  for (const { name } of node.children) properties[name] = { type: 'object', additionalProperties: true };

  const name = (textsIn(node, 'compatible')[0] ?? (baseName(node) || 'board')).replace(/[^\w,.+-]/g, '-');
  const isTaken = catalog.bindings.has(`${SCHEMA_ROOT}${name}.yaml`);
  const path = `${name}${isTaken ? '-draft' : ''}.yaml`;
  const required = ['compatible', 'reg', ...common.flatMap((it) => it.schema().required ?? [])].filter(
    (it) => it in properties,
  );
  const section = (content: SchemaObject | Record<string, unknown>): string => dump(content, { lineWidth: 100 });
  const sections = [
    `# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)\n%YAML 1.2\n---\n$id: ${SCHEMA_ROOT}${path}#\n$schema: http://devicetree.org/meta-schemas/core.yaml#\n`,
    section({ title: name }),
    section({ maintainers: ['Your name <you@example.com>'] }),
    section({ description: 'What the hardware is and does.' }),
    common.length > 0 && section({ allOf: common.map(({ id }) => ({ $ref: `/schemas/${shortId(id)}#` })) }),
    `properties:\n${Object.entries(properties)
      .map(([key, schema]) => section({ [key]: schema }).replace(/^(?=.)/gm, '  '))
      .join('\n')}`,
    required.length > 0 && section({ required }),
    `${common.length > 0 ? 'unevaluated' : 'additional'}Properties: false\n`,
    `examples:\n  - |\n${indented(exampleOf(node, values)).join('\n')}\n`,
  ];
  return { path, text: sections.filter(Boolean).join('\n') };
}
