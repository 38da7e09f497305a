// Finding blocks of a drawing, for the cursor and the arrow keys.
import { touches } from '../source/span';
import { bottom, centre, right, type Block, type Box } from './drawing';

export type Direction = 'previous' | 'next' | 'up' | 'down';

/** The blocks whose source lies closest around a place: several where one node is drawn more than once. */
export function blocksAt(blocks: readonly Block[], file: string, offset: number): Block[] {
  const reach = ({ spans }: Block) =>
    Math.min(...spans.filter((span) => touches(span, file, offset)).map(({ start, end }) => end - start));
  const closest = Math.min(...blocks.map(reach));
  return closest === Infinity ? [] : blocks.filter((block) => reach(block) === closest);
}

/** How much of the picture goes with a consumer, to take in its cores, and the most of any other block. */
const SIGHT_HEIGHTS = { consumer: 320, other: 100 };

/** What should be in sight when a block is. */
export function sightOf(block: Block, blocks: readonly Block[]): Box {
  if (!block.isOfConsumer) return { ...block.box, height: Math.min(block.box.height, SIGHT_HEIGHTS.other) };
  const card =
    blocks.find(({ node, isValue, box }) => node === block.node && !isValue && bottom(box) > block.box.y) ?? block;
  return { ...block.box, y: card.box.y, height: SIGHT_HEIGHTS.consumer };
}

export function inReadingOrder(blocks: readonly Block[]): Block[] {
  return blocks.toSorted((a, b) => a.box.y - b.box.y || a.box.x - b.box.x);
}

/** Sideways steps go through `blocks` in their order, so every block can be reached. */
export function neighbourOf(blocks: readonly Block[], from: Block, direction: Direction): Block | undefined {
  if (direction === 'previous' || direction === 'next')
    return blocks[blocks.indexOf(from) + (direction === 'next' ? 1 : -1)];
  const onward = ({ box }: Block) => (box.y - from.box.y) * (direction === 'down' ? 1 : -1);
  const cost = (block: Block) =>
    onward(block) + 4 * sidewaysGap(block.box, from.box) + Math.abs(centre(block.box).x - centre(from.box).x) / 100;
  return blocks.filter((block) => onward(block) > 0).sort((a, b) => cost(a) - cost(b))[0];
}

function sidewaysGap(a: Box, b: Box): number {
  return Math.max(0, a.x - right(b), b.x - right(a));
}
