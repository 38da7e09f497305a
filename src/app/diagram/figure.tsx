import { useEffect, useMemo, useRef, useState, type KeyboardEvent } from 'react';
import { blocksOf, inset, type Block, type Drawing } from '../../diagram/drawing';
import { blocksAt, inReadingOrder, neighbourOf, type Direction } from '../../diagram/navigation';
import { SANS_FAMILY, tooltipOf } from '../../diagram/svg';
import { useStore } from '../state/store';
import { Shapes } from './shapes';

const DIRECTIONS: Partial<Record<string, Direction>> = {
  ArrowLeft: 'previous',
  ArrowRight: 'next',
  ArrowUp: 'up',
  ArrowDown: 'down',
};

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

  const elementOf = (key: string) => svg.current?.querySelector<SVGGElement>(`[data-key="${CSS.escape(key)}"]`);
  const followed = (atCursor.find((block) => block === tabStop) ?? atCursor[0] ?? blocks.find(isSelected))?.key;
  useEffect(() => {
    if (followed) elementOf(followed)?.querySelector('.diagram-anchor')?.scrollIntoView({ block: 'nearest' });
  }, [followed, viewportHeight]);

  function onKeyDown(event: KeyboardEvent, block: Block) {
    const direction = DIRECTIONS[event.key];
    const target = direction
      ? neighbourOf(blocks, block, direction)
      : { Home: blocks[0], End: blocks.at(-1) }[event.key];
    if (event.key === 'Enter' || event.key === ' ') onChoose?.(block);
    else if (target) {
      const element = elementOf(target.key);
      element?.focus({ preventScroll: true });
      element?.querySelector('.diagram-anchor')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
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
      <rect className="diagram-anchor" {...block.box} height={Math.min(block.box.height, 100)} />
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
