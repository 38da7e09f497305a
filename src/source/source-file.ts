import { decodeText, type TextFormat } from './decode';

export type FileContent = Uint8Array | string;

/** Counted from 1, as people and Monaco do. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** One immutable version of a file. Its identity keys the caches: a changed file is a new object. */
export class SourceFile {
  #decoded?: { text: string; format: TextFormat };
  #lineStarts?: number[];

  constructor(
    readonly path: string,
    readonly content: FileContent,
    /** Milliseconds since 1970, where known. */
    readonly modified?: number,
  ) {}

  get text(): string {
    return (this.#decoded ??= decodeText(this.content)).text;
  }

  get format(): TextFormat {
    return (this.#decoded ??= decodeText(this.content)).format;
  }

  get bytes(): Uint8Array {
    return typeof this.content === 'string' ? new TextEncoder().encode(this.content) : this.content;
  }

  positionAt(offset: number): Position {
    const starts = this.#starts();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }

  offsetAt({ line, column }: Position): number {
    return Math.min((this.#starts()[line - 1] ?? this.text.length) + column - 1, this.text.length);
  }

  lineText(line: number): string {
    const starts = this.#starts();
    return this.text.slice(starts[line - 1] ?? this.text.length, (starts[line] ?? this.text.length + 1) - 1);
  }

  #starts(): number[] {
    if (!this.#lineStarts) {
      const { text } = this;
      this.#lineStarts = [0];
      for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.#lineStarts.push(at + 1);
    }
    return this.#lineStarts;
  }
}
