import type { MacroUse, Origin, Span } from '../../source/span';
import { enforce } from '../limits';

/** A run of the output. Without `macro` it is its span's own text, character for character. */
interface Segment {
  readonly offset: number;
  readonly file: string;
  readonly start: number;
  readonly end: number;
  readonly macro: MacroUse | undefined;
}

function sameUse(a: MacroUse | undefined, b: MacroUse | undefined): boolean {
  return a === b || (a?.definition === b?.definition && sameUse(a?.parent, b?.parent));
}

function sameSegment(a: Segment, b: Segment | undefined): boolean {
  return (
    a.offset === b?.offset && a.file === b.file && a.start === b.start && a.end === b.end && sameUse(a.macro, b.macro)
  );
}

/** Preprocessed text that knows where each of its characters was written. */
export class MappedText {
  text = '';
  readonly #segments: Segment[] = [];
  #recent = 0;

  /** `firstOrder` continues the count of the documents before this one. */
  constructor(
    readonly home: string,
    readonly firstOrder: number,
  ) {}

  /** Appends `text`, which was written at `at`, or which `macro` made there. */
  append(text: string, at: Span, macro?: MacroUse): void {
    if (text === '') return;
    const last = this.#segments.at(-1);
    const continues = macro && last?.macro === macro && last.start === at.start && last.end === at.end;
    if (!continues)
      this.#segments.push({ offset: this.text.length, file: at.file, start: at.start, end: at.end, macro });
    this.text += text;
    enforce('sourceSize', this.text.length, at);
  }

  /** Appends white space, which needs no place of its own. */
  separate(space: ' ' | '\n'): void {
    this.text += space;
  }

  /** Appends a part of another text, keeping its places. */
  copy(from: MappedText, start: number, end: number): void {
    for (let index = from.#indexAt(start), offset = start; offset < end; index++) {
      const segment = from.#segments[index];
      if (!segment) return;
      const stop = Math.min(end, from.#segments[index + 1]?.offset ?? end);
      const skipped = segment.macro ? 0 : Math.max(0, offset - segment.offset);
      this.append(from.text.slice(offset, stop), { ...segment, start: segment.start + skipped }, segment.macro);
      offset = stop;
    }
  }

  /** Where the output from `start` to `end` was written. If that is in several files, the part in the first. */
  originOf(start: number, end: number): Origin {
    const order = this.firstOrder + start;
    const index = this.#indexAt(start);
    const first = this.#segments[index];
    if (!first) return { file: this.home, start: 0, end: 0, order, macro: undefined };
    const within = end <= (this.#segments[index + 1]?.offset ?? Infinity);
    const last = (within ? first : this.#segments[this.#indexAt(end - 1)]) ?? first;
    const from = first.macro ? first.start : Math.min(first.end, first.start + start - first.offset);
    const to = last.macro ? last.end : Math.min(last.end, last.start + end - last.offset);
    if (last.file !== first.file) return { file: first.file, start: from, end: first.end, order, macro: first.macro };
    // A macro's own text lies around that of its arguments, so either end may be the outer one.
    const wide = first.macro && last.macro;
    return {
      file: first.file,
      start: wide ? Math.min(from, last.start) : from,
      end: wide ? Math.max(to, first.end) : Math.max(to, from),
      order,
      macro: first.macro,
    };
  }

  /** How far this text and another agree, in their characters and in where those were written. */
  commonStart(other: MappedText): number {
    const differing = this.#segments.findIndex((segment, index) => !sameSegment(segment, other.#segments[index]));
    const offsetIn = (text: MappedText): number => text.#segments[differing]?.offset ?? text.text.length;
    let low = 0;
    for (let high = Math.min(offsetIn(this), offsetIn(other)); low < high;) {
      const middle = (low + high + 1) >> 1;
      if (this.text.slice(low, middle) === other.text.slice(low, middle)) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  #indexAt(offset: number): number {
    const segments = this.#segments;
    let low = this.#recent;
    if ((segments[low]?.offset ?? 0) <= offset && offset < (segments[low + 1]?.offset ?? Infinity)) return low;
    low = 0;
    for (let high = segments.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if ((segments[middle]?.offset ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return (this.#recent = low);
  }
}
