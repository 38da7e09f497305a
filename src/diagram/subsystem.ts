// One subsystem: two slices either side of a channel for the consumers' wires, inside the arms of the interconnect.
import { byAddress } from '../pru/learn/blocks';
import type { Dialect, Region, Subsystem } from '../pru/model';
import { sizeText } from '../source/words';
import { bottom, centre, right, type Box, type Shape } from './drawing';
import { addressOf, regionText } from './labels';
import { drawAbsent, drawRam } from './memories';
import type { Paint } from './palette';
import { drawController, drawPeripheral } from './peripherals';
import { evenRows, line, paragraph, path, rect, run, split, type Column } from './shapes';
import { DIMMED, type Sheet } from './sheet';
import { drawSlices } from './slices';
import { FONTS } from './text';

const PADDING = 8;
const HEAD_HEIGHT = 34;
const RAIL_WIDTH = 5;
/** From the frame to the blocks, past an arm of the interconnect. */
const MARGIN = PADDING + RAIL_WIDTH + 5;
const GAP = 6;
const STUB_LENGTH = 8;
const BAR_HEIGHT = 14;
const CONTROLLER_SIZE = { width: 244, height: 52 };
const PERIPHERAL_SIZE = { least: 68, most: 150, height: 38 };

const DIALECT_NOTES: Partial<Record<Dialect, string>> = {
  proposal: 'Written as in the first proposals for the driver, of 2018 and 2019.',
  'ti-4.x': 'Written for TI’s kernels 4.4 to 4.19: interrupts have one cell, and firmware or a map routes them.',
  'ti-5.4': 'Written for TI’s kernel 5.4: interrupts have one cell, and firmware or a map routes them.',
  uio: 'UIO: the whole subsystem is mapped into a user-space program, which loads the cores and routes the interrupts.',
};

/** Where wires can end. */
export interface Terminals {
  readonly frame: Box;
  readonly cores: ReadonlyMap<string, Box>;
  readonly controller: Box;
}

export function drawSubsystem(
  sheet: Sheet,
  subsystem: Subsystem,
  column: Column,
  top: number,
  channel: number,
): Terminals {
  const inner = { x: column.x + MARGIN, width: column.width - 2 * MARGIN };
  const [left = inner, second = inner] = split(inner, 2, channel);
  const slices = drawSlices(sheet, subsystem, [left, second], top + HEAD_HEIGHT);
  const middle = drawMiddleRow(sheet, subsystem, inner, slices.bottom + 12);
  const bar = {
    x: column.x + PADDING,
    width: column.width - 2 * PADDING,
    y: bottom(middle.controller) + STUB_LENGTH,
    height: BAR_HEIGHT,
  };
  const rows = drawPeripheralRows(sheet, subsystem, middle.rest, inner, bottom(bar) + STUB_LENGTH);
  drawInterconnect(sheet, subsystem, bar, { sides: slices.sides, above: middle.boxes, rows });

  const end = bottom(rows.at(-1)?.[0] ?? bar);
  const note = paragraph(inner, end + STUB_LENGTH, run(noteOf(subsystem), FONTS.small));
  const frame = { ...column, y: top, height: end + (noteOf(subsystem) ? STUB_LENGTH + note.height : 0) + 10 - top };
  const region = windowOf(subsystem);
  sheet.block('frames', {
    part: subsystem,
    box: frame,
    style: sheet.isLive(subsystem) ? { fill: 'frame', stroke: 'outline' } : { ...DIMMED, fill: 'paper' },
    radius: 9,
    description: [
      `${subsystem.title}, ${subsystem.name}`,
      subsystem.path,
      subsystem.compatible,
      region && regionText('Window', region),
    ],
    shapes: [...heading(subsystem, left, second, top + HEAD_HEIGHT / 2 + 1), ...note.shapes],
  });
  return { frame, cores: slices.cores, controller: middle.controller };
}

/** The oldest dialects list each RAM in the subsystem's `reg`, and give no size for the whole. */
function windowOf({ regions }: Subsystem): Region | undefined {
  return regions.length === 1 ? regions[0] : undefined;
}

/** The wires run down the middle, so the words keep to either side. */
function heading(subsystem: Subsystem, left: Column, second: Column, y: number): Shape[] {
  const [region] = subsystem.regions;
  const window = windowOf(subsystem);
  const facts = [run(addressOf(region), FONTS.code), run(window && sizeText(window.size), FONTS.small)];
  return [
    line(left, y, [
      run(subsystem.title, FONTS.title, subsystem.enabled ? 'ink' : 'muted'),
      run(subsystem.name, FONTS.code),
    ]),
    line(second, y, subsystem.enabled ? facts : [run('disabled', FONTS.label), ...facts], 'end'),
  ];
}

