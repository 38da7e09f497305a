import { isNode, type NodeInstance } from '../decode/instance';
import type { Data } from '../decode/value';
import type { Fault } from '../judge/verdict';
import { literalsOf } from '../schema';
import { nearNames } from '../../source/words';

/** A fault to report, once each failed choice is narrowed to the branch that was most likely meant. */
export interface Cause extends Fault {
  readonly node: NodeInstance;
  /** The path of the node that the binding objects to: that of the outermost failed choice, if there was one. */
  readonly blamed: string;
  /** Sets of names, any one of which would mend it. */
  readonly needsOneOf?: readonly (readonly string[])[];
}

/** The row, cell or string at fault, or the whole value. */
export function dataAt({ node, name = '', item }: Pick<Cause, 'node' | 'name' | 'item'>): Data | undefined {
  const entry = node.entries.get(name);
  let data = entry && !isNode(entry) ? entry.data : undefined;
  for (const index of item) data = typeof data === 'object' ? data[index] : undefined;
  return data;
}

/** How unlikely it is that a branch with this fault is the one that was meant. */
function distanceOf(cause: Cause, choice: Cause): number {
  const isAtChoice =
    cause.node.path === choice.node.path && cause.name === choice.name && cause.item.length === choice.item.length;
  if (cause.keyword === 'type' || cause.keyword === 'false') return isAtChoice ? 1000 : 3;
  if (cause.keyword === 'minItems' || cause.keyword === 'maxItems') return 1.5;
  const data = dataAt(cause);
  if (typeof data !== 'string') return cause.node.path === choice.node.path ? 1 : 0.25;
  const isNear = nearNames(data, literalsOf(cause.schema).map(String)).length > 0;
  return (cause.item.at(-1) === 0 ? 4 : 1) * (isNear ? 0.5 : 1);
}

/** Branches that differ only in the values that they take at one place make one list of values. */
function joinValues(branches: readonly (readonly Cause[])[]): Cause | undefined {
  const causes = branches.flat();
  const [first] = causes;
  const isAlike = ({ keyword, node, name, item }: Cause): boolean =>
    (keyword === 'const' || keyword === 'enum') &&
    node === first?.node &&
    name === first.name &&
    item.join() === first.item.join();
  if (!first || causes.length !== branches.length || !causes.every(isAlike)) return undefined;
  return {
    ...first,
    keyword: 'enum',
    schema: { enum: [...new Set(causes.flatMap(({ schema }) => literalsOf(schema)))] },
  };
}

/** Where no list starts with this string and the nearest differs further on too, that one is another device's. */
function unlistedStart(choice: Cause, branches: readonly Cause[][], nearest: readonly Cause[]): Cause | undefined {
  const start = { ...choice, keyword: 'unlisted', item: [0] };
  const text = choice.item.length === 0 && dataAt(start);
  const failsAtStart = (causes: readonly Cause[]) => causes.some(({ item }) => item.join() === '0');
  if (typeof text !== 'string' || nearest.length < 2 || branches.length < 2 || !branches.every(failsAtStart))
    return undefined;
  const listed = branches.flat().flatMap(({ schema }) => literalsOf(schema).map(String));
  return listed.includes(text) ||
    nearNames(
      text,
      nearest.flatMap(({ schema }) => literalsOf(schema).map(String)),
    ).length > 0
    ? undefined
    : start;
}

function narrow(choice: Cause): Cause[] {
  if (!choice.branches || choice.branches.some(({ length }) => length === 0)) return [choice];
  const branches = choice.branches.map((faults) =>
    faults.flatMap((fault) => {
      const place = fault.node
        ? { node: fault.node }
        : { node: choice.node, name: choice.name, item: [...choice.item, ...fault.item] };
      return narrow({ given: choice.given, ...fault, ...place, blamed: choice.blamed });
    }),
  );
  const distances = branches.map((causes) => causes.reduce((sum, cause) => sum + distanceOf(cause, choice), 0));
  const least = Math.min(...distances);

  const lacking = branches.filter((causes) => causes.every(({ missing, node }) => missing && node === choice.node));
  const nearest = branches.filter((_, index) => distances[index] === least);
  if (lacking.length > 1 && nearest.some((causes) => lacking.includes(causes))) {
    const needsOneOf = lacking.map((causes) => causes.flatMap(({ missing }) => missing ?? []));
    return [{ ...choice, keyword: 'required', missing: needsOneOf[0]?.[0], needsOneOf }];
  }
  const single = joinValues(nearest) ?? unlistedStart(choice, branches, nearest[0] ?? []);
  return single ? [single] : (nearest[0] ?? []);
}

export function causesOf(fault: Fault, subject: NodeInstance): Cause[] {
  const node = fault.node ?? subject;
  return narrow({ ...fault, node, blamed: node.path });
}
