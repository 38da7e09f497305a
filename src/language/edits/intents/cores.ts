import { groupsOf } from '../../../dts/addresses';
import { cellsOf, textsIn } from '../../../dts/values';
import { coreListOf } from '../../../pru/consumers';
import type { Claim, Consumer } from '../../../pru/model';
import { INTERRUPT_MAP, MAP_WIDTH } from '../../../pru/routes';
import type { Change } from '../../../source/change';
import { quoted } from '../print';
import { EditRefusal } from '../refusal';
import { cellList, following, indices, stringList, withEntries, withItems } from './aligned-lists';
import type { IntentContext } from './intent';
import { consumerAt, coreAt, nodeAt, referenceAt, required, subsystemOfCore } from './look-up';
import { enabling } from './status';

const FIRMWARE = 'firmware-name';
const MUX = 'ti,pruss-gp-mux-sel';
const MOST_CORES = 6;

function claimAt({ claims, name }: Consumer, index: number): Claim {
  return required(claims[index], `${name} has no core at position ${index + 1}.`);
}

function listOf(context: IntentContext, consumer: Consumer) {
  return cellList(nodeAt(context, consumer.path), consumer.listProperty ?? coreListOf(context.model.kernel));
}

/** What a core runs when its consumer names nothing. */
function ownFirmware(context: IntentContext, core: string | undefined): string {
  return (core && textsIn(nodeAt(context, core), FIRMWARE)[0]) ?? '';
}

/** The paths of the cores that share a GP_MUX_SEL field with `core`, itself included. */
function sliceOf(context: IntentContext, core: string | undefined): (string | undefined)[] {
  const cores = subsystemOfCore(context, core)?.cores ?? [];
  const slice = cores.find(({ path }) => path === core)?.slice;
  return slice === undefined ? [core] : cores.filter((other) => other.slice === slice).map(({ path }) => path);
}

/** The value that `consumer`, or else another, gives the slice of `core`. */
function sliceMux(context: IntentContext, consumer: Consumer, core: string | undefined): number | undefined {
  const slice = sliceOf(context, core);
  const claims = [consumer, ...context.model.consumers.filter(({ enabled }) => enabled)].flatMap((each) => each.claims);
  return claims.find((claim) => claim.mux && slice.includes(claim.core))?.mux?.value;
}

/** Each route of `ti,pru-interrupt-map` starts with a position in the core list. */
function mapFollowing(context: IntentContext, { path: node, claims }: Consumer, order: readonly number[]): Change[] {
  const routes = groupsOf(cellsOf(nodeAt(context, node).properties.get(INTERRUPT_MAP)), MAP_WIDTH);
  const changes: Change[] = [];
  const kept: number[] = [];
  routes.forEach(([cell], route) => {
    const old = cell?.value ?? 0;
    const position = old < claims.length ? order.indexOf(old) : old;
    if (position < 0) return;
    kept.push(route);
    if (position !== old)
      changes.push({ kind: 'set-item', node, name: INTERRUPT_MAP, index: route * MAP_WIDTH, text: `${position}` });
  });
  if (kept.length < routes.length)
    changes.push({ kind: 'set-entries', node, name: INTERRUPT_MAP, width: MAP_WIDTH, entries: kept });
  return changes;
}

/** `order` holds positions in the core list; the one past its end is `added`. */
function reorder(context: IntentContext, consumer: Consumer, order: readonly number[], added?: string): Change[] {
  const node = nodeAt(context, consumer.path);
  const count = consumer.claims.length;
  const coreOf = (index: number) => (index < count ? consumer.claims[index]?.core : added);
  const entries = order.map((index) => (index === count && added ? referenceAt(context, added) : index));
  return [
    withEntries(listOf(context, consumer), entries),
    ...following(stringList(node, FIRMWARE), count, order, (index) => quoted(ownFirmware(context, coreOf(index)))),
    ...following(cellList(node, MUX), count, order, (index) => `${sliceMux(context, consumer, coreOf(index)) ?? 0}`),
    ...mapFollowing(context, consumer, order),
  ];
}

