// A drawing as SVG elements. Only presentation attributes are used, which every viewer understands.
import type { Block, Drawing, Point, Shape, Style } from './drawing';
import { colourOf, PAINTS, type Paint, type Theme } from './palette';
import { ALIGN_SHARES, widthOf } from './shapes';
import { printable, textWidth } from './text';

export interface SvgElement {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  readonly children?: string | readonly SvgElement[];
}

/** `auto` is light, and turns dark in a viewer that prefers dark and understands media queries. */
export type ThemeChoice = Theme | 'auto';

export const SANS_FAMILY = "Inter, Arial, 'Liberation Sans', Helvetica, sans-serif";
const MONO_FAMILY = "'JetBrains Mono', Menlo, Consolas, 'DejaVu Sans Mono', 'Liberation Mono', monospace";
const LONGEST_TOOLTIP_LINE = 400;
const CORNER_RADIUS = 5;
/** From the middle of a line of text down to its baseline, in ems. */
const BASELINE = 0.36;

export function elementsOf(shape: Shape, theme: ThemeChoice): SvgElement[] {
  switch (shape.kind) {
    case 'rect': {
      // A one-pixel outline is sharp only when it runs through the middle of its pixels.
      const half = shape.stroke ? 0.5 : 0;
      const box = {
        x: shape.x + half,
        y: shape.y + half,
        width: shape.width - 2 * half,
        height: shape.height - 2 * half,
      };
      return [{ tag: 'rect', attributes: { ...box, rx: shape.radius, ...styled(shape, theme) } }];
    }
    case 'path': {
      const d = shape.closed ? `M${shape.points.map(pair).join('L')}Z` : roundedPath(shape.points);
      return [{ tag: 'path', attributes: { d, 'stroke-linejoin': 'round', ...styled(shape, theme) } }];
    }
    case 'text':
      return textElements(shape, theme);
  }
}

export function tooltipOf({ description }: Block): string {
  return description
    .map((line) => printable(line.length > LONGEST_TOOLTIP_LINE ? `${line.slice(0, LONGEST_TOOLTIP_LINE)}…` : line))
    .join('\n');
}

export function svgDocument({ width, height, items }: Drawing, theme: ThemeChoice, title: string): string {
  const group = (block: Block): SvgElement => ({
    tag: 'g',
    attributes: { 'data-node': printable(block.node) },
    children: [titled(tooltipOf(block)), ...block.shapes.flatMap((shape) => elementsOf(shape, theme))],
  });
  const root: SvgElement = {
    tag: 'svg',
    attributes: {
      xmlns: 'http://www.w3.org/2000/svg',
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      role: 'img',
      stroke: 'none',
      'font-family': SANS_FAMILY,
      'text-rendering': 'geometricPrecision',
    },
    children: [
      titled(printable(title)),
      {
        tag: 'style',
        attributes: {},
        children: `text{font-variant-ligatures:none}${theme === 'auto' ? DARK_RULES : ''}`,
      },
      { tag: 'rect', attributes: { width, height, ...styled({ fill: 'paper' }, theme) } },
      ...items.flatMap((item) => (item.kind === 'block' ? group(item) : elementsOf(item, theme))),
    ],
  };
  return `<?xml version="1.0" encoding="UTF-8"?>\n${serialise(root)}\n`;
}

const DARK_RULES = `@media (prefers-color-scheme:dark){${PAINTS.map(
  (paint) => `.f-${paint}{fill:${colourOf(paint, 'dark')}}.s-${paint}{stroke:${colourOf(paint, 'dark')}}`,
).join('')}}`;

const titled = (text: string): SvgElement => ({ tag: 'title', attributes: {}, children: text });

/** Each run is placed by itself, since simple viewers draw a line's `tspan`s over one another. */
function textElements({ x, y, width, align, runs }: Shape & { kind: 'text' }, theme: ThemeChoice): SvgElement[] {
  const share = ALIGN_SHARES[align];
  const baseline = Math.round(y + BASELINE * (runs[0]?.font.size ?? 0));
  return runs.map(({ text, font, paint }, index) => ({
    tag: 'text',
    attributes: {
      x: x - share * width + widthOf(runs.slice(0, index + 1)) - (1 - share) * textWidth(text, font),
      y: baseline,
      'text-anchor': align === 'start' ? undefined : align,
      'font-size': font.size,
      'font-weight': font.bold ? 600 : undefined,
      'font-family': font.mono ? MONO_FAMILY : undefined,
      ...styled({ fill: paint }, theme),
    },
    children: text,
  }));
}

function styled({ fill, stroke, strokeWidth, dashed }: Style, theme: ThemeChoice): SvgElement['attributes'] {
  const colour = (paint?: Paint) => paint && colourOf(paint, theme === 'dark' ? 'dark' : 'light');
  return {
    class: theme === 'auto' ? [fill && `f-${fill}`, stroke && `s-${stroke}`].join(' ').trim() : undefined,
    fill: colour(fill) ?? 'none',
    stroke: colour(stroke),
    'stroke-width': strokeWidth,
    'stroke-dasharray': dashed ? '4 3' : undefined,
  };
}

const rounded = (value: number) => Math.round(value * 100) / 100;
const pair = ({ x, y }: Point) => `${rounded(x)} ${rounded(y)}`;

function roundedPath(points: readonly Point[]): string {
  const steps = points.map((point, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (!before || !after) return pair(point);
    return `${pair(towards(point, before))}Q${pair(point)} ${pair(towards(point, after))}`;
  });
  return `M${steps.join('L')}`;
}

function towards(from: Point, to: Point): Point {
  const share = Math.min(0.5, CORNER_RADIUS / Math.hypot(to.x - from.x, to.y - from.y));
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

function serialise({ tag, attributes, children }: SvgElement): string {
  const written = Object.entries(attributes).map(([name, value]) =>
    value === undefined ? '' : ` ${name}="${typeof value === 'number' ? rounded(value) : escaped(value)}"`,
  );
  const start = tag + written.join('');
  if (children === undefined) return `<${start}/>`;
  const inner =
    typeof children === 'string' ? escaped(children) : children.map(serialise).join(tag === 'svg' ? '\n' : '');
  return `<${start}>${inner}</${tag}>`;
}

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
