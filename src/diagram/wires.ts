// Each consumer has one lane in the channel between the slices, with a branch to each core that it claims.
import type { Consumer, Subsystem } from '../pru/model';
import { centre, right, type Box, type Point, type Shape } from './drawing';
import type { Paint } from './palette';
import { dot, path } from './shapes';
import type { Sheet } from './sheet';
import type { Terminals } from './subsystem';

const ARROW_LENGTH = 6;
const WIRE_WIDTH = 1.5;

export interface Lane {
  readonly consumer: Consumer;
  readonly x: number;
  /** From the consumer's card to the top of the lane. */
  readonly lead: readonly Point[];
}

export function drawWires(sheet: Sheet, subsystem: Subsystem, lanes: readonly Lane[], terminals: Terminals): void {
  for (const lane of lanes) {
    const { consumer, x, lead } = lane;
    const removed = sheet.isRemoved(consumer);
    const paint = removed ? 'removed' : (sheet.hueOf(consumer.path) ?? 'outline');
    const branches = branchesOf(sheet, lane, lanes, terminals);
    const kept = branches.filter((branch) => !branch.removed);
    const listens = subsystem.routes.some((route) => route.owner === consumer.path && route.source !== 'firmware');
    const lowest = Math.max(...kept.map(({ end }) => end.y));

    // Wires that no longer exist go first, so that the others cover the stretch that they share.
    for (const { end } of branches.filter((branch) => branch.removed)) {
      sheet.draw('wires', ...arrow([...lead, { x, y: end.y }, end], 'removed', true));
    }
    if (listens) {
      const start = kept.length > 0 ? [{ x, y: lowest }] : lead;
      const points = [{ x, y: terminals.controller.y }, ...start.toReversed()];
      sheet.draw(
        'wires',
        ...(kept.length > 0
          ? [path(points, { stroke: paint, strokeWidth: WIRE_WIDTH, dashed: true })]
          : arrow(points, paint, true)),
      );
      sheet.draw('chips', dot({ x, y: terminals.controller.y }, 2.5, { fill: paint }));
    }
    for (const [index, { end }] of kept.entries()) {
      const joint = { x, y: end.y };
      const isLast = index === kept.length - 1;
      sheet.draw('wires', ...arrow([...(isLast ? lead : []), joint, end], paint, false));
      if (!isLast || listens) sheet.draw('wires', dot(joint, 2.75, { fill: paint }));
    }
  }
}

/** From top to bottom. Consumers that reach into one row of cores each get a height of their own in it. */
function branchesOf(sheet: Sheet, lane: Lane, lanes: readonly Lane[], { cores }: Terminals) {
  const { consumer, x } = lane;
  const reaches = (other: Lane, row: Box) =>
    other.consumer.claims.some(({ core = '' }) => cores.get(core)?.y === row.y);
  return [...cores]
    .flatMap(([core, box]) => {
      const claim = consumer.claims.find((one) => one.core === core && !one.unused);
      if (!claim) return [];
      const neighbours = lanes.filter((other) => reaches(other, box));
      const step = Math.min(10, (box.height - 12) / neighbours.length);
      const y = centre(box).y + step * (neighbours.indexOf(lane) - (neighbours.length - 1) / 2);
      const removed = sheet.isRemoved(claim) || sheet.isRemoved(consumer);
      return { end: { x: box.x < x ? right(box) : box.x, y }, removed };
    })
    .sort((a, b) => a.end.y - b.end.y);
}

function arrow(points: readonly Point[], paint: Paint, dashed: boolean): Shape[] {
  const [from, tip] = points.slice(-2);
  if (!from || !tip) return [];
  const [dx, dy] = [Math.sign(tip.x - from.x), Math.sign(tip.y - from.y)];
  const base = { x: tip.x - dx * ARROW_LENGTH, y: tip.y - dy * ARROW_LENGTH };
  const wing = (side: number) => ({ x: base.x + side * dy, y: base.y + side * dx });
  return [
    path([...points.slice(0, -1), base], { stroke: paint, strokeWidth: WIRE_WIDTH, dashed }),
    path([tip, wing(3.5), wing(-3.5)], { fill: paint }),
  ];
}
