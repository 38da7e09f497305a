import type { Tree } from '../../dts/tree';
import type { Finding } from '../../source/finding';
import type { Span } from '../../source/span';
import type { Catalog } from '../catalog';
import type { Binding } from '../load/binding';
import { documentOf, shortId } from '../schema';
import { someOf } from './wording';

type Note = Omit<Finding, 'severity' | 'at'>;

/** These notes are about no place in the tree, so they stand at the top of the file that was read last. */
function topOf(tree: Tree): Span {
  let last = tree.root.at;
  for (const { blocks } of tree.nodes) for (const { at } of blocks) if (at.order > last.order) last = at;
  return { file: last.file, start: 0, end: 0 };
}

function skipped(path: string, reason: string, where?: string): Note {
  const hint = `${reason}${where ? ` (${where})` : ''}. Nodes are checked without it.`;
  return { rule: 'binding/broken', message: `${path} is skipped`, hint };
}

function danglingNotes(catalog: Catalog, applied: readonly Binding[]): Note[] {
  const referrers = new Map(
    applied.flatMap((binding) => catalog.danglingRefs(binding).map((ref) => [ref, binding] as const)),
  );
  if (catalog.lacksCoreSchemas) {
    const missing = [...new Set([...referrers.keys()].map(shortId))].sort();
    const among = missing.length > 0 ? `, and what ${someOf(missing, 'and')} would add,` : '';
    return [
      {
        rule: 'binding/no-core-schemas',
        message: 'dt-schema’s core schemas are not loaded, so the bindings are only partly checked',
        hint: `The rules for all nodes${among} went unchecked. Install dt-schema, or add its schemas folder to the bindings.`,
      },
    ];
  }
  return [...referrers].map(([ref, { id }]) => ({
    rule: 'binding/unresolved-ref',
    message: `${shortId(id)} refers to ${shortId(ref)}${ref.slice(documentOf(ref).length).replace(/^#$/, '')}, which is not loaded`,
    hint: 'What that schema would add went unchecked.',
    binding: id,
  }));
}

/** Says once what went unchecked. `applied` has the reason for each binding that could not be. */
export function uncheckedNotes(
  tree: Tree,
  catalog: Catalog,
  applied: ReadonlyMap<Binding, string | undefined>,
): Finding[] {
  const notes = [
    ...catalog.broken.map(({ path, reason, where }) => skipped(path, reason, where)),
    ...[...applied].flatMap(([{ path, id }, reason]) => (reason ? [{ ...skipped(path, reason), binding: id }] : [])),
    ...danglingNotes(catalog, [...applied.keys()]),
  ];
  const at = notes.length > 0 && topOf(tree);
  return at ? notes.map((note) => ({ ...note, severity: 'note', at })) : [];
}
