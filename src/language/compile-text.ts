import { compile } from '../dts/compile';
import type { Tree } from '../dts/tree';
import { FileStore } from '../source/file-store';
import { memoryHost } from '../source/memory-host';

/** The tree of a few lines that stand alone. */
export function treeOf(text: string): Tree {
  const board = 'scratch.dts';
  return compile(new FileStore(memoryHost(new Map([[board, `/dts-v1/;\n${text}\n`]]))), { board }).tree;
}
