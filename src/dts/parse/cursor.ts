import type { Finding } from '../../source/finding';
import type { RuleId } from '../../source/rule-ids';
import type { Origin } from '../../source/span';
import { enforce, LimitError, LIMITS } from '../limits';
import type { MappedText } from '../preprocess/mapped-text';
import type { Reading } from '../reading';
import type { Label, Reference } from '../syntax';

const LABEL = /[A-Za-z_]\w*(?=:)/y;
const REFERENCE = /&(?:[A-Za-z_]\w*|\{[\w,.+*#?@/-]*\})/y;
const GAP =
  /(?:\[ ?(?:\.{2,}|…|snip|cut) ?\]|\( ?(?:\.{3,}|…) ?\)|< ?snip ?>|\.{3,}(?![\w-])|…+|\. \. \.|\.\.(?=\s))/iy;
const NEXT_WORD = /[\w,.+*#?@-]+|\/[a-z-]+\/|[^]/uy;

const NO_LABELS: readonly Label[] = [];

/** A position in preprocessed text, with what every part of the parser needs to read on from it. */
export class Cursor {
  readonly text: string;
  readonly references: Reference[] = [];
  /** Words where a value belongs, most likely macros whose header is missing. */
  readonly unknownNames: Label[] = [];
  offset = 0;
  /** The end of the last thing taken, before any white space after it. */
  lastEnd = 0;
  binaryBytes = 0;
  /** Counted against the limits. */
  items = 0;
  blocks = 0;

  constructor(
    readonly source: MappedText,
    readonly reading: Reading,
    /** Reading a fragment: what a paste commonly lacks is assumed instead of reported. */
    readonly lenient: boolean,
  ) {
    this.text = source.text;
    this.advance(0);
  }

  get atEnd(): boolean {
    return this.offset >= this.text.length;
  }

  get char(): string {
    return this.text.charAt(this.offset);
  }

  /** Whether a line break lies between the last thing taken and the next. */
  get onNewLine(): boolean {
    return this.text.slice(this.lastEnd, this.offset).includes('\n');
  }

  /** Takes `count` characters and the white space after them. */
  advance(count: number): void {
    const { text } = this;
    let offset = (this.lastEnd = this.offset + count);
    for (let code = text.charCodeAt(offset); code === 32 || (code >= 9 && code <= 13);)
      code = text.charCodeAt(++offset);
    this.offset = offset;
  }

  take(literal: string): boolean {
    const found = this.text.startsWith(literal, this.offset);
    if (found) this.advance(literal.length);
    return found;
  }

  /** `pattern` must be sticky. */
  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    return pattern.test(this.text);
  }

  match(pattern: RegExp): string | undefined {
    if (!this.sees(pattern)) return undefined;
    const found = this.text.slice(this.offset, pattern.lastIndex);
    this.advance(found.length);
    return found;
  }

  /** From `start` to the end of the last thing taken. */
  since(start: number): Origin {
    return this.source.originOf(start, Math.max(start, this.lastEnd));
  }

  /** Counts one statement, cell or string against the limit. */
  count(): void {
    if (++this.items > LIMITS.items.most) throw new LimitError('items', this.since(this.offset));
  }

  /** Notes the word just taken as one that should have been a macro. */
  unknown(name: string, start: number): void {
    const at = this.since(start);
    enforce('nameLength', name.length, at);
    this.count();
    this.unknownNames.push({ name, at });
  }

  labels(): readonly Label[] {
    let labels: Label[] | undefined;
    while (this.sees(LABEL)) {
      const at = this.source.originOf(this.offset, LABEL.lastIndex);
      const name = this.text.slice(this.offset, LABEL.lastIndex);
      enforce('nameLength', name.length, at);
      (labels ??= []).push({ name, at });
      this.count();
      this.advance(name.length + 1);
    }
    return labels ?? NO_LABELS;
  }

  reference(): Reference | undefined {
    const start = this.offset;
    const written = this.match(REFERENCE);
    if (!written) return undefined;
    const name = written[1] === '{' ? written.slice(2, -1) : written.slice(1);
    const reference = { name, at: this.since(start), target: undefined };
    enforce('nameLength', name.length, reference.at);
    this.references.push(reference);
    return reference;
  }

  /** Takes a `...` that stands for text left out, which only a fragment may have. */
  gap(): boolean {
    const start = this.offset;
    if (!'.[(<…'.includes(this.char) || !this.match(GAP)) return false;
    const at = this.since(start);
    if (this.lenient)
      this.reading.assume('Text is left out here, so nothing is reported as missing from this node', at);
    else
      this.error('syntax/unexpected', 'A whole board cannot leave text out', at, {
        hint: 'Remove this, or write what it stands for.',
      });
    return true;
  }

  error(rule: RuleId, message: string, at: Origin, more?: Partial<Finding>): void {
    let { macro } = at;
    while (macro?.parent) macro = macro.parent;
    const related = macro ? [{ at: macro.definition, message: `from the macro ${macro.name}` }] : undefined;
    this.reading.error(rule, message, at, { related, ...more });
  }

  /** Reports whatever comes next as out of place. */
  unexpected(wanted: string, hint?: string): void {
    if (!this.sees(NEXT_WORD)) return this.missing(wanted, 'the end of the file');
    const word = this.text.slice(this.offset, Math.min(NEXT_WORD.lastIndex, this.offset + 40));
    const shown = /^[!-~]+$/.test(word)
      ? `"${word}"`
      : `the character U+${word.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
    const at = this.source.originOf(this.offset, this.offset + word.length);
    this.error('syntax/unexpected', `Expected ${wanted}, not ${shown}`, at, { hint });
  }

  /** Reports what should follow the last thing taken, on that thing's own line. `insert` mends it. */
  missing(wanted: string, before?: string, insert?: string): void {
    const at = this.source.originOf(Math.max(0, this.lastEnd - 1), this.lastEnd);
    const span = { file: at.file, start: at.end, end: at.end };
    const fixes = insert
      ? [{ title: `Add ${insert}`, changes: [{ kind: 'replace-text' as const, span, text: insert }] }]
      : undefined;
    this.error('syntax/unexpected', `Expected ${wanted} ${before ? `before ${before}` : 'after this'}`, at, { fixes });
  }

  /** Takes the `;` that ends a statement. A fragment may stop short of its last one. */
  semicolon(): boolean {
    if (this.take(';')) return true;
    if (this.lenient && this.atEnd) {
      this.reading.assume('A last ; is assumed', this.source.originOf(this.lastEnd - 1, this.lastEnd));
      return true;
    }
    if (this.atEnd || this.onNewLine || this.char === '}') this.missing('a ;', undefined, ';');
    else this.unexpected('a ;');
    return false;
  }
}
