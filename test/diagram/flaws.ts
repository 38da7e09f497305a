import { blocksOf, bottom, right } from '../../src/diagram/drawing';
import { shapesOf } from './support';

const overlap = (a, b) =>
  a.x < right(b) - 0.1 && b.x < right(a) - 0.1 && a.y < bottom(b) - 0.1 && b.y < bottom(a) - 0.1;
const holds = (a, b) =>
  a.x <= b.x + 0.1 && a.y <= b.y + 0.1 && right(b) <= right(a) + 0.1 && bottom(b) <= bottom(a) + 0.1;
const pairs = (items) => items.flatMap((a, index) => items.slice(index + 1).map((b) => [a, b]));
const isText = ({ kind }) => kind === 'text';

function textBox({ x, y, width, align, runs }) {
  const height = runs[0].font.size;
  return {
    x: x - width * { start: 0, middle: 0.5, end: 1 }[align],
    y: y - height / 2,
    width,
    height,
    text: runs[0].text,
  };
}

function wireSegments({ items }) {
  return items
    .filter(({ kind, closed }) => kind === 'path' && !closed)
    .flatMap(({ points }) => points.slice(1).map((to, index) => [points[index], to]));
}

/** All that must hold of any drawing, as a list of what does not. */
export function flawsOf(drawing) {
  const blocks = blocksOf(drawing);
  const page = { x: 0, y: 0, width: drawing.width, height: drawing.height };
  const texts = shapesOf(drawing).filter(isText).map(textBox);
  const isTag = ({ runs }) => runs[0].paint === 'paper';
  const solid = blocks.filter(({ description }) => !/^(ICSSG|PRU-ICSS|PRUSS)\d*, /.test(description[0]));
  const flaws = [];
  const flag = (flaw, found) => found.length > 0 && flaws.push({ flaw, first: found[0] });

  flag(
    'off the page',
    [...blocks.map(({ box }) => box), ...texts].filter((box) => !holds(page, box)),
  );
  flag(
    'texts overlap',
    pairs(texts).filter(([a, b]) => overlap(a, b)),
  );
  flag(
    'keys repeat',
    pairs(blocks).filter(([a, b]) => a.key === b.key),
  );
  flag(
    'blocks overlap',
    pairs(solid).filter(([a, b]) => overlap(a.box, b.box) && !(b.isValue && a.node === b.node && holds(a.box, b.box))),
  );
  flag(
    'text leaves its block',
    blocks.flatMap(({ box, shapes }) =>
      shapes.filter((shape) => isText(shape) && !isTag(shape) && !holds(box, textBox(shape))),
    ),
  );
  const segments = wireSegments(drawing);
  flag(
    'slanted wire',
    segments.filter(([a, b]) => a.x !== b.x && a.y !== b.y),
  );
  const runs = segments.map(([a, b]) => ({
    x: Math.min(a.x, b.x),
    y: Math.min(a.y, b.y),
    width: Math.abs(a.x - b.x),
    height: Math.abs(a.y - b.y),
  }));
  flag(
    'wire crosses a block or text',
    runs.filter((run) => [...solid.map(({ box }) => box), ...texts].some((box) => overlap(run, box))),
  );
  return flaws;
}
