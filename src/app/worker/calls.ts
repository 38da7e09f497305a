import { useEffect, useState } from 'react';
import { useStore } from '../state/store';
import { callWorker } from './client';
import { WorkerStopped } from './watched-worker';
import type { WorkerContext } from './protocol';

type Remote<Calls> = {
  readonly [Name in keyof Calls]: Calls[Name] extends (context: WorkerContext, ...args: infer Args) => infer Answer
    ? (...args: Args) => Promise<Awaited<Answer>>
    : never;
};

/**
 * The exports of `src/app/<feature>/worker-calls.ts`, as the page calls them. A call waits for the analysis of the
 * present text. An argument that is a function becomes a callback, as for progress.
 */
export function workerCalls<Calls>(feature: string): Remote<Calls> {
  const calls = new Map<string, unknown>();
  return new Proxy({} as Remote<Calls>, {
    get(_, name: string) {
      if (!calls.has(name)) calls.set(name, (...args: unknown[]) => callWorker(feature, name, args));
      return calls.get(name);
    },
  });
}

/**
 * The answer of a worker call, asked again after each analysis and when the arguments (JSON values) change. The last
 * answer stays until the next arrives. A call that throws fails the view.
 */
export function useAnswer<Args extends unknown[], Answer>(
  call: (...args: Args) => Promise<Answer>,
  ...args: Args
): Answer | undefined {
  const result = useStore((state) => state.result);
  const [outcome, setOutcome] = useState<{ answer?: Answer; error?: unknown }>({});
  const [asked, setAsked] = useState(args);
  if (JSON.stringify(asked) !== JSON.stringify(args)) setAsked(args);

  useEffect(() => {
    let wanted = true;
    call(...asked).then(
      (answer) => wanted && setOutcome({ answer }),
      (error: unknown) => wanted && !(error instanceof WorkerStopped) && setOutcome({ error }),
    );
    return () => void (wanted = false);
  }, [call, asked, result]);

  if (outcome.error) throw outcome.error;
  return outcome.answer;
}
