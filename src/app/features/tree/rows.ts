import type { MergedNode, MergedStatement } from '../../../language/merged-tree';

export interface Row {
  /** A node's path, or that with the statement's number. */
  readonly key: string;
  readonly node: MergedNode;
  readonly statement?: MergedStatement;
  /** From 0. */
  readonly level: number;
  /** Unset where there is nothing to open. */
  readonly expanded?: boolean;
}

export function ancestorsOf(path: string): string[] {
  const names = path.split('/').filter(Boolean);
  return names.map((_, count) => `/${names.slice(0, count).join('/')}`);
}

function statementRows(node: MergedNode, level: number): Row[] {
  return node.statements.map((statement, index) => ({ key: `${node.path} ${index}`, node, statement, level }));
}

/** The rows in sight when the nodes at `open` are expanded. */
export function treeRows(nodes: readonly MergedNode[], open: ReadonlySet<string>): Row[] {
  let closedDepth = Infinity;
  return nodes.flatMap((node, index) => {
    if (node.depth > closedDepth) return [];
    const expanded = open.has(node.path);
    closedDepth = expanded ? Infinity : node.depth;
    const hasContent = node.statements.length > 0 || (nodes[index + 1]?.depth ?? 0) > node.depth;
    const row = { key: node.path, node, level: node.depth, expanded: hasContent ? expanded : undefined };
    return expanded ? [row, ...statementRows(node, node.depth + 1)] : [row];
  });
}

export function termsOf(query: string): string[] {
  return query.toLowerCase().split(/\s+/).filter(Boolean);
}

/**
 * The nodes that match, each with its matching statements, or with all of them if it is in `open`. Every term must be
 * in the row or its node's path and labels, and one in the row itself.
 */
export function searchRows(nodes: readonly MergedNode[], terms: readonly string[], open: ReadonlySet<string>): Row[] {
  return nodes.flatMap((node) => {
    const labels = node.labels.map((label) => `&${label}:`).join(' ');
    const around = `${node.path} ${labels}`.toLowerCase();
    const matches = (text: string, state?: string) => {
      const own = text.toLowerCase();
      const isOwn = (term: string) => own.includes(term) || (term === state && state !== 'set');
      return terms.some(isOwn) && terms.every((term) => isOwn(term) || around.includes(term));
    };
    const all = statementRows(node, 1);
    const found = all.filter(
      ({ statement }) => statement && matches(`${statement.name} = ${statement.value}`, statement.state),
    );
    const byPath = terms.some((term) => term.includes('/'));
    if (found.length === 0 && !matches(`${byPath ? node.path : node.name} ${labels}`)) return [];
    const expanded = open.has(node.path);
    return [
      { key: node.path, node, level: 0, expanded: all.length > 0 ? expanded : undefined },
      ...(expanded ? all : found),
    ];
  });
}
