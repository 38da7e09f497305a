// A laid-out diagram: plain shapes at their final coordinates, back to front.
import type { Span } from '../source/span';
import type { Paint } from './palette';
import type { Font } from './text';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

export interface Style {
  readonly fill?: Paint;
  readonly stroke?: Paint;
  readonly strokeWidth?: number;
  readonly dashed?: boolean;
}

/** A stretch of a line of text, in one font and colour. */
export interface Run {
  readonly text: string;
  readonly font: Font;
  readonly paint: Paint;
}

export type Align = 'start' | 'middle' | 'end';

export type Shape =
  | ({ readonly kind: 'rect'; readonly radius: number } & Box & Style)
  | ({ readonly kind: 'path'; readonly points: readonly Point[]; readonly closed?: boolean } & Style)
  /** `y` is the middle of the line, and `width` the most that it can take up. */
  | ({ readonly kind: 'text'; readonly runs: readonly Run[]; readonly align: Align; readonly width: number } & Point);

/** Something that stands for a piece of the tree, and can be chosen. */
export interface Block {
  readonly kind: 'block';
  /** Unique in the drawing, and the same after an edit. */
  readonly key: string;
  readonly node: string;
  /** Set where it stands for one value of the node, such as a claim, a route or a RAM. */
  readonly isValue: boolean;
  readonly isOfConsumer: boolean;
  /** Where choosing it leads. */
  readonly at: Span;
  /** A cursor in any of these is in the block. */
  readonly spans: readonly Span[];
  readonly box: Box;
  readonly radius: number;
  /** All that it says, unabridged, a line each: the tooltip and the accessible name. */
  readonly description: readonly string[];
  readonly shapes: readonly Shape[];
}

export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly items: readonly (Shape | Block)[];
}

export function blocksOf({ items }: Drawing): Block[] {
  return items.filter((item) => item.kind === 'block');
}

export const right = (box: Box) => box.x + box.width;
export const bottom = (box: Box) => box.y + box.height;
export const centre = (box: Box): Point => ({ x: box.x + box.width / 2, y: box.y + box.height / 2 });

export function inset({ x, y, width, height }: Box, across: number, down = across): Box {
  return { x: x + across, y: y + down, width: width - 2 * across, height: height - 2 * down };
}
