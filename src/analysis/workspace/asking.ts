// The caller's side of the queries. It needs none of the analysis, so it may run in another thread than the service.
import type { Topic, TopicModule } from './topics';
import type { WorkspaceView } from './view';

/** A service, or a way to one. */
export interface Answerer {
  ask(topic: Topic, name: string, args: readonly unknown[]): Promise<unknown>;
}

export type Queries<Name extends Topic> = {
  readonly [Query in keyof TopicModule<Name>]: TopicModule<Name>[Query] extends (
    view: WorkspaceView,
    ...args: infer Args
  ) => infer Answer
    ? (...args: Args) => Promise<Awaited<Answer>>
    : never;
};

/** A topic's queries as typed functions, each of which keeps its identity. */
export function queriesOf<Name extends Topic>(answerer: Answerer, topic: Name): Queries<Name> {
  const queries = new Map<string, unknown>();
  return new Proxy({} as Queries<Name>, {
    get(_, name: string) {
      if (!queries.has(name)) queries.set(name, (...args: unknown[]) => answerer.ask(topic, name, args));
      return queries.get(name);
    },
  });
}

/** The refusal of an edit that was chosen on an earlier text. */
export const MOVED_ON = 'The text changed meanwhile, so nothing was done. Try again.';
