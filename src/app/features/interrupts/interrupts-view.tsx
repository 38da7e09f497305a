import { useMemo, useRef, useState, type KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import { subsystemsByUse } from '../../../analysis/model-reading';
import type { Result } from '../../../analysis/workspace/result';
import { faultsIn } from '../../../diagram/faults';
import { huesOf } from '../../../diagram/sheet';
import type { Route } from '../../../pru/model';
import { NoSubsystem } from '../../workbench/diagram/no-subsystem';
import { reveal } from '../../workspace/actions';
import { useStore } from '../../workspace/store';
import './interrupts.css';
import { RouteEditor } from './route-editor';
import { routeKey } from './route-key';
import { SubsystemRoutes } from './subsystem-routes';

export default function InterruptsView() {
  const result = useStore((state) => state.result);
  if (result?.model.absence?.kind === 'no-subsystem') return <NoSubsystem absence={result.model.absence} />;
  return result && <Interrupts {...result} />;
}

function Interrupts({ model, findings }: Result) {
  const view = useRef<HTMLDivElement>(null);
  const [chosenKey, setChosenKey] = useState<string>();
  const faults = useMemo(() => faultsIn(model, findings), [model, findings]);
  const hues = huesOf(model);
  const subsystems = subsystemsByUse(model);
  const [chosen] = subsystems.flatMap((subsystem) =>
    subsystem.routes.filter((route) => routeKey(route) === chosenKey).map((route) => ({ subsystem, route })),
  );

  function choose(route: Route, byKeyboard: boolean) {
    flushSync(() => setChosenKey(routeKey(route)));
    reveal(route.at, { focus: false });
    if (byKeyboard) view.current?.querySelector('select')?.focus();
  }

  function returnToRoute({ key }: KeyboardEvent) {
    if (key === 'Escape') view.current?.querySelector<HTMLElement>('[aria-pressed=true]')?.focus();
  }

  return (
    <div className="fill" ref={view}>
      <div className="scroll padded interrupts-list" tabIndex={0} role="group" aria-label="Interrupt routes">
        {subsystems.map((subsystem) => (
          <SubsystemRoutes
            key={subsystem.path}
            {...{ subsystem, faults, hues }}
            chosen={chosen?.route}
            onChoose={choose}
          />
        ))}
      </div>
      <div className="interrupts-editor" onKeyDown={returnToRoute}>
        {chosen ? (
          <RouteEditor {...chosen} />
        ) : (
          <p className="muted">Drag a route to a channel or a host, or choose it and change it here.</p>
        )}
      </div>
    </div>
  );
}
