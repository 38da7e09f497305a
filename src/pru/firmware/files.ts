// Matches firmware names to the files that were given.
import { basename } from 'pathe';
import type { Tree } from '../../dts/tree';
import { textsIn } from '../../dts/values';
import type { FileStore } from '../../source/file-store';
import type { SourceFile } from '../../source/source-file';
import { asksForParts } from '../consumers';
import { coreKindOf } from '../recognise';
import { imageOf, type FirmwareImage } from './image';
import { inAnyFolder } from './names';

/** Every given file by its firmware name; only those that the tree names have been read. */
export type FirmwareFiles = ReadonlyMap<string, SourceFile | undefined>;

const keysFor = (name: string): string[] => [name.replace(/^(?:\.\/)+/, ''), inAnyFolder(basename(name))];

/** `given` has paths by firmware name, as `Options.firmware` does. */
export async function loadFirmware(
  tree: Tree,
  given: Readonly<Record<string, string>>,
  files: FileStore,
): Promise<FirmwareFiles> {
  const wanted = new Set(
    tree.nodes
      .filter((node) => node.properties.has('firmware-name') && (coreKindOf(node) || asksForParts(node)))
      .flatMap((node) => textsIn(node, 'firmware-name').flatMap(keysFor)),
  );
  const loaded = new Map<string, SourceFile | undefined>();
  for (const [name, path] of Object.entries(given))
    loaded.set(name, wanted.has(name) ? await files.load(path) : undefined);
  return loaded;
}

export function findImage(name: string, files: FirmwareFiles): FirmwareImage | undefined {
  const file = keysFor(name)
    .map((key) => files.get(key))
    .find(Boolean);
  return file && imageOf(file);
}