function noteOf({ dialect, disabledBy, path }: Subsystem): string {
  const byAncestor =
    disabledBy && disabledBy.path !== path && `Disabled by the status of ${disabledBy.name}, which it lies in.`;
  return [byAncestor, DIALECT_NOTES[dialect]].filter(Boolean).join(' ');
}

/** Shared RAM, the controller under the channel, and CFG. */
function drawMiddleRow(sheet: Sheet, subsystem: Subsystem, inner: Column, y: number) {
  const { height } = CONTROLLER_SIZE;
  const width = Math.round((inner.width - Math.max(CONTROLLER_SIZE.width, inner.width * 0.42)) / 2) - GAP;
  const shared = { x: inner.x, y, width, height };
  const controller = { x: right(shared) + GAP, y, width: inner.width - 2 * (width + GAP), height };
  const config = { x: right(controller) + GAP, y, width, height };
  const cfg = subsystem.peripherals.find(({ kind }) => kind === 'cfg');
  drawRam(sheet, subsystem, 'shrdram2', shared);
  drawController(sheet, subsystem, controller);
  if (cfg) drawPeripheral(sheet, subsystem, cfg, config);
  else drawAbsent(sheet, subsystem, 'CFG', config);
  return { controller, boxes: [shared, controller, config], rest: subsystem.peripherals.filter((one) => one !== cfg) };
}

function drawPeripheralRows(
  sheet: Sheet,
  subsystem: Subsystem,
  peripherals: Subsystem['peripherals'],
  inner: Column,
  top: number,
): Box[][] {
  const { least, most, height } = PERIPHERAL_SIZE;
  return evenRows(byAddress(peripherals), Math.floor((inner.width + GAP) / (least + GAP))).map((row, index) => {
    const width = Math.min(inner.width, row.length * (most + GAP) - GAP);
    const columns = split({ x: inner.x + (inner.width - width) / 2, width }, row.length, GAP);
    return row.map((peripheral, place) => {
      const box = { ...(columns[place] ?? inner), y: top + index * (height + 2 * STUB_LENGTH + RAIL_WIDTH), height };
      drawPeripheral(sheet, subsystem, peripheral, box);
      return box;
    });
  });
}

interface Attached {
  readonly sides: readonly (readonly Box[])[];
  readonly above: readonly Box[];
  readonly rows: readonly (readonly Box[])[];
}

/** A bar with an arm up each side, and a thinner bar for each further row of peripherals. */
function drawInterconnect(sheet: Sheet, subsystem: Subsystem, bar: Box, { sides, above, rows }: Attached): void {
  const paint: Paint = sheet.isLive(subsystem) ? 'bus' : 'slice';
  const stub = (x1: number, y1: number, x2: number, y2: number) =>
    path(
      [
        { x: x1, y: y1 },
        { x: x2, y: y2 },
      ],
      { stroke: paint, strokeWidth: 3 },
    );
  const bars = rows
    .slice(1)
    .flatMap(([first]) => (first ? { ...bar, y: first.y - STUB_LENGTH - RAIL_WIDTH, height: RAIL_WIDTH } : []));
  const end = bottom(bars.at(-1) ?? bar);
  const arms = sides.flatMap((boxes, side) => {
    const x = side === 0 ? bar.x : right(bar) - RAIL_WIDTH;
    const y = centre(boxes[0] ?? bar).y - 6;
    return [
      rect({ x, y, width: RAIL_WIDTH, height: end - y }, { fill: paint }, 2.5),
      ...boxes.map((box) => stub(x + RAIL_WIDTH / 2, centre(box).y, side === 0 ? box.x : right(box), centre(box).y)),
    ];
  });
  sheet.draw(
    'wires',
    ...arms,
    ...[bar, ...bars].map((box) => rect(box, { fill: paint }, 2.5)),
    ...above.map((box) => stub(centre(box).x, bottom(box), centre(box).x, bar.y + 1)),
    ...rows.flat().map((box) => stub(centre(box).x, box.y - STUB_LENGTH - 1, centre(box).x, box.y)),
    line(bar, centre(bar).y, [run('Interconnect', FONTS.tiny, paint === 'bus' ? 'ink' : 'muted')], 'middle'),
  );
}
