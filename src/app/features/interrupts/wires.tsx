import type { Point } from '../../../diagram/drawing';
import type { RouteChart } from '../../../diagram/route-chart';
import type { Route } from '../../../pru/model';
import { curve } from '../../workbench/diagram/curve';

const LEGS = [
  ['owner', 'event'],
  ['event', 'channel'],
  ['channel', 'host'],
] as const;

interface WiresProps {
  readonly chart: RouteChart;
  readonly chosen: Route | undefined;
  readonly colourOf: (route: Route) => string;
}

/** One picture for each gap between the columns, stretched to fit it: a unit wide, and a unit high for each row. */
export function Wires({ chart, chosen, colourOf }: WiresProps) {
  const prominence = (route: Route) => (route === chosen ? 3 : !route.enabled ? 0 : route.source === 'vring' ? 1 : 2);
  const routes = chart.routes.toSorted((a, b) => prominence(a.route) - prominence(b.route));
  return LEGS.map(([from, to]) => (
    <svg
      key={to}
      className={`interrupts-wires interrupts-wires-${to}`}
      viewBox={`0 0 1 ${chart.rows}`}
      preserveAspectRatio="none"
      aria-hidden
    >
      {routes.map(({ route, rows: { [from]: start, [to]: end } }, index) => {
        if (start === undefined) return null;
        // A route with nowhere to go ends in the open.
        const d = curve(
          { x: 0, y: start + 0.5 },
          end === undefined ? { x: 0.4, y: start + 0.5 } : { x: 1, y: end + 0.5 },
        );
        const tentative = !route.enabled || route.source === 'vring' || end === undefined;
        return (
          <path
            key={index}
            d={d}
            stroke={colourOf(route)}
            strokeWidth={route === chosen ? 3 : 1.5}
            strokeDasharray={tentative ? '4 3' : undefined}
          />
        );
      })}
    </svg>
  ));
}

export function LooseWire({ ends }: { ends: readonly [Point, Point] }) {
  return (
    <svg className="interrupts-loose-wire" aria-hidden>
      <path d={curve(...ends)} />
    </svg>
  );
}
