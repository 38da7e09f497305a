// Converts a consumer from TI's old dialects to mainline's.
import { ethernetOf } from '../pru/ethernet';
import { groupBy } from '../pru/group-by';
import type { Consumer, Route, Subsystem } from '../pru/model';
import { INTERRUPT_MAP } from '../pru/routes';
import type { Change } from '../source/change';
import type { Fix } from '../source/finding';
import { widened } from './interrupt-cells';
import { irqMapSource } from './irq-map-source';
import type { RuleContext } from './rule';
import { specifiersOf } from './specifiers';

export function conversion(consumer: Consumer, context: RuleContext): Fix[] {
  const node = context.nodeAt(consumer.path);
  // That needs more than new names: its ports and properties differ too.
  if (ethernetOf(node)?.vendorForm) return [];
  const parts = context.model.subsystems.map((subsystem) => convertRoutes(consumer, subsystem, context));
  const changes: Change[] = parts.flatMap((part) => part.changes);
  if (consumer.listProperty === 'prus') {
    changes.push({ kind: 'rename-property', node: node.path, name: 'prus', newName: 'ti,prus' });
  }
  if (node.properties.has(INTERRUPT_MAP))
    changes.push({ kind: 'delete-property', node: node.path, name: INTERRUPT_MAP });

  const tables = [
    ...groupBy(
      parts.flatMap(({ left }) => left),
      ({ core }) => core,
    ),
  ].map(([core, routes]) => {
    const claim = consumer.claims.find((each) => each.core === core);
    return irqMapSource(
      routes,
      claim?.firmware ? `${claim.firmware.value}, on ${claim.name}` : `the firmware of ${claim?.name}`,
    );
  });
  const snippet = { title: 'These routes now belong in the firmware', language: 'c', text: tables.join('\n') };
  return [{ title: `Convert ${consumer.name} to mainline`, changes, ...(tables.length > 0 && { snippet }) }];
}

/** The new specifiers, and the routes of the old map that none of them takes over. */
function convertRoutes(
  consumer: Consumer,
  subsystem: Subsystem,
  context: RuleContext,
): { changes: Change[]; left: Route[] } {
  const own = subsystem.routes.filter(({ owner }) => owner === consumer.path);
  const mapped = own.filter(({ source, core }) => source === 'interrupt-map' && core !== undefined);
  const oldImages = subsystem.routes.filter(
    ({ source, core }) => source === 'firmware' && consumer.claims.some((claim) => claim.core === core),
  );
  const others = subsystem.routes.filter((route) => route.enabled && route.owner !== consumer.path);
  const taken = [...mapped, ...oldImages, ...others].map(({ event, channel, host }) => ({ event, channel, host }));
  const hosts = subsystem.controller?.hosts ?? 0;
  const listened = new Set<number>();
  const changes = specifiersOf(subsystem, context)
    .filter(({ routes }) => routes[0].owner === consumer.path)
    .flatMap((specifiers) => {
      const isNew = specifiers.groups.every(
        (group) => group.length === 3 && group.slice(1).every(({ value }) => value < hosts),
      );
      const events = isNew ? specifiers.groups.flatMap((group) => group.slice(0, 1)) : specifiers.groups.flat();
      for (const { value } of events) listened.add(value);
      return isNew ? [] : widened(specifiers, subsystem, taken);
    });
  return { changes, left: mapped.filter(({ event }) => !listened.has(event)) };
}