function checkNotListed(context: IntentContext, consumer: Consumer, core: string): void {
  const { name } = coreAt(context, core);
  if (consumer.claims.some((claim) => claim.core === core))
    throw new EditRefusal(`${consumer.name} already lists ${name}.`);
}

export function addCore(context: IntentContext, path: string, core: string): Change[] {
  const consumer = consumerAt(context, path);
  checkNotListed(context, consumer, core);
  if (consumer.claims.length >= MOST_CORES) throw new EditRefusal(`The binding allows a consumer ${MOST_CORES} cores.`);
  return [...reorder(context, consumer, indices(consumer.claims.length + 1), core), ...enabling(context, [core])];
}

export function removeCore(context: IntentContext, path: string, index: number): Change[] {
  const consumer = consumerAt(context, path);
  claimAt(consumer, index);
  if (consumer.claims.length === 1)
    throw new EditRefusal('A consumer needs at least one core. Delete or disable it instead.');
  return reorder(context, consumer, indices(consumer.claims.length).toSpliced(index, 1));
}

export function moveCore(context: IntentContext, path: string, index: number, to: number): Change[] {
  const consumer = consumerAt(context, path);
  for (const position of [index, to]) claimAt(consumer, position);
  return reorder(context, consumer, indices(consumer.claims.length).toSpliced(index, 1).toSpliced(to, 0, index));
}

/** The entry keeps its firmware, unless that was the old core's own, and takes the mux value of its new slice. */
export function replaceCore(context: IntentContext, path: string, index: number, core: string): Change[] {
  const consumer = consumerAt(context, path);
  const old = claimAt(consumer, index);
  checkNotListed(context, consumer, core);
  const item = (name: string, text: string): Change => ({ kind: 'set-item', node: path, name, index, text });
  const mux = sliceMux(context, consumer, core);
  const ranOwn = old.firmware && old.firmware.value === ownFirmware(context, old.core);
  return [
    item(listOf(context, consumer).name, referenceAt(context, core)),
    ...(ranOwn ? [item(FIRMWARE, quoted(ownFirmware(context, core)))] : []),
    ...(old.mux && mux !== undefined ? [item(MUX, `${mux}`)] : []),
    ...enabling(context, [core]),
  ];
}

export function setFirmware(context: IntentContext, path: string, index: number, name: string): Change[] {
  const consumer = consumerAt(context, path);
  const list = stringList(nodeAt(context, path), FIRMWARE);
  const own = (position: number) => quoted(ownFirmware(context, claimAt(consumer, position).core));
  if (name === '' && index >= list.length - 1) return [withEntries(list, indices(Math.min(index, list.length)))];
  return withItems(list, new Map([[index, name === '' ? own(index) : quoted(name)]]), own);
}

/** A slice has one field, so every entry for it changes, in the other consumers that set it too. */
export function setMux(context: IntentContext, path: string, index: number, value: number | undefined): Change[] {
  const consumer = consumerAt(context, path);
  const slice = sliceOf(context, claimAt(consumer, index).core);
  const positionsIn = ({ claims }: Consumer) => claims.flatMap((claim, at) => (slice.includes(claim.core) ? [at] : []));
  const muxList = (each: Consumer) => cellList(nodeAt(context, each.path), MUX);
  if (value === undefined) return [withoutMux(muxList(consumer), positionsIn(consumer))];

  const others = context.model.consumers.filter((other) => other !== consumer && other.enabled && consumer.enabled);
  return [consumer, ...others].flatMap((each) => {
    const positions = positionsIn(each).filter((at) => each === consumer || each.claims[at]?.mux);
    const filler = (at: number) => `${sliceMux(context, each, each.claims[at]?.core) ?? 0}`;
    return withItems(muxList(each), new Map(positions.map((at) => [at, `${value}`])), filler);
  });
}

function withoutMux(list: ReturnType<typeof cellList>, positions: readonly number[]): Change {
  const kept = indices(list.length).filter((at) => !positions.includes(at));
  if (kept.some((at, index) => at !== index)) {
    throw new EditRefusal('Mux values go by position, so this one must stay while a later core has one.');
  }
  return withEntries(list, kept);
}
