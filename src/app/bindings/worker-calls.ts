import { draftBinding } from '../../analysis/binding-check';
import { bindingsOfNode, editableBindings, nodeAround } from '../../analysis/binding-queries';
import type { WorkerContext } from '../worker/protocol';

export function ofNode({ analysis }: WorkerContext, path: string | undefined) {
  return analysis && path !== undefined ? bindingsOfNode(analysis, path) : undefined;
}

export function around({ analysis }: WorkerContext, file: string, offset: number) {
  return analysis && nodeAround(analysis, file, offset);
}

export function editable({ analysis }: WorkerContext, ownPaths: readonly string[]) {
  return analysis && editableBindings(analysis, (path) => ownPaths.includes(path));
}

export function draft({ analysis }: WorkerContext, path: string) {
  return analysis && draftBinding(analysis, path);
}

export async function textOf({ session }: WorkerContext, path: string) {
  return (await session.files.load(path))?.text;
}
