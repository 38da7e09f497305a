import type { Tree } from '../dts/tree';
import type { FirmwareFiles } from '../pru/firmware/files';
import type { PruModel } from '../pru/model';
import type { Finding, Sources } from '../source/finding';

export interface RuleInput {
  readonly tree: Tree;
  readonly model: PruModel;
  readonly sources: Sources;
  /** Unset turns the firmware rules off. */
  readonly firmware?: FirmwareFiles;
  /** Rule ids, or families such as `tree/`. */
  readonly silenced?: readonly string[];
}
