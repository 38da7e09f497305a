import text from '../../../examples/am64x-ethernet-and-encoder.dts?raw';
import type { WorkspaceSeed } from '../state/workspace';

/** What the page opens on first start. */
export function firstWorkspace(): WorkspaceSeed {
  const board = 'am64x-ethernet-and-encoder.dts';
  return { name: 'Ethernet and an encoder', files: { [board]: text }, options: { board } };
}
