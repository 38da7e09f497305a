import { basename } from 'pathe';

export interface TreeNode {
  /** Unique in the whole tree. */
  readonly key: string;
  readonly name: string;
  /** Set for a file. */
  readonly path?: string;
  readonly children?: readonly TreeNode[];
}

export interface TreeRow extends TreeNode {
  readonly depth: number;
  readonly expanded: boolean;
}

const byName = new Intl.Collator('en', { numeric: true }).compare;

/** A group that lists files by name, in the order given. */
export function flatGroup(key: string, name: string, paths: readonly string[]): TreeNode {
  return { key, name, children: paths.map((path) => ({ key: `${key}:${path}`, name: basename(path), path })) };
}

/** A group that shows the folders below `prefix`. A folder that holds only one other folder is joined with it. */
export function nestedGroup(key: string, name: string, paths: readonly string[], prefix: string): TreeNode {
  const folders = new Map<string, string[]>();
  const files: TreeNode[] = [];
  for (const path of paths) {
    const slash = path.indexOf('/', prefix.length);
    const folder = path.slice(prefix.length, slash);
    if (slash < 0) files.push({ key: `${key}:${path}`, name: path.slice(prefix.length), path });
    else if (!folders.get(folder)?.push(path)) folders.set(folder, [path]);
  }
  const subfolders = [...folders].map(([folder, inside]) =>
    joined(nestedGroup(`${key}/${folder}`, folder, inside, `${prefix}${folder}/`)),
  );
  return { key, name, children: [subfolders, files].flatMap((nodes) => nodes.sort((a, b) => byName(a.name, b.name))) };
}

function joined(folder: TreeNode): TreeNode {
  const [only, ...others] = folder.children ?? [];
  return only?.children && others.length === 0 ? { ...only, name: `${folder.name}/${only.name}` } : folder;
}

export function visibleRows(nodes: readonly TreeNode[], isExpanded: (key: string) => boolean, depth = 0): TreeRow[] {
  return nodes.flatMap((node) => {
    const expanded = node.children !== undefined && isExpanded(node.key);
    return [{ ...node, depth, expanded }, ...(expanded ? visibleRows(node.children, isExpanded, depth + 1) : [])];
  });
}
