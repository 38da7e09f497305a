import { useEffect, useEffectEvent, useMemo, useRef, useState, type KeyboardEvent } from 'react';
import { blocksOf, inset, type Block, type Box, type Drawing } from '../../../diagram/drawing';
import { blocksAt, inReadingOrder, neighbourOf, sightOf, type Direction } from '../../../diagram/navigation';
import { SANS_FAMILY, tooltipOf } from '../../../diagram/svg';
import { useStore } from '../../workspace/store';
import { Shapes } from './shapes';

const DIRECTIONS: Partial<Record<string, Direction>> = {
  ArrowLeft: 'previous',
  ArrowRight: 'next',
  ArrowUp: 'up',
  ArrowDown: 'down',
};

const MARGIN = 10;

export interface Selection {
  readonly selectedNode?: string;
  readonly cursor?: { readonly file: string; readonly offset: number };
  readonly onChoose?: (block: Block) => void;
}

interface FigureProps extends Selection {
  readonly drawing: Drawing;
  readonly scale: number;
  /** When this changes, the highlighted block is brought back into sight. */
  readonly viewportHeight: number;
}

/** A drawing whose blocks are buttons, with one tab stop and arrow keys between them. */
export function Figure({ drawing, scale, viewportHeight, selectedNode, cursor, onChoose }: FigureProps) {
  const theme = useStore((state) => state.theme);
  const svg = useRef<SVGSVGElement>(null);
  const [focusedKey, setFocusedKey] = useState<string>();
  const blocks = useMemo(() => inReadingOrder(blocksOf(drawing)), [drawing]);
  const atCursor = cursor ? blocksAt(blocks, cursor.file, cursor.offset) : [];
  const isSelected = (block: Block) => block.node === selectedNode && !block.isValue;
  const tabStop = blocks.find(({ key }) => key === focusedKey) ?? blocks.find(isSelected) ?? blocks[0];

  const followed = atCursor.find((block) => block === tabStop) ?? atCursor[0] ?? blocks.find(isSelected);
  const follow = useEffectEvent(() => followed && bringIntoSight(svg.current, sightOf(followed, blocks), scale));
  useEffect(() => void follow(), [followed?.key, viewportHeight]);

  function onKeyDown(event: KeyboardEvent, block: Block) {
    const direction = DIRECTIONS[event.key];
    const target = direction
      ? neighbourOf(blocks, block, direction)
      : { Home: blocks[0], End: blocks.at(-1) }[event.key];
    if (event.key === 'Enter' || event.key === ' ') onChoose?.(block);
    else if (target) {
      svg.current?.querySelector<SVGGElement>(`[data-key="${CSS.escape(target.key)}"]`)?.focus({ preventScroll: true });
      bringIntoSight(svg.current, sightOf(target, blocks), scale);
    } else return;
    event.preventDefault();
  }

  const blockElement = (block: Block) => (
    <g
      key={block.key}
      className="diagram-block"
      role={onChoose ? 'button' : 'img'}
      tabIndex={block === tabStop ? 0 : -1}
      aria-label={tooltipOf(block).replaceAll('\n', '. ')}
      aria-pressed={onChoose && isSelected(block)}
      aria-current={atCursor.includes(block) ? 'location' : undefined}
      data-key={block.key}
      data-node={block.node}
      onClick={() => onChoose?.(block)}
      onFocus={() => setFocusedKey(block.key)}
      onKeyDown={(event) => onKeyDown(event, block)}
    >
      <title>{tooltipOf(block)}</title>
      <rect className="diagram-ring" {...inset(block.box, -2)} rx={block.radius + 2} />
      <Shapes of={block} theme={theme} />
    </g>
  );

  return (
    <svg
      ref={svg}
      className="diagram-figure"
      role="group"
      aria-label="Block diagram"
      width={Math.floor(drawing.width * scale)}
      height={Math.floor(drawing.height * scale)}
      viewBox={`0 0 ${drawing.width} ${drawing.height}`}
      fontFamily={SANS_FAMILY}
    >
      {drawing.items.map((item, index) =>
        item.kind === 'block' ? blockElement(item) : <Shapes key={index} of={item} theme={theme} />,
      )}
    </svg>
  );
}

/** Scrolls no further than it must. Of a box that does not fit, the start is shown. */
function bringIntoSight(svg: SVGSVGElement | null, { x, y, width, height }: Box, scale: number): void {
  const viewport = svg?.parentElement;
  if (!svg || !viewport) return;
  const [figure, view] = [svg.getBoundingClientRect(), viewport.getBoundingClientRect()];
  const shift = (start: number, length: number, room: number) =>
    Math.min(start - MARGIN, Math.max(0, start + length + MARGIN - room));
  viewport.scrollBy(
    shift(figure.left - view.left + x * scale, width * scale, viewport.clientWidth),
    shift(figure.top - view.top + y * scale, height * scale, viewport.clientHeight),
  );
}
