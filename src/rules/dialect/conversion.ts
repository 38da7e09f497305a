// Converts a consumer from TI's old dialects to mainline's.
import type { DtNode } from '../../dts/tree';
import { referenceTo } from '../../dts/values';
import { ethernetOf } from '../../pru/ethernet';
import type { Consumer, Route, Subsystem } from '../../pru/model';
import { INTERRUPT_MAP } from '../../pru/routes';
import type { Change } from '../../source/change';
import type { Fix } from '../../source/finding';
import { groupBy } from '../../source/group-by';
import { widened } from '../helpers/cell-count';
import { irqMapSource } from '../helpers/irq-map-source';
import { specifiersOf } from '../helpers/specifiers';
import type { RuleContext } from '../rule';

export function conversion(consumer: Consumer, context: RuleContext): Fix[] {
  const node = context.nodeAt(consumer.path);
  // That needs more than new names: its ports and properties differ too.
  if (ethernetOf(node)?.vendorForm) return [];
  const parts = context.model.subsystems.map((subsystem) => convertRoutes(consumer, subsystem, context));
  const left = parts.flatMap((part) => part.left);
  const adopted = routesToLinux(node, left, context);
  const changes: Change[] = [...parts.flatMap((part) => part.changes), ...asInterrupts(node, adopted, context)];
  if (consumer.listProperty === 'prus') {
    changes.push({ kind: 'rename-property', node: node.path, name: 'prus', newName: 'ti,prus' });
  }
  if (node.properties.has(INTERRUPT_MAP))
    changes.push({ kind: 'delete-property', node: node.path, name: INTERRUPT_MAP });

  const tables = [
    ...groupBy(
      left.filter((route) => !adopted.has(route)),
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

/**
 * The map's routes to Linux that nobody listens to, each with its controller's path. A node that has interrupts gets
 * none, since its driver already has all that it asks for.
 */
function routesToLinux(node: DtNode, left: readonly Route[], { model }: RuleContext): Map<Route, string> {
  if (node.properties.has('interrupts') || node.properties.has('interrupts-extended')) return new Map();
  return new Map(
    model.subsystems.flatMap(({ controller, routes }) => {
      const isHeard = ({ event }: Route) =>
        routes.some((other) => other.event === event && other.entry && other.source !== 'interrupt-map');
      const reachesLinux = ({ host }: Route) => controller?.lines.some((line) => line.host === host && !line.reserved);
      const own = left.filter((route) => routes.includes(route) && reachesLinux(route) && !isHeard(route));
      return controller ? own.map((route) => [route, controller.path] as const) : [];
    }),
  );
}

function asInterrupts(node: DtNode, routes: ReadonlyMap<Route, string>, { nodeAt }: RuleContext): Change[] {
  const set = (name: string, value: string): Change => ({ kind: 'set-property', node: node.path, name, value });
  const list = (lead: (controller: string) => string) =>
    [...routes]
      .map(([{ event, channel, host }, controller]) => `<${lead(controller)}${event} ${channel} ${host}>`)
      .join(', ');
  const [only, ...others] = new Set(routes.values());
  if (!only) return [];
  // Children would inherit a new interrupt-parent.
  if (others.length > 0 || node.children.length > 0)
    return [
      set(
        'interrupts-extended',
        list((controller) => `${referenceTo(nodeAt(controller))} `),
      ),
    ];
  return [
    set('interrupt-parent', `<${referenceTo(nodeAt(only))}>`),
    set(
      'interrupts',
      list(() => ''),
    ),
  ];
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
