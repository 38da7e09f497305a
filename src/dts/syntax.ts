import type { Origin } from '../source/span';
import type { DtNode } from './tree';

export interface Label {
  readonly name: string;
  /** The name, without its colon. */
  readonly at: Origin;
}

/** `&label` or `&{/path}`. */
export interface Reference {
  /** A label, or a path if it has a `/`. */
  readonly name: string;
  /** With the `&` and any braces. */
  readonly at: Origin;
  /** Set when the tree is built; stays unset for a name that nothing has. */
  target?: DtNode;
}

export interface Cell {
  /** Unsigned. A reference's phandle, or 0xffffffff if it has no target. */
  value: number;
  /** The exact value, in `/bits/ 64` lists. */
  readonly wide?: bigint;
  readonly reference?: Reference;
  readonly at: Origin;
}

/** One of the comma-separated parts of a value. */
export type ValuePart =
  | { readonly kind: 'cells'; readonly bits: 8 | 16 | 32 | 64; readonly cells: readonly Cell[]; readonly at: Origin }
  /** `bytes`, which lacks the closing NUL, is there only where it is not `text` in UTF-8. */
  | { readonly kind: 'string'; readonly text: string; readonly bytes?: Uint8Array; readonly at: Origin }
  | { readonly kind: 'bytes'; readonly bytes: Uint8Array; readonly at: Origin }
  /** A reference outside `<…>`, which stands for its target's path as a string. */
  | { readonly kind: 'path'; readonly reference: Reference; readonly at: Origin };

export interface PropertyStatement {
  readonly kind: 'property';
  readonly name: string;
  /** Labels on the property and inside its value. */
  readonly labels: readonly Label[];
  readonly parts: readonly ValuePart[];
  /** The value is not fully known (a syntax error, an unknown macro, a `...`), so nothing should judge it. */
  readonly broken: boolean;
  /** The whole statement, with its semicolon. */
  readonly at: Origin;
  readonly nameAt: Origin;
  /** From the first part to the last; the name where there is no value. */
  readonly valueAt: Origin;
}

export interface Deletion {
  readonly kind: 'delete-property' | 'delete-node';
  readonly name: string;
  /** For `/delete-node/ &label;` at the top level. */
  readonly reference?: Reference;
  readonly at: Origin;
}

/** `/omit-if-no-ref/ &label;` at the top level. */
export interface Omission {
  readonly kind: 'omit';
  readonly reference: Reference;
  readonly at: Origin;
}

/** One `name { … };`, `/ { … };` or `&label { … };`. A node is the merge of its blocks. */
export interface Block {
  readonly kind: 'block';
  /** `/` for the root; empty where there is a `reference`. */
  readonly name: string;
  readonly reference?: Reference;
  readonly labels: readonly Label[];
  readonly omitIfUnreferenced: boolean;
  readonly statements: readonly Statement[];
  /** Part of it was left out with `...` or cut short, so what it lacks proves nothing. */
  readonly partial: boolean;
  /** From the first label to the semicolon. */
  readonly at: Origin;
  /** The name or the reference. */
  readonly nameAt: Origin;
  /** From `{` to `}`, both included. */
  readonly bodyAt: Origin;
}

export type Statement = PropertyStatement | Deletion | Omission | Block;

export interface Reservation {
  readonly address: bigint;
  readonly size: bigint;
}

/** One source with all that it includes. */
export interface Document {
  /** The start of its own file. */
  readonly at: Origin;
  readonly hasVersion: boolean;
  readonly plugin: boolean;
  readonly reservations: readonly Reservation[];
  readonly statements: readonly Statement[];
  /** Every reference written, overridden or not. */
  readonly references: readonly Reference[];
}
