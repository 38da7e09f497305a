import type { DtNode } from '../../dts/tree';
import type { Span } from '../../source/span';
import { listOf, nearNames } from '../../source/words';
import { isObject, literalsOf, type Schema } from '../schema';
import type { NodeShape } from '../shape';
import type { Cause } from './causes';
import { briefly, conditionText, didYouMean, someOf, type Remark } from './wording';

interface NodeContext {
  readonly node: DtNode;
  readonly shape: NodeShape;
  /** The binding, as messages name it. */
  readonly bindingName: string;
}

function nameOf(node: DtNode): string {
  return node.parent ? node.name : 'The root node';
}

/** The last block is the one nearest to the user: a board's, rather than its SoC's. */
function placeOfNode(node: DtNode, lacking?: string): Pick<Remark, 'at' | 'related'> {
  const deletion = node.deletions.find(({ name }) => name === lacking);
  const at: Span = deletion?.at ?? node.blocks.at(-1)?.nameAt ?? node.at;
  return { at, related: at === node.at ? undefined : [{ at: node.at, message: 'the node is created here' }] };
}

export function missingRemark(
  { missing = '', needsOneOf, given, neededBy }: Cause,
  { node, shape, bindingName }: NodeContext,
): Remark {
  const isChild = shape.children.some(({ name }) => name === missing);
  const wanted = needsOneOf
    ? someOf(needsOneOf.map((names) => names.join(' with ')))
    : isChild
      ? `a child named ${missing}`
      : missing;
  const hint = briefly(shape.property(missing)?.description) ?? `${bindingName} requires it.`;
  const common = { rule: 'binding/missing-property' as const, hint, property: missing };
  const dependent = node.properties.get(neededBy ?? '');
  if (dependent)
    return { ...common, message: `${dependent.name} needs ${wanted} in the same node`, at: dependent.nameAt };
  return {
    ...common,
    message: `${nameOf(node)} needs ${wanted}${conditionText(given)}`,
    ...placeOfNode(node, missing),
  };
}

/** The names that a misspelt one may have meant, among those that the node could still take. */
export function meantNames(name: string, { node, shape }: NodeContext): string[] {
  const isChild = !node.properties.has(name);
  const known = isChild ? shape.children.flatMap((child) => child.name ?? []) : [...shape.properties.keys()];
  const withoutVendor = (it: string): string => it.slice(it.indexOf(',') + 1);
  const sameButForVendor = known.filter((it) => it !== name && withoutVendor(it) === withoutVendor(name));
  return [...new Set([...nearNames(name, known), ...sameButForVendor])];
}

/** A pattern as a person would write the names that it takes, where that is plain enough. */
function patternText(pattern: string): string {
  const plain = pattern
    .replace(/\(@(?:\.|\[[^\]]+\])[*+]\)[?*]/, '[@…]')
    .replace(/@(?:\.|\[[^\]]+\])[*+]/, '@…')
    .replace(/^\^(.*)\$$/, '$1');
  return plain !== pattern && /^[\w,-]+(?:@…|\[@…\]|@\[[\w-]+\])?$/.test(plain) ? plain : `/${pattern}/`;
}

export function unexpectedRemark(cause: Cause, context: NodeContext): Remark {
  const { name = '', keyword, given } = cause;
  const { node, shape, bindingName } = context;
  const isForbidden = keyword === 'false';
  const meant = isForbidden ? [] : meantNames(name, context);
  const condition = isForbidden ? conditionText(given) : '';
  const child = node.children.find((it) => it.name === name);
  if (child) {
    const allowed = shape.children.map((it) => it.name ?? patternText(it.pattern ?? ''));
    return {
      rule: 'binding/unexpected-child',
      message: `${bindingName} allows no child named ${name}${condition}`,
      hint:
        didYouMean(meant) ??
        (allowed.length > 0 && !isForbidden ? `A child may be named ${someOf(allowed)}.` : undefined),
      at: child.at,
    };
  }
  const renames = meant
    .filter((newName) => !node.properties.has(newName))
    .map((newName) => ({
      title: `Rename to ${newName}`,
      changes: [{ kind: 'rename-property', node: node.path, name, newName } as const],
    }));
  return {
    rule: 'binding/unexpected-property',
    message: `${bindingName} does not allow ${name}${condition || ' here'}`,
    hint: didYouMean(meant),
    at: node.properties.get(name)?.nameAt ?? node.at,
    property: name,
    fixes: [...renames, { title: `Remove ${name}`, changes: [{ kind: 'delete-property', node: node.path, name }] }],
  };
}

export function nodeNameRemark({ schema }: Cause, { node, bindingName }: NodeContext): Remark {
  const allowed = schema.pattern === undefined ? someOf(literalsOf(schema).map(String)) : patternText(schema.pattern);
  const demand = allowed.startsWith('/') && schema.pattern ? `a name that matches ${allowed}` : `the name ${allowed}`;
  return {
    rule: 'binding/node-name',
    message: `${bindingName} wants ${allowed ? demand : 'another name'} for this node, not ${node.name || '/'}`,
    at: node.at,
    property: '$nodename',
  };
}

function requiredBy(schema: Schema | undefined): string[] {
  if (!isObject(schema)) return [];
  return [...(schema.required ?? []), ...(schema.anyOf ?? schema.oneOf ?? schema.allOf ?? []).flatMap(requiredBy)];
}

/** A fault of the node as a whole: a `not`, a `oneOf` with several matches, or a node where a value belongs. */
export function combinationRemark({ keyword, schema, branches, given }: Cause, context: NodeContext): Remark {
  const { node, bindingName, shape } = context;
  if (keyword === 'type' || keyword === 'const' || keyword === 'enum') {
    return { rule: 'binding/type', message: `${node.name} must be a property, not a node`, at: node.at };
  }
  const matching =
    keyword === 'not' ? [schema.not] : (schema.oneOf?.filter((_, index) => branches?.[index]?.length === 0) ?? []);
  const present = [...new Set(matching.flatMap(requiredBy))].flatMap((name) => node.properties.get(name) ?? []);
  const [last, ...others] = present.toSorted((a, b) => b.at.order - a.at.order);
  const rule = 'binding/combination';
  if (!last || (keyword !== 'not' && others.length === 0)) {
    const problem =
      keyword === 'oneOf' ? 'fits more than one of the forms that it must choose from' : 'has a form that is ruled out';
    return {
      rule,
      message: `${nameOf(node)} ${problem} in ${bindingName}${conditionText(given)}`,
      ...placeOfNode(node),
    };
  }
  const company = others.length > 0 ? ` together with ${listOf(others.map(({ name }) => name))}` : '';
  return {
    rule,
    message: `${bindingName} does not allow ${last.name}${company}${conditionText(given)}`,
    hint: briefly(shape.property(last.name)?.description),
    at: last.nameAt,
    property: last.name,
    related: others.map(({ name, nameAt }) => ({ at: nameAt, message: `${name} is set here` })),
  };
}
