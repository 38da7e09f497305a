import { useState } from 'react';
import { chartRoutes, COMMON_LINES } from '../../../diagram/route-chart';
import type { Subsystem } from '../../../pru/model';
import { Badge, Button, Callout, Prose } from '../../base/ui';
import { Chart, type ChartContext } from './chart';

export function SubsystemRoutes({ subsystem, ...context }: ChartContext & { subsystem: Subsystem }) {
  const [allLines, setAllLines] = useState(false);
  const { title, controller, routes, enabled, dialect } = subsystem;
  const chart = controller && chartRoutes(controller, routes, allLines);
  const problems = new Set(
    [...routes, ...(controller ? [controller] : [])].flatMap((one) => context.faults.get(one) ?? []),
  );
  const canFold = controller && controller.hosts > COMMON_LINES && (allLines || chart?.lines === COMMON_LINES);
  return (
    <section className="section" aria-label={title}>
      <div className="row interrupts-heading">
        <h2>{title}</h2>
        <span className="mono muted truncate">{controller?.name}</span>
        {!enabled && <Badge>disabled</Badge>}
        <span className="grow" />
        {canFold && (
          <Button small variant="ghost" onClick={() => setAllLines(!allLines)}>
            {allLines ? 'Hide' : 'Show'} hosts {COMMON_LINES} to {controller.hosts - 1}
          </Button>
        )}
      </div>
      {dialect === 'uio' ? (
        <Callout tone="note">Under UIO the user-space program sets up the routes, so the tree holds none.</Callout>
      ) : chart ? (
        <Chart {...{ subsystem, controller, chart }} {...context} />
      ) : (
        <Callout tone="note">The tree gives this subsystem no interrupt controller.</Callout>
      )}
      {[...problems].map(({ severity, message }, index) => (
        <Callout key={index} tone={severity}>
          <Prose text={message} />
        </Callout>
      ))}
    </section>
  );
}
