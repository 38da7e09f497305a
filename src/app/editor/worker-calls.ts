import { builtInFiles } from '../../source/built-in';
import type { WorkerContext } from '../worker/protocol';

export function builtInPaths(): string[] {
  return [...builtInFiles.keys()];
}

export function builtInText(_: WorkerContext, path: string): string | undefined {
  return builtInFiles.get(path)?.text;
}

/** The source that stands for a DTB, in which the spans of its findings count. */
export async function decompiledText({ analysis, session }: WorkerContext, path: string): Promise<string | undefined> {
  const { sources } = analysis?.sources.has(path) ? analysis : await session.analyse({ board: path });
  return sources.get(path)?.text;
}
