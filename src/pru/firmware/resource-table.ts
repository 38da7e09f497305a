// The section `.resource_table`, as include/linux/remoteproc.h and TI's 4.x kernels lay it out.
import { CONTROLLER_SIZES } from '../hardware';
import { viewOf, type Damage, type Elf } from './elf';
import type { ImageRoute } from './image';

export interface Resources {
  /** The table has a virtio device. */
  readonly rpmsg?: boolean;
  /** The routes in a vendor resource, if it has one: the way of TI's kernels before 5.10. */
  readonly vendorRoutes?: readonly ImageRoute[];
  readonly tableDamage?: Damage;
}

const HEADER_SIZE = 16;
const VDEV = 3;
const VENDOR = 5;
const UNMAPPED = 0xff;

export function readResources(elf: Elf, file: Uint8Array): Resources {
  const section = elf.sections.find(({ name }) => name === '.resource_table');
  // TI's linker leaves the section empty in a program that has no table.
  if (!section || section.bytes?.length === 0) return {};
  const damaged = (problem: string, log: string) => ({ tableDamage: { problem, log } });
  if (!section.bytes) return damaged('runs past the end of the file', 'resource table truncated');
  if (section.bytes.length < HEADER_SIZE) return damaged('is too short for its header', 'header-less resource table');
  const table = viewOf(section.bytes);
  const word = (at: number) => table.getUint32(at, true);
  if (word(0) !== 1) return damaged(`has version ${word(0)}, not 1`, `unsupported fw ver: ${word(0)}`);
  if (word(8) !== 0 || word(12) !== 0) return damaged('has reserved words that are not 0', 'non zero reserved bytes');
  if (HEADER_SIZE + word(4) * 4 > table.byteLength) {
    return damaged('announces more entries than it holds', 'resource table incomplete');
  }
  const entries = Array.from({ length: word(4) }, (_, index) => word(HEADER_SIZE + index * 4));
  if (entries.some((at) => at + 4 > table.byteLength)) {
    return damaged('has an entry that lies outside it', 'rsc table is truncated');
  }
  const vendor = entries.find((at) => word(at) === VENDOR);
  return {
    rpmsg: entries.some((at) => word(at) === VDEV),
    vendorRoutes: vendor === undefined ? undefined : vendorRoutes(section.bytes.subarray(vendor), elf, file),
  };
}

/** After the type, subtype, version and size: each channel's host, then the count and address of (event, channel) pairs. */
function vendorRoutes(entry: Uint8Array, { segments }: Elf, file: Uint8Array): ImageRoute[] {
  const [hostsAt, channels] = entry[6] === 1 ? [12, 20] : [14, 10];
  const countAt = hostsAt + channels;
  if (countAt + 8 > entry.length) return [];
  const count = Math.min(viewOf(entry).getUint32(countAt, true), CONTROLLER_SIZES.icssg.events);
  const address = viewOf(entry).getUint32(countAt + 4, true);
  const holder = segments.find(
    (segment) =>
      !segment.executable && segment.address <= address && address + count * 2 <= segment.address + segment.fileSize,
  );
  if (!holder) return [];
  return Array.from({ length: count }, (_, index) => {
    const [event = 0, channel = 0] = file.subarray(holder.offset + address - holder.address + index * 2);
    const host = channel < channels ? entry[hostsAt + channel] : undefined;
    return { event, channel, host: host === UNMAPPED ? undefined : host };
  });
}
