import { pathOf } from '../../editor/models';
import type { monaco } from '../../editor/monaco';
import { queries } from '../../engine/queries';
import { WorkerStopped } from '../../engine/watched-worker';

export type Model = monaco.editor.ITextModel;

export const worker = queries('language');

/** The worker's answer about a model's file. There is none if the text changed meanwhile, since its offsets are off. */
export async function ask<Args extends unknown[], Answer>(
  call: (path: string, ...args: Args) => Promise<Answer>,
  model: Model,
  ...args: Args
): Promise<Answer | undefined> {
  const version = model.getVersionId();
  const answer = await askWhileTyping(call, model, ...args);
  return !model.isDisposed() && model.getVersionId() === version ? answer : undefined;
}

/** The answer for the text as it was when asked, or as it has become since. */
export async function askWhileTyping<Args extends unknown[], Answer>(
  call: (path: string, ...args: Args) => Promise<Answer>,
  model: Model,
  ...args: Args
): Promise<Answer | undefined> {
  const path = pathOf(model.uri);
  try {
    return path === undefined ? undefined : await call(path, ...args);
  } catch (error) {
    if (error instanceof WorkerStopped) return undefined;
    throw error;
  }
}
