// The interrupt chart's rows. Channel N and host N stand in row N, and each route as near its channel as it can.
import { FIRST_LINUX_HOST, LINUX_HOSTS } from '../pru/hardware';
import type { Controller, Route } from '../pru/model';
import { groupBy } from '../source/group-by';

interface ChartRoute {
  readonly route: Route;
  /** Its row in each column. It has none where its channel or host is unknown or does not exist. */
  readonly rows: { readonly owner: number; readonly event: number; readonly channel?: number; readonly host?: number };
}

export interface RouteChart {
  readonly routes: readonly ChartRoute[];
  /** How many channels and hosts are shown. */
  readonly lines: number;
  readonly rows: number;
}

/** An ICSSG's further ten stay inside it, and are seldom used. */
export const COMMON_LINES = FIRST_LINUX_HOST + LINUX_HOSTS;

export function chartRoutes(controller: Controller, routes: readonly Route[], allLines: boolean): RouteChart {
  const existing = (number: number | undefined) =>
    number !== undefined && number < controller.hosts ? number : undefined;
  const highest = Math.max(0, ...routes.flatMap(({ channel, host }) => [existing(channel) ?? 0, existing(host) ?? 0]));
  const lines = allLines || highest >= COMMON_LINES ? controller.hosts : COMMON_LINES;

  // Routes of one event stand together, so that an event that goes to two channels shows as a fork.
  const channelOf = ([first]: readonly Route[]) => existing(first?.channel) ?? lines;
  const byChannel = routes.toSorted((a, b) => channelOf([a]) - channelOf([b]) || a.event - b.event);
  const charted: ChartRoute[] = [];
  let next = 0;
  for (const sharing of groupBy(byChannel, ({ event }) => event).values()) {
    const latest = lines - (routes.length - charted.length);
    const first = Math.max(next, Math.min(channelOf(sharing), latest));
    for (const [index, route] of sharing.entries()) {
      const channel = existing(route.channel);
      const host = channel === undefined ? undefined : existing(route.host);
      charted.push({ route, rows: { owner: first + index, event: first, channel, host } });
    }
    next = first + sharing.length;
  }
  return { routes: charted, lines, rows: Math.max(lines, next) };
}
