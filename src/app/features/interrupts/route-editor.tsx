import { hostEnd } from '../../../analysis/model-reading';
import { routeText } from '../../../diagram/labels';
import type { Controller, Route, Subsystem } from '../../../pru/model';
import { Select, type Choice } from '../../base/ui';
import { moveRoute, ROUTE_STEPS, type RouteStep } from './move-route';

const STEP_TITLES = { event: 'Event', channel: 'Channel', host: 'Host' };

export function RouteEditor({ subsystem, route }: { subsystem: Subsystem; route: Route }) {
  const { controller } = subsystem;
  if (!controller || !route.entry) {
    return (
      <p className="muted">
        The route of {routeText(route)} is built into <code>{route.name}</code>. Change it in the firmware’s source.
      </p>
    );
  }
  return (
    <div className="row" role="group" aria-label="Chosen route">
      <b className="truncate grow">{route.name ?? route.ownerName}</b>
      {ROUTE_STEPS.map((step) => (
        <label key={step} className="row">
          <span className="muted">{STEP_TITLES[step]}</span>
          <Select
            className={`interrupts-choose-${step}`}
            value={String(route[step] ?? '')}
            options={choicesFor(subsystem, controller, route, step)}
            onChange={(value) => moveRoute(subsystem, route, step, Number(value))}
          />
        </label>
      ))}
    </div>
  );
}

function choicesFor({ routes }: Subsystem, controller: Controller, route: Route, step: RouteStep): Choice<string>[] {
  const count = controller[`${step}s`];
  const remarkOn = (number: number) => {
    if (step !== 'host') {
      // The closed list has room for the chosen number only.
      if (number === route[step]) return undefined;
      return routes.find((other) => other.enabled && other[step] === number)?.ownerName;
    }
    const { kind, name, detail } = hostEnd(controller, number);
    return kind === 'linux' || kind === 'core' ? name : detail;
  };
  const choice = (number: number, remark?: string) => ({
    value: String(number),
    label: remark ? `${number} · ${remark}` : String(number),
  });
  const choices = Array.from({ length: count }, (_, number) => choice(number, remarkOn(number)));
  const present = route[step];
  if (present === undefined) return [{ value: '', label: 'none', disabled: true }, ...choices];
  return present < count ? choices : [...choices, choice(present, 'does not exist')];
}
