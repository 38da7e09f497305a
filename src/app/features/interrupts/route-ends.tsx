// The two ends of the chart: who asks for a route, and where its host leads.
import { Ban, Cpu, Monitor, Unplug } from 'lucide-react';
import type { ComponentProps } from 'react';
import { hostEnd } from '../../../analysis/model-reading';
import { routeText } from '../../../diagram/labels';
import type { Controller, Route } from '../../../pru/model';
import { touches } from '../../../source/span';
import { Badge, ToneIcon } from '../../base/ui';
import { useStore } from '../../workspace/store';

const SOURCE_BADGES = { interrupts: undefined, vring: 'RPMsg', 'interrupt-map': 'map', firmware: 'firmware' };
const END_ICONS = { core: Cpu, linux: Monitor, reserved: Ban, unconnected: Unplug };

export function RouteOwner({
  route,
  fault,
  ...rest
}: ComponentProps<'button'> & { route: Route; fault?: 'error' | 'warning' }) {
  const atCursor = useStore(({ cursor }) => cursor && touches(route.at, cursor.file, cursor.offset));
  const badge = route.enabled ? SOURCE_BADGES[route.source] : 'unused';
  const label = [route.ownerName, route.name, badge, routeText(route), fault].filter(Boolean).join(', ');
  return (
    <button
      type="button"
      className="interrupts-owner"
      title={label}
      aria-label={label}
      aria-current={atCursor ? 'location' : undefined}
      data-unused={!route.enabled}
      {...rest}
    >
      {fault && <ToneIcon tone={fault} />}
      <span className="truncate grow">
        <b>{route.ownerName}</b> <span className="mono muted">{route.name}</span>
      </span>
      {badge && <Badge>{badge}</Badge>}
    </button>
  );
}

export function HostStop({
  controller,
  host,
  ...rest
}: ComponentProps<'span'> & { controller: Controller; host: number }) {
  const { kind, name, detail } = hostEnd(controller, host);
  const Icon = END_ICONS[kind];
  return (
    <span className="interrupts-stop interrupts-host" data-kind={kind} title={`${name} ${detail}`} {...rest}>
      <span className="interrupts-host-number">{host}</span>
      <Icon />
      <span className="truncate grow">{name}</span>
      <span className="truncate muted">{detail}</span>
    </span>
  );
}
