import type { BindingLibrary } from '../bindings/library';
import type { Compiled, IncludeRoot } from '../dts/compiled';
import type { PruModel } from '../pru/model';
import type { Finding } from '../source/finding';
import type { KernelName } from '../targets/kernels';
import type { SocName } from '../targets/socs';

/** What to check, and how. All paths are the file host's. */
export interface Options {
  /** A board, a fragment, an overlay or a DTB. */
  readonly board: string;
  readonly overlays?: readonly string[];
  readonly includeDirs?: readonly string[];
  /** `NAME` or `NAME=VALUE`. */
  readonly defines?: readonly string[];
  /** A kernel tree to take headers from; the one around `board` is found without this. */
  readonly linux?: string;
  /** Paths of firmware images, by the name that a tree would call them. Unset turns the firmware rules off. */
  readonly firmware?: Readonly<Record<string, string>>;
  readonly soc?: SocName;
  readonly kernel?: KernelName;
  /** Read `board` as a fragment even if it has `/dts-v1/`, and forgive its missing includes. */
  readonly fragment?: boolean;
  /** Rule ids, or families such as `tree/`, to leave out. */
  readonly silenced?: readonly string[];
}

/** One immutable result. */
export interface Analysis extends Omit<Compiled, 'findings'> {
  readonly options: Options;
  /** The built-in SoC under a fragment or a lone overlay. */
  readonly builtInSoc?: SocName;
  readonly includeRoots: readonly IncludeRoot[];
  readonly model: PruModel;
  readonly bindings: BindingLibrary;
  /** Of every kind, errors first, without the silenced. */
  readonly findings: readonly Finding[];
}
