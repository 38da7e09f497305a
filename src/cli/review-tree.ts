import { realpathSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { staysInTree } from '../analysis/review';
import type { FileHost } from '../source/file-store';
import { diskHost } from './disk';

function realPathOf(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

/** The disk, less whatever a symbolic link would bring in from outside `root`. */
export function confinedTo(root: string): FileHost {
  const realRoot = realPathOf(root) ?? root;
  const inside = (path: string) => {
    const real = realPathOf(path);
    return real !== undefined && staysInTree(relative(realRoot, real)) ? real : undefined;
  };
  return {
    read(path) {
      const real = inside(path);
      return real === undefined ? undefined : diskHost.read(real);
    },
    list(path) {
      const real = inside(path);
      // A link back to a folder above it would make a walk endless.
      const loops = real !== realRoot && `${realPathOf(dirname(path))}${sep}`.startsWith(`${real}${sep}`);
      return real === undefined || loops ? undefined : diskHost.list(real);
    },
  };
}
