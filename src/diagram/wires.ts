// Each consumer has one lane in the channel between the slices, with a branch to each core that it claims.
import type { Consumer, Subsystem } from '../pru/model';
import { centre, right, type Box, type Point, type Shape } from './drawing';
import type { Subject } from './faults';
import type { Paint } from './palette';
import { dot, path } from './shapes';
import type { Sheet } from './sheet';
import type { Terminals } from './subsystem';

const ARROW_LENGTH = 6;
const WIRE_WIDTH = 1.5;
const JOINT_RADIUS = 2.75;

export interface Lane {
  readonly consumer: Consumer;
  readonly x: number;
  /** From the consumer's card to the top of the lane. */
  readonly lead: readonly Point[];
}

export function drawWires(sheet: Sheet, subsystem: Subsystem, lanes: readonly Lane[], terminals: Terminals): void {
  for (const lane of lanes)
    sheet.draw('wires', ...wiresOf(sheet, subsystem, lane, branchesOf(sheet, lane, lanes, terminals), terminals));
}

interface Branch {
  readonly end: Point;
  readonly difference?: 'added' | 'removed';
}

/** Solid to the cores that it owns, and dashed from the controller that interrupts it. */
function wiresOf(
  sheet: Sheet,
  { routes }: Subsystem,
  { consumer, x, lead }: Lane,
  branches: readonly Branch[],
  { controller }: Terminals,
): Shape[] {
  const paint = comingOrGoing(sheet, consumer) ?? sheet.hueOf(consumer.path) ?? 'outline';
  const joint = ({ end }: Branch) => ({ x, y: end.y });
  const kept = branches.filter(({ difference }) => difference !== 'removed');
  /** The lowest branch of a kind brings the trunk with it. */
  const tree = (kind: Branch['difference']) =>
    branches
      .filter(({ difference }) => difference === kind)
      .flatMap((branch, index, { length }) =>
        arrow([...(index === length - 1 ? lead : []), joint(branch), branch.end], kind ?? paint, kind === 'removed'),
      );
  const last = kept.at(-1);
  const listens = routes.some(({ owner, source }) => owner === consumer.path && source !== 'firmware');
  const outlet = { x, y: controller.y - 3 };
  const interrupt = last
    ? [path([outlet, joint(last)], { stroke: paint, strokeWidth: WIRE_WIDTH, dashed: true })]
    : arrow([outlet, ...lead.toReversed()], paint, true);
  return [
    // Wires that differ go first, so that the others cover the stretch that they share.
    ...tree('removed'),
    ...(listens ? [...interrupt, dot(outlet, JOINT_RADIUS, { fill: paint })] : []),
    ...tree('added'),
    ...tree(undefined),
    ...kept
      .filter((branch) => listens || branch !== last)
      .map((branch) => dot(joint(branch), JOINT_RADIUS, { fill: paint })),
  ];
}

function comingOrGoing({ differences }: Sheet, subject: Subject): Branch['difference'] {
  const difference = differences.get(subject);
  return difference === 'changed' ? undefined : difference;
}

/** From top to bottom. Consumers that reach into one row of cores each get a height of their own in it. */
function branchesOf(sheet: Sheet, lane: Lane, lanes: readonly Lane[], { cores }: Terminals): Branch[] {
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
      const difference = comingOrGoing(sheet, consumer) ?? comingOrGoing(sheet, claim);
      return { end: { x: box.x < x ? right(box) : box.x, y }, difference };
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
