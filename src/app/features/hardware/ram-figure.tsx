import { word } from '../../../analysis/model-reading';
import type { PlacedArea } from '../../../pru/learn/memory-map';
import { hex, sizeText } from '../../../source/words';
import { curve } from '../../workbench/diagram/curve';

const WIDTH = 520;
const HEAD = 20;
const ROW = 28;
const RAM = { x: 150, width: 220 };
const LOCAL_WIDTH = 72;

interface RamFigureProps {
  /** With their physical addresses. */
  readonly rams: readonly PlacedArea[];
  /** Of the core that is looking, if one is. */
  readonly slice?: number;
}

/** The RAMs between the addresses at which each slice finds them, so that slice 1's swap shows as a crossing. */
export function RamFigure({ rams, slice }: RamFigureProps) {
  const middleOf = (row: number) => HEAD + (row + 0.5) * ROW;
  const side = (number: 0 | 1) => {
    const x = number === 0 ? 1 : WIDTH - LOCAL_WIDTH - 1;
    const addresses = rams.map(({ local }) => local[number] ?? 0);
    const ordered = addresses.toSorted((a, b) => a - b);
    return (
      <g data-looking={slice === number}>
        <text className="hardware-figure-heading" x={x + LOCAL_WIDTH / 2} y={10}>
          Slice {number}
        </text>
        {addresses.map((address, row) => {
          const y = middleOf(ordered.indexOf(address));
          const from = { x: number === 0 ? x + LOCAL_WIDTH : x, y };
          return (
            <g key={address}>
              <path d={curve(from, { x: RAM.x + number * RAM.width, y: middleOf(row) })} />
              <rect x={x} y={y - 11} width={LOCAL_WIDTH} height={22} rx={5} />
              <text className="mono" x={x + LOCAL_WIDTH / 2} y={y}>
                {hex(address)}
              </text>
            </g>
          );
        })}
      </g>
    );
  };
  return (
    <svg
      className="hardware-figure"
      viewBox={`0 0 ${WIDTH} ${HEAD + rams.length * ROW}`}
      role="img"
      aria-label="Slice 1 sees the two data RAMs swapped"
    >
      {side(0)}
      {side(1)}
      <g className="hardware-figure-rams" data-looking={slice === undefined}>
        <text className="hardware-figure-heading" x={WIDTH / 2} y={10}>
          Arm
        </text>
        {rams.map(({ title, start, region }, row) => (
          <g key={title}>
            <rect {...RAM} y={middleOf(row) - 11} height={22} rx={5} />
            <text x={RAM.x + 8} y={middleOf(row)} textAnchor="start">
              {title}, {sizeText(region.size)}
            </text>
            <text className="mono" x={RAM.x + RAM.width - 8} y={middleOf(row)} textAnchor="end">
              {word(start)}
            </text>
          </g>
        ))}
      </g>
    </svg>
  );
}
