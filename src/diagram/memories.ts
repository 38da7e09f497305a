import { RAM_TITLES, ramOf, type RamName } from '../pru/learn/blocks';
import type { Core, MemoryUse, Subsystem } from '../pru/model';
import { sizeText } from '../source/words';
import { centre, inset, type Box, type Shape, type Style } from './drawing';
import { addressOf, percentText, regionText } from './labels';
import { line, rect, run, spread } from './shapes';
import { DIMMED, type Sheet } from './sheet';
import { FONTS } from './text';

export const MEMORY: Style = { fill: 'memory', stroke: 'memoryLine' };

/** The part of a memory's box that firmware fills. */
export function gauge(box: Box, { used, size }: Pick<MemoryUse, 'used' | 'size'>): Shape {
  const inner = inset(box, 1.5);
  const width = Math.max(3, inner.width * Math.min(1, used / Math.max(1, size)));
  return rect({ ...inner, width }, { fill: used > size ? 'errorSoft' : 'memoryUsed' }, 2);
}

/** A data RAM on one line, or the shared RAM on several. */
export function drawRam(sheet: Sheet, subsystem: Subsystem, name: RamName, box: Box): void {
  const title = RAM_TITLES[name];
  const region = ramOf(subsystem, name);
  const { memories } = subsystem;
  if (!region || !memories) return drawAbsent(sheet, subsystem, title, box);

  const live = sheet.isLive(memories);
  const loads = subsystem.cores.flatMap((core) => loadsOn(name, core));
  // Every image is linked from the start of a RAM, so the largest shows how much of it is taken.
  const fullest = loads.toSorted((a, b) => b.used - a.used)[0];
  const heading = run(title, FONTS.label, live ? 'ink' : 'muted');
  const size = run(sizeText(region.size) + (fullest ? ` · ${percentText(fullest)} full` : ''), FONTS.small);
  const address = run(addressOf(region), FONTS.code);
  const column = inset(box, 8);
  const { y } = centre(box);
  const text = isTall(box)
    ? [heading, size, address].map((one, index) => line(column, y + 14 * (index - 1), [one], 'middle'))
    : spread(column, y, [heading, size], [address]);
  sheet.block('blocks', {
    part: memories,
    value: region,
    wholeToo: memories.path !== subsystem.path,
    box,
    style: live ? MEMORY : DIMMED,
    description: [regionText(title, region), ...loads.map(({ core, used }) => `${core} loads ${sizeText(used)}`)],
    shapes: [...(fullest ? [gauge(box, fullest)] : []), ...text],
  });
}

/** The place of a block that the hardware may have, but that the tree does not describe. */
export function drawAbsent(sheet: Sheet, { dialect }: Subsystem, title: string, box: Box): void {
  const [heading, remark] = [
    run(title, FONTS.label),
    run(dialect === 'uio' ? 'user space' : 'not in the tree', FONTS.small),
  ];
  const column = inset(box, 8);
  const { y } = centre(box);
  const text = isTall(box)
    ? [line(column, y - 7, [heading], 'middle'), line(column, y + 7, [remark], 'middle')]
    : [line(column, y, [heading, remark])];
  sheet.draw('blocks', rect(box, DIMMED), ...text);
}

const isTall = (box: Box) => box.height > 36;

function loadsOn(ram: RamName, { name, slice, usage = [] }: Core) {
  const seenAs = ram === 'shrdram2' ? 'shared-ram' : ram === `dram${slice}` ? 'own-dram' : 'other-dram';
  return usage.filter(({ memory, used }) => memory === seenAs && used > 0).map((use) => ({ ...use, core: name }));
}
