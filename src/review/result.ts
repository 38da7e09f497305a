// What a review gives. Plain data, so that it crosses from the worker to the page.
import type { PruModel } from '../pru/model';
import type { Finding, LocatedFinding } from '../source/finding';
import type { Problem } from './apply/apply-series';
import type { PlacedHunk } from './apply/placed';
import type { FileChange } from './input/patch';

export interface FileLine {
  readonly file: string;
  readonly line: number;
}

/** A finding on one board. */
export interface Occurrence extends LocatedFinding {
  readonly overlays?: readonly string[];
  /** The text of its line. */
  readonly excerpt: string;
  /** The changed line that brings it about, in the file as its patch leaves it; for a fixed one, as the patch finds it. */
  readonly cause?: FileLine;
}

/** One mistake, with every board that it shows on. Patches count from 1. */
export interface ReviewFinding {
  readonly occurrences: readonly [Occurrence, ...Occurrence[]];
  readonly introducedBy?: number;
  readonly fixedBy?: number;
}

export interface HardwareChange {
  readonly text: string;
  /** As `boardName` gives them. */
  readonly boards: readonly string[];
}

/** What the diagram needs, for boards that a patch changes alike. */
export interface Picture {
  readonly boards: readonly string[];
  readonly before?: PruModel;
  readonly after: PruModel;
  readonly findings: readonly Finding[];
}

export interface ReviewedFile extends Pick<FileChange, 'kind' | 'path' | 'oldPath'> {
  readonly hunks: readonly PlacedHunk[];
  /** Unset where only the hunks are known. */
  readonly texts?: { readonly before: string; readonly after: string };
}

export interface Unchecked {
  readonly file: string;
  readonly reason: string;
}

export interface PatchReview {
  readonly subject: string;
  readonly author?: string;
  readonly messageId?: string;
  /** `no-tree` and `does-not-apply` are checked from their own lines alone; `unrelated` has no device-tree file. */
  readonly status: 'applied' | 'already-applied' | 'does-not-apply' | 'no-tree' | 'unrelated';
  readonly problems: readonly Problem[];
  readonly introduced: readonly ReviewFinding[];
  readonly fixed: readonly ReviewFinding[];
  readonly hardware: readonly HardwareChange[];
  readonly pictures: readonly Picture[];
  readonly files: readonly ReviewedFile[];
  readonly unchecked: readonly Unchecked[];
  readonly remarks: readonly string[];
}

export interface Review {
  readonly title?: string;
  readonly hasTree: boolean;
  readonly patches: readonly PatchReview[];
  /** At the end of the series, against the tree before it. */
  readonly introduced: readonly ReviewFinding[];
  readonly fixed: readonly ReviewFinding[];
  /** Errors and warnings that one patch introduces and a later one fixes. */
  readonly midway: readonly ReviewFinding[];
  /** How many errors and warnings were there before, and stay. */
  readonly existing: number;
  /** The boards and overlay builds that were checked. */
  readonly boards: readonly string[];
  readonly remarks: readonly string[];
}

export interface Progress {
  readonly task: string;
  readonly done: number;
  readonly total: number;
}
