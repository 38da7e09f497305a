import { LINKED_HEADER } from '../dts/reading';

type FileKind = 'source' | 'header' | 'binding' | 'makefile' | 'other';

/** What part a file plays in building or validating device trees. */
export function kindOf(path: string): FileKind {
  if (/\.dts[io]?$/.test(path)) return 'source';
  if (/(^|\/)(dt-bindings|dts|src\/arm(64)?)\/.*\.h$/.test(path) || path.endsWith(LINKED_HEADER.target))
    return 'header';
  if (/(^|\/)(devicetree\/bindings|Bindings)\/.*\.yaml$/.test(path)) return 'binding';
  return /(^|\/)dts\/(.*\/)?Makefile$/.test(path) ? 'makefile' : 'other';
}

/** Whether a path stays in the tree, and out of `.git` and its like, where a checkout may keep secrets. */
export function staysInTree(path: string): boolean {
  return !/^([\\/~]|[A-Za-z]:)|\0|(^|[\\/])\.[^\\/]/.test(path);
}
