import { normalize } from 'pathe';
import type { Problem } from './apply/apply-series';
import { kindOf, staysInTree } from './file-kinds';
import type { FileChange, Patch } from './input/patch';
import type { Unchecked } from './result';

/** A patch cut down to the files that bear on device trees, with their paths in the tree. */
export interface Selected extends Patch {
  readonly unchecked: readonly Unchecked[];
  /** Files that a review must not touch. */
  readonly refused: readonly Problem[];
  readonly remarks: readonly string[];
}

/** The folders at the top of a tree that a path from `diff -r old new` may be cut back to. */
const TOP = /^(?:[^/]*\/)*?(?=arch\/\w+\/boot\/dts\/|Documentation\/devicetree\/|include\/dt-bindings\/)/;

/** `known` are the tree's device-tree files, by which a path with too few or too many folders is put right. */
export function selectFiles(patch: Patch, known: ReadonlySet<string>): Selected {
  const files: FileChange[] = [];
  const unchecked: Unchecked[] = [];
  const refused: Problem[] = [];
  const remarks: string[] = [];
  for (const change of patch.files) {
    const paths = [change.path, change.oldPath];
    const [path = '', oldPath = ''] = paths.map((written) =>
      normalize(known.has(written) ? written : written.replace(TOP, '')),
    );
    const kind = kindOf(path) === 'other' && change.kind === 'renamed' ? kindOf(oldPath) : kindOf(path);
    if (
      paths.some((written) => /(^|[\\/])\.\.([\\/]|$)/.test(written)) ||
      (kind !== 'other' && ![path, oldPath].every(staysInTree))
    ) {
      refused.push({ file: change.path, reason: 'its path leads outside the tree' });
    } else if (change.special) {
      unchecked.push({
        file: path,
        reason: change.special === 'symlink' ? 'a symbolic link, which is not followed' : 'a binary file',
      });
    } else if (kind === 'other') {
      unchecked.push({
        file: change.path,
        reason: /devicetree\/bindings\/.*\.txt$/.test(path) ? 'a binding in prose' : 'not a device-tree file',
      });
    } else {
      const found =
        change.kind === 'modified' && kind !== 'binding' && !known.has(path) ? soleNamesake(path, known) : undefined;
      if (found) remarks.push(`${path} is taken to be ${found}.`);
      files.push({ ...change, path: found ?? path, oldPath: found ?? oldPath });
    }
  }
  return { ...patch, files, unchecked, refused, remarks };
}

/** For a diff made in the file's own folder, or before the kernel moved the file to its vendor's. */
function soleNamesake(path: string, known: ReadonlySet<string>): string | undefined {
  const parts = path.split('/');
  const shortest = path.endsWith('Makefile') ? 3 : 1;
  for (let length = Math.min(parts.length, 8); length >= shortest; length--) {
    const ending = `/${parts.slice(-length).join('/')}`;
    const [only, another] = [...known].filter((candidate) => candidate.endsWith(ending));
    if (only) return another ? undefined : only;
  }
  return undefined;
}
