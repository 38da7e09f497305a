import type { Part } from '../pru/model';
import type { Span } from '../source/span';
import type { Run } from './drawing';
import { worstOf, type Subject } from './faults';
import { faultIcon, line, run, widthOf, type Column } from './shapes';
import { DIFFERENCE_SIGNS, type Sheet } from './sheet';
import { FONTS } from './text';

export const CHIP_HEIGHT = 18;
const GAP = 3;
const PADDING = 5;
const ICON_WIDTH = 13;
const MOST_CHIPS = 16;

/** One value of a node, such as a claim or a route. */
export interface Chip {
  readonly value: Subject;
  readonly runs: readonly Run[];
  readonly description: readonly (string | undefined)[];
  readonly spans?: readonly Span[];
}

/** Draws chips in as many rows as they need, and returns the height. */
export function drawChips(sheet: Sheet, part: Part, chips: readonly Chip[], column: Column, top: number): number {
  const pen = { x: column.x, y: top };
  const place = (wanted: number) => {
    const width = Math.min(Math.ceil(wanted), column.width);
    if (pen.x + width > column.x + column.width) Object.assign(pen, { x: column.x, y: pen.y + CHIP_HEIGHT + GAP });
    const box = { ...pen, width, height: CHIP_HEIGHT };
    pen.x += width + GAP;
    return box;
  };

  // Those with something to say are never among the ones left out.
  const isMarked = ({ value }: Chip) => sheet.faultsOf(value).length > 0 || sheet.differences.has(value);
  const kept = new Set(chips.toSorted((a, b) => Number(isMarked(b)) - Number(isMarked(a))).slice(0, MOST_CHIPS));
  for (const { value, runs, description, spans } of chips.filter((chip) => kept.has(chip))) {
    const fault = worstOf(sheet.faultsOf(value));
    const difference = sheet.differences.get(value);
    const signed = difference ? [run(DIFFERENCE_SIGNS[difference], FONTS.label, difference), ...runs] : runs;
    const lead = PADDING + (fault ? ICON_WIDTH : 0);
    const box = place(lead + widthOf(signed) + PADDING);
    const y = box.y + CHIP_HEIGHT / 2;
    const shapes = [
      ...(fault ? faultIcon(fault, { x: box.x + PADDING + 4, y }, 5) : []),
      line({ x: box.x + lead, width: box.width - lead - PADDING + 0.01 }, y, signed),
    ];
    const style = { fill: fault ? (`${fault}Soft` as const) : 'paper', stroke: 'hairline' } as const;
    sheet.block('chips', { part, value, spans, box, style, description, shapes });
  }

  if (chips.length > kept.size) {
    const more = [run(`and ${chips.length - kept.size} more`, FONTS.small)];
    const box = place(widthOf(more) + PADDING);
    sheet.draw('chips', line(box, box.y + CHIP_HEIGHT / 2, more, 'end'));
  }
  return pen.y + CHIP_HEIGHT - top;
}
