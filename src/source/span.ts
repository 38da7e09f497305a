/** A stretch of one file, as offsets into its decoded text. Plain data, so it crosses to and from workers. */
export interface Span {
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

/** One step of a macro expansion; `parent` is the macro whose body used this one. */
export interface MacroUse {
  readonly name: string;
  readonly definition: Span;
  readonly parent?: MacroUse;
}

/** Where a piece of a tree was written. Text from a macro's body lies at the macro's use. */
export interface Origin extends Span {
  /** Grows along the preprocessed source and on through the overlays: the greater was written later. */
  readonly order: number;
  readonly macro?: MacroUse;
}

export interface TextEdit extends Span {
  readonly text: string;
}

/** Whether a cursor at `offset` is in the span or at either end of it. */
export function touches(span: Span, file: string, offset: number): boolean {
  return span.file === file && span.start <= offset && offset <= span.end;
}

/** Applies edits that do not overlap. Inserts at one offset keep their order. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}
