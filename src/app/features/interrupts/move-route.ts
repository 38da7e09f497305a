import { freeChannels } from '../../../analysis/model-reading';
import type { Route, Subsystem } from '../../../pru/model';
import { attempt } from '../../base/notices';
import { applyIntent } from '../../workbench/changes/apply';

export const ROUTE_STEPS = ['event', 'channel', 'host'] as const;
export type RouteStep = (typeof ROUTE_STEPS)[number];

export function moveRoute(subsystem: Subsystem, route: Route, step: RouteStep, to: number): void {
  const { entry } = route;
  if (!entry || route[step] === to) return;
  const steps = step === 'host' ? { channel: channelTo(subsystem, route, to), host: to } : { [step]: to };
  attempt(() => applyIntent({ kind: 'change-route', entry, ...steps }));
}

/** A channel leads to one host, so a route that shares its channel needs another to go elsewhere. */
function channelTo(subsystem: Subsystem, route: Route, host: number): number | undefined {
  const others = subsystem.routes.filter((other) => other.enabled && other.event !== route.event);
  const candidates = [route.channel, ...others.map(({ channel }) => channel), host, ...freeChannels(subsystem, others)];
  return candidates.find(
    (channel) => channel !== undefined && others.every((other) => other.channel !== channel || other.host === host),
  );
}
