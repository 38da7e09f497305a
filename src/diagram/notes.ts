// The words around the picture.
import type { Absence, PruModel } from '../pru/model';
import { counted } from '../source/words';
import { SOC_FACTS } from '../targets/socs';
import { inset, type Box } from './drawing';
import { worstOf } from './faults';
import { faultIcon, line, paragraph, rect, run, spread, type Column } from './shapes';
import type { Sheet } from './sheet';
import { FONTS } from './text';

const MOST_LISTED_FAULTS = 12;
/** Lines longer than this are hard to read. */
const MOST_PROSE_WIDTH = 760;

// Each of these draws from `top` down, and returns where it ends.

export function drawHeading(sheet: Sheet, heading: string, { soc }: PruModel, column: Column, top: number): number {
  const title = [run(heading, FONTS.title, 'ink')];
  sheet.draw('frames', ...spread(column, top + 9, title, [run(soc && SOC_FACTS[soc].title, FONTS.body)]));
  return top + 16;
}

export function drawAbsence(sheet: Sheet, { title, explanation }: Absence, column: Column, top: number): number {
  const inner = { x: column.x + 14, width: Math.min(column.width - 28, MOST_PROSE_WIDTH) };
  const head = paragraph(inner, top + 11, run(title, FONTS.title, 'ink'));
  const body = paragraph(inner, top + 14 + head.height, run(explanation, FONTS.body, 'ink'));
  const box = { ...column, y: top, height: head.height + body.height + 26 };
  sheet.draw('frames', rect(box, { fill: 'steelSoft', stroke: 'hairline' }, 9), ...head.shapes, ...body.shapes);
  return top + box.height;
}

export function drawCaption(sheet: Sheet, caption: string, column: Column, top: number): number {
  sheet.draw('frames', line(column, top + 6, [run(caption, FONTS.label)]));
  return top + 22;
}

/** Fills the room above a subsystem whose neighbour has consumers. */
export function drawNoConsumer(sheet: Sheet, box: Box): void {
  const text = line(inset(box, 8), box.y + box.height / 2, [run('No consumer', FONTS.small)], 'middle');
  sheet.draw('frames', rect(box, { stroke: 'hairline', dashed: true }, 6), text);
}

/** What the marks mean, for a picture that has no list of problems beside it. */
export function drawFaultList(sheet: Sheet, column: Column, top: number): number {
  const findings = [...new Set([...sheet.faults.keys()].flatMap((subject) => sheet.faultsOf(subject)))];
  const text = { x: column.x + 18, width: column.width - 18 };
  let y = top;
  for (const finding of findings.slice(0, MOST_LISTED_FAULTS)) {
    const message = paragraph(text, y, run(`${finding.message} [${finding.rule}]`, FONTS.small, 'ink'));
    const icon = faultIcon(worstOf([finding]) ?? 'warning', { x: column.x + 6, y: y + 7.5 }, 5.5);
    sheet.draw('frames', ...icon, ...message.shapes);
    y += message.height + 4;
  }
  const unlisted = findings.length - MOST_LISTED_FAULTS;
  return unlisted > 0 ? drawCaption(sheet, `and ${counted(unlisted, 'more finding')}`, text, y) : y;
}
