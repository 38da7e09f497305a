import type { CSSProperties } from 'react';
import { worstOf, type Faults } from '../../../diagram/faults';
import { colourOf, type Hue } from '../../../diagram/palette';
import type { RouteChart } from '../../../diagram/route-chart';
import type { Controller, Route, Subsystem } from '../../../pru/model';
import { groupBy } from '../../../source/group-by';
import { useStore } from '../../workspace/store';
import { moveRoute, type RouteStep } from './move-route';
import { HostStop, RouteOwner } from './route-ends';
import { routeKey } from './route-key';
import { useWireDrag, type Grip, type Target } from './use-wire-drag';
import { LooseWire, Wires } from './wires';

export interface ChartContext {
  readonly faults: Faults;
  readonly hues: ReadonlyMap<string, Hue>;
  readonly chosen: Route | undefined;
  readonly onChoose: (route: Route, byKeyboard: boolean) => void;
}

interface ChartProps extends ChartContext {
  readonly subsystem: Subsystem;
  readonly controller: Controller;
  readonly chart: RouteChart;
}

const HEADINGS = { owner: 'Owner', event: 'Event', channel: 'Channel', host: 'Host → core or line' };

/** Under the row of headings. */
const inRow = (row: number): CSSProperties => ({ gridRow: row + 2 });

export function Chart({ subsystem, controller, chart, faults, hues, chosen, onChoose }: ChartProps) {
  const theme = useStore((state) => state.theme);
  const { drag, handlersFor } = useWireDrag();
  const faultOf = (route: Route) => worstOf(faults.get(route));

  function colourOfRoute(route: Route): string {
    const owners = [route.owner, ...(subsystem.cores.find(({ path }) => path === route.core)?.owners ?? [])];
    const hue = owners.map((owner) => hues.get(owner)).find(Boolean);
    return colourOf(faultOf(route) ?? (route.enabled && hue ? hue : 'outline'), theme);
  }

  const routeGrip = (route: Route, accepts: Grip['accepts'] = ['channel', 'host']): Grip | undefined =>
    route.entry && { accepts, drop: ({ step, number }) => moveRoute(subsystem, route, step, number) };

  const through = (step: RouteStep, number: number) =>
    subsystem.routes.filter((route) => route.enabled && route[step] === number);

  /** A channel that carries one event stands for its route. */
  function channelGrip(channel: number): Grip | undefined {
    const [first, ...others] = through('channel', channel);
    return first && others.every(({ event }) => event === first.event) ? routeGrip(first, ['host']) : undefined;
  }

  /** The fault of an event or channel that forks. */
  function forkFault(routes: readonly Route[], next: RouteStep) {
    const forks = new Set(routes.map((route) => route[next])).size > 1;
    return forks ? worstOf(routes.flatMap((route) => faults.get(route) ?? [])) : undefined;
  }

  const targetProps = ({ step, number }: Target) => ({
    'data-step': step,
    'data-number': number,
    'data-used': through(step, number).length > 0,
    'data-drop': drag?.grip.accepts.includes(step)
      ? drag.over?.step === step && drag.over.number === number
        ? 'over'
        : 'open'
      : undefined,
    style: inRow(number),
  });

  const lines = Array.from({ length: chart.lines }, (_, number) => number);
  return (
    <div className="interrupts-chart" style={{ gridTemplateRows: `20px repeat(${chart.rows}, 28px)` }}>
      {Object.entries(HEADINGS).map(([column, heading]) => (
        <span key={column} className={`section-title interrupts-column-${column}`}>
          {heading}
        </span>
      ))}
      <Wires chart={chart} chosen={chosen} colourOf={colourOfRoute} />
      {chart.routes.map(({ route, rows }, index) => (
        <RouteOwner
          key={route.entry ? routeKey(route) : index}
          route={route}
          fault={faultOf(route)}
          style={{ ...inRow(rows.owner), borderLeftColor: colourOfRoute(route) }}
          aria-pressed={route === chosen}
          onClick={({ detail }) => onChoose(route, detail === 0)}
          {...handlersFor(routeGrip(route))}
        />
      ))}
      {chart.routes.length === 0 && (
        <p className="interrupts-none muted">
          No routes yet. A node adds one with <code>interrupt-parent</code> and <code>interrupts</code>; firmware brings
          its own.
        </p>
      )}
      {[...groupBy(chart.routes, ({ route }) => route.event)].map(([event, [first, ...others]]) => (
        <span
          key={event}
          className="interrupts-stop interrupts-event"
          style={inRow(first.rows.event)}
          data-used={through('event', event).length > 0}
          data-fault={event >= controller.events ? 'error' : forkFault(through('event', event), 'channel')}
          {...handlersFor(others.length === 0 ? routeGrip(first.route) : undefined)}
        >
          <span className="truncate">{event}</span>
        </span>
      ))}
      {lines.map((channel) => (
        <span
          key={channel}
          className="interrupts-stop interrupts-channel"
          data-fault={forkFault(through('channel', channel), 'host')}
          {...targetProps({ step: 'channel', number: channel })}
          {...handlersFor(channelGrip(channel))}
        >
          {channel}
        </span>
      ))}
      {lines.map((host) => (
        <HostStop key={host} controller={controller} host={host} {...targetProps({ step: 'host', number: host })} />
      ))}
      {drag && <LooseWire ends={drag.wire} />}
    </div>
  );
}
