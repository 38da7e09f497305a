// For specifiers that are written with the other generation's number of cells.
import { cellsOf } from '../../dts/values';
import { freePath } from '../../pru/free-resources';
import type { Route, Subsystem } from '../../pru/model';
import type { Change } from '../../source/change';
import type { Finding } from '../../source/finding';
import { setProperty } from './fixes';
import type { Specifiers } from './specifiers';

/** dtc and the bindings stumble over the same cells. */
export function stumblesOverInterrupts({ rule, property = '' }: Finding): boolean {
  return (
    /^(?:tree|binding)\//.test(rule) &&
    /^interrupt(?:s|s-extended|-names)$/.test(property) &&
    rule !== 'tree/duplicate-property'
  );
}

/** Rewrites events as three-cell specifiers, by the way that `taken` has for each, or else a free one, which joins it. */
export function widened(
  { node, property, groups }: Specifiers,
  subsystem: Subsystem,
  taken: Pick<Route, 'event' | 'channel' | 'host'>[],
): Change[] {
  const specifiers: string[] = [];
  for (const { value: event } of groups.flat()) {
    const known = taken.find((route) => route.event === event && route.host !== undefined);
    const path = known ?? freePath(subsystem, taken);
    if (!path) return [];
    taken.push({ event, channel: path.channel, host: path.host });
    specifiers.push(`${event} ${path.channel} ${path.host}`);
  }
  if (property.name === 'interrupts') {
    return [setProperty(node, property.name, specifiers.map((each) => `<${each}>`).join(', '))];
  }
  // Entries for other controllers are beyond this fix.
  const cells = cellsOf(property);
  if (cells.length !== specifiers.length * 2) return [];
  const name = cells[0]?.reference?.name ?? '';
  const parent = name.startsWith('/') ? `&{${name}}` : `&${name}`;
  return [setProperty(node, property.name, specifiers.map((each) => `<${parent} ${each}>`).join(', '))];
}
