import type { Part, PruModel, Subsystem } from '../pru/model';
import type { Span } from '../source/span';
import type { Difference, Differences } from './differences';
import { right, type Block, type Box, type Shape, type Style } from './drawing';
import { worstOf, type DrawnFinding, type Faults, type Subject } from './faults';
import { hueAt, type Hue } from './palette';
import { faultIcon, rect, tag } from './shapes';

const LAYERS = ['frames', 'slices', 'wires', 'blocks', 'chips'] as const;
const MOST_DESCRIBED_FAULTS = 6;
type Layer = (typeof LAYERS)[number];

export const DIFFERENCE_SIGNS: Record<Difference, string> = { added: '+', removed: '-', changed: '~' };

/** How a part that is disabled, or not in the tree, looks. */
export const DIMMED: Style = { fill: 'frame', stroke: 'hairline', dashed: true };

/** Why a part is dimmed. Under UIO, Linux leaves it to a program. */
export function idleText({ dialect, enabled }: Subsystem): string {
  return dialect === 'uio' && enabled ? 'user space' : 'disabled';
}

interface BlockSpec {
  readonly part: Part;
  /** The value of the part that the block stands for, if not all of it. */
  readonly value?: Subject;
  /** Set where the part has no block of its own, so that its values stand for it. */
  readonly wholeToo?: boolean;
  /** More places that belong to the value. */
  readonly spans?: readonly Span[];
  readonly box: Box;
  readonly style: Style;
  readonly radius?: number;
  readonly description: readonly (string | false | undefined)[];
  readonly shapes: readonly Shape[];
}

/** What the parts of a diagram are drawn on. It marks faults and differences the same way on all of them. */
export class Sheet {
  readonly #items: { layer: Layer; item: Shape | Block }[] = [];
  readonly #blockCounts = new Map<string, number>();
  readonly #hues: ReadonlyMap<string, Hue>;

  constructor(
    readonly model: PruModel,
    readonly faults: Faults,
    readonly differences: Differences,
  ) {
    this.#hues = huesOf(model);
  }

  get items(): (Shape | Block)[] {
    return LAYERS.flatMap((layer) => this.#items.filter((entry) => entry.layer === layer).map(({ item }) => item));
  }

  /** The colour of an enabled consumer. In a comparison, only the differences have colours. */
  hueOf(path: string | undefined): Hue | undefined {
    const hue = path === undefined ? undefined : this.#hues.get(path);
    return hue && this.differences.size > 0 ? 'grey' : hue;
  }

  isLive(part: Part): boolean {
    return part.enabled && !this.isRemoved(part);
  }

  isRemoved(subject: Subject): boolean {
    return this.differences.get(subject) === 'removed';
  }

  /** The places of a removed part count in the old text, so no finding is about it. */
  faultsOf(subject: Subject): readonly DrawnFinding[] {
    return this.isRemoved(subject) ? [] : (this.faults.get(subject) ?? []);
  }

  draw(layer: Layer, ...shapes: Shape[]): void {
    for (const item of shapes.filter(isVisible)) this.#items.push({ layer, item });
  }

  block(layer: Layer, spec: BlockSpec): void {
    const { part, value, wholeToo, spans = [], box, style, radius = 4, description, shapes } = spec;
    const subject = value ?? part;
    const faults = wholeToo ? this.#faultsOfValue(part, subject) : this.faultsOf(subject);
    const fault = worstOf(faults);
    const difference = this.differences.get(subject);
    const mark = fault ?? difference;
    const marked = mark ? { stroke: mark, strokeWidth: 1.5, dashed: difference === 'removed' } : {};
    const tinted = difference && layer !== 'frames' ? { fill: `${difference}Soft` as const } : {};
    const count = this.#blockCounts.get(part.path) ?? 0;
    this.#blockCounts.set(part.path, count + 1);
    const item: Block = {
      kind: 'block',
      key: `${part.path} ${count}`,
      node: part.path,
      isValue: value !== undefined && !wholeToo,
      isOfConsumer: 'claims' in part,
      at: value?.at ?? lastOpening(part),
      spans: this.isRemoved(subject)
        ? []
        : [...(value ? [value.at, ...spans] : []), ...(value && !wholeToo ? [] : part.blocks)],
      box,
      radius,
      description: [
        ...description.filter((text) => typeof text === 'string'),
        ...(!value && part.disabledBy ? [`Disabled by the status of ${part.disabledBy.name}`] : []),
        ...(difference ? [`This is ${difference}`] : []),
        ...faults.slice(0, MOST_DESCRIBED_FAULTS).map(({ severity, message }) => `${severity}: ${message}`),
      ],
      // Chips are too small for marks on their edge, and carry them inside.
      shapes: [
        rect(box, { ...style, ...tinted, ...marked }, radius),
        ...shapes.filter(isVisible),
        ...(layer === 'chips' ? [] : marks(box, fault, difference)),
      ],
    };
    this.#items.push({ layer, item });
  }

  /** The value's own faults, and those of the part that single out none of its values. */
  #faultsOfValue(part: Part, value: Subject): readonly DrawnFinding[] {
    const ofValues = new Set([...this.faults].flatMap(([subject, findings]) => ('size' in subject ? findings : [])));
    return [...this.faultsOf(value), ...this.faultsOf(part).filter((finding) => !ofValues.has(finding))];
  }
}

export function huesOf({ consumers }: PruModel): ReadonlyMap<string, Hue> {
  return new Map(consumers.filter(({ enabled }) => enabled).map(({ path }, index) => [path, hueAt(index)]));
}

/** A board's own `&label { … }` says more to its author than the SoC file's node does. */
function lastOpening({ at, blocks }: Part): Span {
  const last = blocks.at(-1);
  return last && blocks.length > 1 ? { ...last, end: last.start } : at;
}

function isVisible(shape: Shape): boolean {
  return shape.kind !== 'text' || shape.runs.length > 0;
}

function marks(box: Box, fault: ReturnType<typeof worstOf>, difference: Difference | undefined): Shape[] {
  return [
    ...(difference ? tag({ x: box.x + 6, y: box.y }, difference, difference) : []),
    ...(fault ? faultIcon(fault, { x: right(box) - 2, y: box.y + 1 }, 6.5) : []),
  ];
}
