import type { SourceFile } from '../../source/source-file';
import { counted } from '../../source/words';
import { CONTROLLER_SIZES } from '../hardware';
import { readElf, type Damage, type Section, type Segment } from './elf';
import { readResources, type Resources } from './resource-table';

export interface ImageRoute {
  readonly event: number;
  readonly channel: number;
  /** Unset where an old table leaves the channel unmapped. */
  readonly host?: number;
}

/** A firmware file as the kernel would read it. Plain data. */
export interface FirmwareImage extends Resources {
  /** The file's path. */
  readonly file: string;
  readonly size: number;
  /** Set if it is no PRU executable; nothing more is known of it then. */
  readonly damage?: Damage;
  readonly segments: readonly Segment[];
  /** The routes of `.pru_irq_map`, if it has a sound one. */
  readonly irqMap?: readonly ImageRoute[];
  readonly irqMapDamage?: Damage;
}

const images = new WeakMap<SourceFile, FirmwareImage>();

export function imageOf(file: SourceFile): FirmwareImage {
  const image = images.get(file) ?? readImage(file.path, file.bytes);
  images.set(file, image);
  return image;
}

function readImage(file: string, bytes: Uint8Array): FirmwareImage {
  const elf = readElf(bytes);
  if ('problem' in elf) return { file, size: bytes.length, damage: elf, segments: [] };
  const irqMap = elf.sections.find(({ name }) => name === '.pru_irq_map');
  return {
    file,
    size: bytes.length,
    segments: elf.segments,
    ...(irqMap && readIrqMap(irqMap)),
    ...readResources(elf, bytes),
  };
}

function readIrqMap({ bytes }: Section): Pick<FirmwareImage, 'irqMap' | 'irqMapDamage'> {
  const damaged = (problem: string, log?: string) => ({ irqMapDamage: { problem, log } });
  if (!bytes) return damaged('runs past the end of the file', '.pru_irq_map section truncated');
  const [type, count] = bytes;
  if (count === undefined) return damaged('is too short for a type and a count', 'header-less .pru_irq_map section');
  if (type !== 0) return damaged(`has type ${type}, and only type 0 exists`, `unsupported rsc type: ${type}`);
  const announced = `announces ${counted(count, 'route')}`;
  if (count > CONTROLLER_SIZES.icssg.events) return damaged(`${announced}, more than any controller has events`);
  const held = (bytes.length - 2) / 3;
  if (held !== count) {
    return damaged(`${announced} but holds ${Number.isInteger(held) ? held : counted(bytes.length - 2, 'byte')}`);
  }
  return {
    irqMap: Array.from({ length: count }, (_, index) => {
      const [event = 0, channel = 0, host = 0] = bytes.subarray(2 + index * 3);
      return { event, channel, host };
    }),
  };
}
