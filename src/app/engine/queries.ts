import { useEffect, useState } from 'react';
import { queriesOf, type Queries } from '../../analysis/workspace/asking';
import type { Topic } from '../../analysis/workspace/topics';
import { useStore } from '../workspace/store';
import { engine } from './client';
import { WorkerStopped } from './watched-worker';

/**
 * A topic of the workspace service, which runs in the worker. A query waits for the analysis of the present text. An
 * argument that is a function becomes a callback, as for progress.
 */
export function queries<Name extends Topic>(topic: Name): Queries<Name> {
  return queriesOf(engine, topic);
}

/**
 * The answer of a query, asked again after each analysis and when the arguments (JSON values) change. The last
 * answer stays until the next arrives. A query that throws fails the view.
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
