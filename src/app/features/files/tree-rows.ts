import { basename } from 'pathe';
import { BUILT_IN_ROOT } from '../../../source/built-in-path';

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

/** A group that lists files in the order given: by name, and with their folder where two names are alike. */
export function flatGroup(key: string, name: string, paths: readonly string[]): TreeNode {
  const names = paths.map((path) => basename(path));
  const children = paths.map((path, index) => {
    const repeated = names.indexOf(basename(path)) < index;
    return {
      key: `${key}:${path}`,
      name: path
        .split('/')
        .slice(repeated ? -2 : -1)
        .join('/'),
      path,
    };
  });
  return { key, name, children };
}

/** The files that the board reads, with the headers, which are many and seldom wanted, folded away. */
export function usedGroup(paths: readonly string[]): TreeNode {
  const isHeader = (path: string) =>
    path.startsWith(BUILT_IN_ROOT) ? path.endsWith('.h') : path.includes('/dt-bindings/');
  const { children = [], ...group } = flatGroup(
    'used',
    'Used by the board',
    paths.filter((path) => !isHeader(path)),
  );
  const headers = flatGroup('headers', 'Headers', paths.filter(isHeader));
  return { ...group, children: headers.children?.length ? [...children, headers] : children };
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
