// Which consumers stand above which subsystem, and in what order, so that their wires cross as little as they can.
import { CORE_TITLES } from '../pru/hardware';
import type { Consumer, PruModel, Subsystem } from '../pru/model';
import { drawConsumer } from './consumer-card';
import { bottom, centre, right } from './drawing';
import { split, type Column } from './shapes';
import type { Sheet } from './sheet';
import type { Lane } from './wires';

/** More would squeeze the slices. Six is enough for every core to have its own owner. */
const MOST_LANES = 8;
const LANE_STEP = 8;
const LEAST_CHANNEL = 30;
export const CARD_GAP = 10;

export function touches(subsystem: Subsystem, consumer: Consumer): boolean {
  return claimedCores(subsystem, consumer).length > 0 || subsystem.routes.some(({ owner }) => owner === consumer.path);
}

/** The enabled consumers that get a wire into the subsystem, those with cores first. */
export function wiredConsumers({ consumers }: PruModel, subsystem: Subsystem): Consumer[] {
  const listensOnly = (consumer: Consumer) => Number(claimedCores(subsystem, consumer).length === 0);
  return consumers
    .filter((consumer) => consumer.enabled && touches(subsystem, consumer))
    .sort((a, b) => listensOnly(a) - listensOnly(b))
    .slice(0, MOST_LANES);
}

export function channelWidth(lanes: number): number {
  return LEAST_CHANNEL + Math.max(0, lanes - 1) * LANE_STEP;
}

/** One consumer stands over the channel. Several stand either side of it, each on the side of its cores. */
export function drawWiredConsumers(
  sheet: Sheet,
  subsystem: Subsystem,
  consumers: readonly Consumer[],
  column: Column,
  top: number,
) {
  const middle = column.x + column.width / 2;
  const [only] = consumers;
  if (only && consumers.length === 1) {
    const box = drawConsumer(sheet, only, column, top);
    return { lanes: [{ consumer: only, x: middle, lead: [{ x: middle, y: bottom(box) }] }], bottom: bottom(box) };
  }

  const columns = split(column, 2, channelWidth(consumers.length));
  const lanes: Lane[] = [];
  const ends = sidesOf(subsystem, consumers).map((side, index) => {
    let y = top;
    for (const [row, consumer] of side.entries()) {
      const box = drawConsumer(sheet, consumer, columns[index] ?? column, y);
      // The lowest card takes the lane nearest its own side, so no lead crosses another.
      const x = middle + (index === 0 ? -1 : 1) * ((consumers.length - 1) / 2 - (side.length - 1 - row)) * LANE_STEP;
      const start = { x: index === 0 ? right(box) : box.x, y: Math.round(centre(box).y) };
      lanes.push({ consumer, x, lead: [start, { x, y: start.y }] });
      y = bottom(box) + CARD_GAP;
    }
    return y - CARD_GAP;
  });
  return { lanes, bottom: Math.max(top, ...ends) };
}

/** Each side from top to bottom. The consumer whose wire goes deepest stands highest, and so runs innermost. */
function sidesOf(subsystem: Subsystem, consumers: readonly Consumer[]): Consumer[][] {
  const leaning = (consumer: Consumer) =>
    claimedCores(subsystem, consumer).reduce((sum, { slice }) => sum + (slice === undefined ? 0 : 2 * slice - 1), 0);
  const depth = (consumer: Consumer) =>
    Math.min(3, ...claimedCores(subsystem, consumer).map(({ kind }) => Object.keys(CORE_TITLES).indexOf(kind)));
  const left = consumers.filter((consumer) => leaning(consumer) < 0);
  const second = consumers.filter((consumer) => leaning(consumer) > 0);
  for (const consumer of consumers.filter((one) => leaning(one) === 0)) {
    (left.length <= second.length ? left : second).push(consumer);
  }
  return [left, second].map((side) => side.sort((a, b) => depth(b) - depth(a)));
}

function claimedCores({ cores }: Subsystem, { claims }: Consumer) {
  return cores.filter(({ path }) => claims.some(({ core }) => core === path));
}
