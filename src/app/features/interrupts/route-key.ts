import type { Route } from '../../../pru/model';

/** Stays the same when the route is moved. */
export function routeKey({ entry, owner, event, channel, host }: Route): string {
  return (entry ? [entry.node, entry.property, entry.index] : [owner, event, channel, host]).join(' ');
}
