import type { Finding, Sources } from '../source/finding';
import type { Span } from '../source/span';
import type { Document } from './syntax';
import type { Tree } from './tree';

export interface MacroInfo {
  readonly name: string;
  /** Unset for a macro without parentheses. */
  readonly parameters?: readonly string[];
  readonly body: string;
  /** The name in its `#define`. */
  readonly at: Span;
}

/** A macro used in a file's own text, and all that it became. */
export interface MacroExpansion {
  readonly macro: MacroInfo;
  readonly at: Span;
  readonly text: string;
}

/** An `#include`, `/include/` or `/incbin/`. */
export interface Inclusion {
  readonly name: string;
  /** The name with its quotes or brackets. */
  readonly at: Span;
  /** Unset if the file was not found. */
  readonly path?: string;
}

/** A folder that includes are looked for in. With a `prefix`, it serves only the names that start so, less that prefix. */
export interface IncludeRoot {
  readonly directory: string;
  readonly prefix?: string;
}

/** All that is known after source, with any overlays, became a tree. */
export interface Compiled {
  readonly tree: Tree;
  /** What was parsed: any built-in SoC under a fragment, the board, then its overlays. */
  readonly documents: readonly Document[];
  readonly findings: readonly Finding[];
  /** Every file read, with the text that spans count in; for a DTB that is the source made from it. */
  readonly sources: Sources;
  /** Those defined at the end. */
  readonly macros: ReadonlyMap<string, MacroInfo>;
  readonly expansions: readonly MacroExpansion[];
  readonly inclusions: readonly Inclusion[];
}
