/** Stands for the file of quoted lines whose header was trimmed away. */
export const UNNAMED_FILE = 'quoted-lines.dtsi';

/** A mail, mailbox or diff as the user gave it. */
export interface ReviewInput {
  readonly name: string;
  readonly content: Uint8Array | string;
}

export interface HunkLine {
  /** A `gap` is where a reply broke off its quotation and may have left lines out. */
  readonly kind: 'context' | 'added' | 'removed' | 'gap';
  readonly text: string;
}

export interface Hunk {
  /** The `@@` line as written. */
  readonly header: string;
  /** What git puts after the second `@@`: the last line above the hunk that opens a node. */
  readonly heading: string;
  readonly oldStart: number;
  readonly oldCount: number;
  readonly newStart: number;
  readonly newCount: number;
  readonly lines: readonly HunkLine[];
  /** `context`: some context lines are missing. `changes`: added or removed ones are, so it cannot be applied. */
  readonly lacks?: 'context' | 'changes';
  /** The sides whose last line has no line end. */
  readonly unended?: { readonly old: boolean; readonly new: boolean };
}

/** `damaged` keeps its depth (tabs became spaces, lines were wrapped); `lost` has no indentation left. */
export type Whitespace = 'intact' | 'damaged' | 'lost';

export interface FileChange {
  readonly kind: 'modified' | 'created' | 'deleted' | 'renamed' | 'copied';
  /** After the change; for a deleted file, before it. */
  readonly path: string;
  readonly oldPath: string;
  readonly special?: 'binary' | 'symlink';
  readonly whitespace: Whitespace;
  readonly hunks: readonly Hunk[];
}

export interface Patch {
  /** As in the mail, with its `[PATCH v2 1/3]`. */
  readonly subject: string;
  /** Without the tags in brackets. */
  readonly title: string;
  readonly author?: string;
  readonly messageId?: string;
  readonly files: readonly FileChange[];
}

export interface Series {
  /** The cover letter's. */
  readonly title?: string;
  readonly patches: readonly Patch[];
  /** What was left out or assumed. */
  readonly remarks: readonly string[];
}
