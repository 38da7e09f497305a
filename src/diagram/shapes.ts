import type { Align, Box, Point, Run, Shape, Style } from './drawing';
import type { Paint } from './palette';
import { fit, FONTS, textWidth, wrap, type Font } from './text';

const RUN_GAP = 5;

/** How much of a line lies before its anchor. */
export const ALIGN_SHARES: Record<Align, number> = { start: 0, middle: 0.5, end: 1 };

/** A horizontal stretch to put things in. */
export interface Column {
  readonly x: number;
  readonly width: number;
}

export function rect({ x, y, width, height }: Box, style: Style, radius = 4): Shape {
  return { kind: 'rect', x, y, width, height, radius, ...style };
}

export function dot({ x, y }: Point, radius: number, style: Style): Shape {
  return rect({ x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius }, style, radius);
}

export function path(points: readonly Point[], style: Style): Shape {
  return { kind: 'path', points, closed: style.fill !== undefined, ...style };
}

export function run(text: string | undefined, font: Font, paint: Paint = 'muted'): Run {
  return { text: text ?? '', font, paint };
}

export function widthOf(runs: readonly Run[]): number {
  const shown = runs.filter(({ text }) => text !== '');
  return shown.reduce((sum, { text, font }, index) => sum + textWidth(text, font) + (index ? RUN_GAP : 0), 0);
}

/** One line of text that stays inside its column: earlier runs take the room first. */
export function line(column: Column, y: number, wanted: readonly Run[], align: Align = 'start'): Shape {
  const runs: Run[] = [];
  for (const one of wanted) {
    const text = fit(one.text, one.font, column.width - (runs.length ? widthOf(runs) + RUN_GAP : 0));
    if (text) runs.push({ ...one, text });
  }
  const x = column.x + column.width * ALIGN_SHARES[align];
  return { kind: 'text', x, y, runs, align, width: widthOf(runs) };
}

/** A line with text at both ends. The right-hand text gives way unless both fit. */
export function spread(column: Column, y: number, left: readonly Run[], right: readonly Run[]): Shape[] {
  const bothFit = widthOf(left) + RUN_GAP + widthOf(right) <= column.width;
  return [line(column, y, left), ...(bothFit ? [line(column, y, right, 'end')] : [])];
}

export function paragraph(column: Column, top: number, { text, font, paint }: Run, align?: Align) {
  const leading = Math.round(font.size * 1.45);
  const lines = wrap(text.replaceAll('`', ''), font, column.width);
  return {
    shapes: lines.map((one, index) => line(column, top + (index + 0.5) * leading, [run(one, font, paint)], align)),
    height: lines.length * leading,
  };
}

/** A round cross for an error and a triangle for a warning, so that they differ without colour. */
export function faultIcon(severity: 'error' | 'warning', { x, y }: Point, radius: number): Shape[] {
  const at = (across: number, down: number) => ({ x: x + across * radius, y: y + down * radius });
  const mark: Style = { stroke: 'paper', strokeWidth: 1.4 };
  if (severity === 'error') {
    return [
      dot({ x, y }, radius, { fill: 'error' }),
      path([at(-0.35, -0.35), at(0.35, 0.35)], mark),
      path([at(-0.35, 0.35), at(0.35, -0.35)], mark),
    ];
  }
  return [
    path([at(0, -0.9), at(1, 0.8), at(-1, 0.8)], { fill: 'warning', stroke: 'warning' }),
    path([at(0, -0.3), at(0, 0.15)], mark),
    dot(at(0, 0.52), 0.8, { fill: 'paper' }),
  ];
}

/** A small filled label whose left edge is at `x`, centred on `y`. */
export function tag({ x, y }: Point, text: string, fill: Paint): Shape[] {
  const box = { x, y: y - 6, width: Math.ceil(textWidth(text, FONTS.tag)) + 8, height: 12 };
  return [rect(box, { fill }, 3), line(box, y, [run(text, FONTS.tag, 'paper')], 'middle')];
}

/** Equal columns with gaps between them, on whole pixels. */
export function split({ x, width }: Column, count: number, gap: number): Column[] {
  const step = (width + gap) / count;
  const edge = (index: number) => Math.round(x + index * step);
  return Array.from({ length: count }, (_, index) => ({ x: edge(index), width: edge(index + 1) - edge(index) - gap }));
}

/** Consecutive items in rows of at most `most`, as even as they come. */
export function evenRows<T>(items: readonly T[], most: number): T[][] {
  const count = Math.ceil(items.length / Math.max(1, most));
  const size = Math.ceil(items.length / count);
  return Array.from({ length: count }, (_, row) => items.slice(row * size, (row + 1) * size));
}
