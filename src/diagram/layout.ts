import { subsystemsByUse } from '../pru/learn/blocks';
import type { Consumer, PruModel, Subsystem } from '../pru/model';
import { drawConsumer } from './consumer-card';
import { CARD_GAP, channelWidth, drawWiredConsumers, touches, wiredConsumers } from './consumers';
import { compareModels } from './differences';
import { bottom, type Drawing } from './drawing';
import { faultsIn, type DrawnFinding } from './faults';
import { drawAbsence, drawCaption, drawFaultList, drawHeading, drawNoConsumer } from './notes';
import { split, type Column } from './shapes';
import { Sheet } from './sheet';
import { drawSubsystem } from './subsystem';
import { drawWires } from './wires';

const MARGIN = 12;
const GAP = 18;
const COLUMN_WIDTH = { least: 500, natural: 660, most: 760 };
const LEAST_CARD_WIDTH = 250;
const MOST_CARDS = 60;

export const LEAST_WIDTH = COLUMN_WIDTH.least + 2 * MARGIN;

interface LayoutOptions {
  /** The room there is. The drawing is narrower if it cannot use it all, and never under `LEAST_WIDTH`. */
  readonly width: number;
  /** The model before a patch. */
  readonly before?: PruModel;
  /** Makes the drawing stand alone: this goes above it, and the marked findings under it. */
  readonly heading?: string;
}

/** The width that suits as many subsystems side by side as `room` takes: three, if it is not given. */
export function naturalWidth({ subsystems }: PruModel, room = 3 * COLUMN_WIDTH.natural): number {
  return widthOfColumns(columnsIn(room - 2 * MARGIN, subsystems), COLUMN_WIDTH.natural) + 2 * MARGIN;
}

export function layOut(
  after: PruModel,
  findings: readonly DrawnFinding[],
  { width, before, heading }: LayoutOptions,
): Drawing {
  const { model, differences } = before ? compareModels(before, after) : { model: after, differences: new Map() };
  const sheet = new Sheet(model, faultsIn(model, findings), differences);
  const subsystems = subsystemsByUse(model);
  const room = Math.floor(Math.max(width, LEAST_WIDTH)) - 2 * MARGIN;
  const count = columnsIn(room, subsystems);
  const page = { x: MARGIN, width: Math.min(room, widthOfColumns(count, COLUMN_WIDTH.most)) };

  const wired = new Set(subsystems.flatMap((subsystem) => wiredConsumers(model, subsystem)));
  const enabled = model.consumers.filter((consumer) => consumer.enabled && !wired.has(consumer));
  const reachesSubsystem = (consumer: Consumer) => subsystems.some((subsystem) => touches(subsystem, consumer));
  const adrift = enabled.filter((consumer) => !reachesSubsystem(consumer));
  const overflow = enabled.filter(reachesSubsystem);
  const disabled = model.consumers.filter((consumer) => !consumer.enabled);

  let y = MARGIN;
  const stack = (draw: (top: number) => number) => {
    const end = draw(y);
    if (end > y) y = end + GAP;
  };
  const { absence } = model;
  if (heading !== undefined) stack((top) => drawHeading(sheet, heading, model, page, top));
  if (absence) stack((top) => drawAbsence(sheet, absence, page, top));
  stack((top) => drawCardGrid(sheet, 'Consumers that reach no subsystem', adrift, page, top));
  for (let first = 0; first < subsystems.length; first += count) {
    stack((top) => drawRow(sheet, subsystems.slice(first, first + count), split(page, count, GAP), top));
  }
  stack((top) => drawCardGrid(sheet, 'More consumers, drawn without wires', overflow, page, top));
  stack((top) => drawCardGrid(sheet, 'Disabled consumers, which own nothing', disabled, page, top));
  if (heading !== undefined) stack((top) => drawFaultList(sheet, page, top));
  return { width: page.width + 2 * MARGIN, height: Math.ceil(Math.max(y - GAP, 0)) + MARGIN, items: sheet.items };
}

function columnsIn(room: number, subsystems: readonly Subsystem[]): number {
  return Math.max(1, Math.min(subsystems.length, Math.floor((room + GAP) / (COLUMN_WIDTH.least + GAP))));
}

function widthOfColumns(count: number, width: number): number {
  return count * (width + GAP) - GAP;
}

/** Subsystems side by side, each under its consumers, with their frames level. */
function drawRow(sheet: Sheet, subsystems: readonly Subsystem[], columns: readonly Column[], top: number): number {
  const sections = columns.flatMap((column, index) => {
    const subsystem = subsystems[index];
    if (!subsystem) return [];
    const consumers = wiredConsumers(sheet.model, subsystem);
    return { subsystem, column, ...drawWiredConsumers(sheet, subsystem, consumers, column, top) };
  });
  const cardsEnd = Math.max(...sections.map((section) => section.bottom));
  const hasCards = cardsEnd > top;
  const ends = sections.map(({ subsystem, column, lanes }) => {
    if (hasCards && lanes.length === 0) drawNoConsumer(sheet, { ...column, y: top, height: cardsEnd - top });
    const terminals = drawSubsystem(
      sheet,
      subsystem,
      column,
      hasCards ? cardsEnd + 14 : top,
      channelWidth(lanes.length),
    );
    drawWires(sheet, subsystem, lanes, terminals);
    return bottom(terminals.frame);
  });
  return Math.max(...ends);
}

function drawCardGrid(
  sheet: Sheet,
  caption: string,
  consumers: readonly Consumer[],
  page: Column,
  top: number,
): number {
  if (consumers.length === 0) return top;
  const count = Math.min(consumers.length, Math.floor(page.width / LEAST_CARD_WIDTH));
  const columns = split(page, count, CARD_GAP);
  let y = drawCaption(sheet, caption, page, top);
  const shown = consumers.slice(0, MOST_CARDS);
  for (let first = 0; first < shown.length; first += count) {
    const row = shown.slice(first, first + count);
    y =
      Math.max(...row.map((consumer, index) => bottom(drawConsumer(sheet, consumer, columns[index] ?? page, y)))) +
      CARD_GAP;
  }
  const unshown = consumers.length - shown.length;
  return unshown > 0 ? drawCaption(sheet, `and ${unshown} more`, page, y) : y - CARD_GAP;
}
