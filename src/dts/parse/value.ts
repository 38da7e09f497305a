import { hex } from '../../source/words';
import { unescape } from '../escapes';
import { enforce } from '../limits';
import type { Cell, Label, ValuePart } from '../syntax';
import type { Cursor } from './cursor';
import { abandon, BrokenValue, readInteger } from './integers';
import { skipParentheses, skipStatement, STATEMENT_START } from './recovery';

const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/y;
const AFTER_STRING = /\s*(?:[,;)]|\w+:\s*[,;]|$)/y;
const BYTE = /[\da-fA-F]{2}/y;
const WORD = /[A-Za-z_]\w*/y;
export const UNRESOLVED = 0xffffffff;

/** Reads what follows a property's `=`, up to and with its `;`. */
export class ValueReader {
  readonly parts: ValuePart[] = [];
  readonly labels: Label[] = [];
  broken = false;
  /** Where the last part ends. */
  end = 0;

  constructor(private readonly cursor: Cursor) {}

  read(): this {
    const { cursor } = this;
    try {
      do {
        this.#labels();
        this.#part();
        this.end = cursor.lastEnd;
        this.#labels();
      } while (cursor.take(','));
      if (!cursor.atEnd && '<"['.includes(cursor.char)) {
        cursor.missing('a comma', undefined, ',');
        abandon();
      }
      // Only the ; is missing if the next statement starts here, and the value is still good.
      if (!cursor.semicolon() && !cursor.atEnd && !cursor.sees(STATEMENT_START)) abandon();
    } catch (error) {
      if (!(error instanceof BrokenValue)) throw error;
      this.broken = true;
      this.end = cursor.lastEnd;
      skipStatement(cursor);
    }
    return this;
  }

  #labels(): void {
    if (';"<,'.includes(this.cursor.char)) return;
    for (const label of this.cursor.labels()) this.labels.push(label);
  }

  #part(): void {
    const { cursor } = this;
    const start = cursor.offset;
    cursor.count();
    if (cursor.char === '<') return this.#cells(start, 32);
    if (cursor.char === '"') return this.#string(start);
    if (cursor.take('/bits/')) return this.#sizedCells(start);
    if (cursor.take('/incbin/')) return this.#binary(start);
    const reference = cursor.reference();
    if (reference) return void this.parts.push({ kind: 'path', reference, at: reference.at });
    if (cursor.gap()) return void (this.broken = true);
    if (cursor.take('[')) return this.#bytes(start);
    this.#endsEarly('a value');
    const name = cursor.match(WORD);
    if (!name) {
      cursor.unexpected('a value', 'A value is <cells>, a "string", [bytes] or a &reference.');
      abandon();
    }
    cursor.unknown(name, start);
    if (!cursor.take('(')) return void (this.broken = true);
    skipParentheses(cursor, 1);
    this.broken = true;
  }

  /** Gives up if the value stops in mid-air: at the end of the text, or where the next statement begins. */
  #endsEarly(wanted: string, insert?: string): void {
    const { cursor } = this;
    if (cursor.atEnd && cursor.lenient) {
      cursor.reading.assume('The text ends inside this value, so it is not checked', cursor.since(cursor.lastEnd - 1));
    } else if (cursor.atEnd || cursor.char === ';') cursor.missing(wanted, undefined, insert);
    else if (cursor.char === '}' || (cursor.onNewLine && cursor.sees(STATEMENT_START))) {
      cursor.missing(wanted, undefined, insert && `${insert};`);
    } else return;
    abandon();
  }

  #quoted(): string {
    const { cursor } = this;
    const { text, offset } = cursor;
    const closed = cursor.sees(STRING);
    const written = closed ? text.slice(offset + 1, STRING.lastIndex - 1) : '';
    AFTER_STRING.lastIndex = STRING.lastIndex;
    // dtc lets a string span lines, but one that ends in a strange place has more likely lost its quote.
    if (closed && (!written.includes('\n') || AFTER_STRING.test(text))) {
      cursor.advance(written.length + 2);
      return written;
    }
    cursor.match(/.*/y);
    if (cursor.atEnd && cursor.lenient) this.#endsEarly('"');
    cursor.error('syntax/unclosed', 'This string has no closing "', cursor.since(offset));
    return abandon();
  }

  #string(start: number): void {
    const written = this.#quoted();
    const at = this.cursor.since(start);
    if (!written.includes('\\')) return void this.parts.push({ kind: 'string', text: written, at });
    const bytes = unescape(written);
    if (!bytes) {
      this.cursor.error('syntax/value', '\\x needs a hexadecimal digit after it', at);
      abandon();
    }
    this.parts.push({ kind: 'string', text: new TextDecoder().decode(bytes), bytes, at });
  }

  #sizedCells(start: number): void {
    const { cursor } = this;
    const sizeStart = cursor.offset;
    const bits = Number(readInteger(cursor));
    if (bits !== 8 && bits !== 16 && bits !== 32 && bits !== 64) {
      cursor.error('syntax/value', '/bits/ must be 8, 16, 32 or 64', cursor.since(sizeStart));
      abandon();
    }
    if (cursor.char === '<') return this.#cells(start, bits);
    cursor.unexpected('<');
    abandon();
  }

  #cells(start: number, bits: 8 | 16 | 32 | 64): void {
    const { cursor } = this;
    const cells: Cell[] = [];
    cursor.advance(1);
    try {
      while (!cursor.take('>')) this.#cell(cells, bits);
    } finally {
      this.parts.push({ kind: 'cells', bits, cells, at: cursor.since(start) });
    }
  }

  #cell(cells: Cell[], bits: number): void {
    const { cursor } = this;
    const { offset: start, char } = cursor;
    cursor.count();
    if (!(char >= '0' && char <= '9')) {
      if (char === '(' && cursor.text[start + 1] !== '.') return this.#number(cells, bits);
      if (char !== '&' || cursor.onNewLine) this.#endsEarly('a closing >', '>');
      const reference = cursor.reference();
      if (reference) {
        if (bits !== 32) cursor.error('syntax/value', 'A reference needs 32-bit cells', reference.at);
        this.broken ||= bits !== 32;
        return void cells.push({ value: UNRESOLVED, wide: undefined, reference, at: reference.at });
      }
      this.#labels();
      if (cursor.gap()) this.broken = true;
      if (cursor.offset > start) return;
      if (char === ',') {
        cursor.unexpected('a cell or >', 'Cells are separated by spaces, and commas go between lists: <1 2>, <3 4>.');
        abandon();
      }
    }
    this.#number(cells, bits);
  }

  #number(cells: Cell[], bits: number): void {
    const { cursor } = this;
    const start = cursor.offset;
    const exact = readInteger(cursor);
    const at = cursor.since(start);
    if (exact === undefined) this.broken = true;
    if (typeof exact === 'number' && bits === 32)
      return void cells.push({ value: exact, wide: undefined, reference: undefined, at });

    const whole = BigInt(exact ?? 0);
    const kept = BigInt.asUintN(bits, whole);
    const signExtended = BigInt.asIntN(64, whole) >> BigInt(bits) === -1n;
    if (kept !== whole && !signExtended) {
      const message = `${hex(whole)} does not fit in ${bits} bits and is cut to ${hex(kept)}`;
      cursor.reading.report({ rule: 'syntax/truncated', severity: 'warning', message, at });
    }
    cells.push({ value: Number(kept), wide: bits === 64 ? kept : undefined, reference: undefined, at });
  }

  #bytes(start: number): void {
    const { cursor } = this;
    const bytes: number[] = [];
    for (this.#labels(); !cursor.take(']'); this.#labels()) {
      const byte = cursor.match(BYTE);
      cursor.count();
      if (byte) bytes.push(parseInt(byte, 16));
      else if (cursor.gap()) this.broken = true;
      else {
        this.#endsEarly('a closing ]', ']');
        cursor.unexpected('two hexadecimal digits', 'Bytes are written without 0x, as in [00 1f].');
        abandon();
      }
    }
    this.parts.push({ kind: 'bytes', bytes: Uint8Array.from(bytes), at: cursor.since(start) });
  }

  #binary(start: number): void {
    const { cursor } = this;
    const need = (wanted: string, found = cursor.take(wanted)): void => {
      if (found) return;
      cursor.unexpected(wanted, 'The forms are /incbin/("FILE") and /incbin/("FILE", OFFSET, LENGTH).');
      abandon();
    };
    need('(');
    need('a file name', cursor.char === '"');
    const nameStart = cursor.offset;
    const written = `"${this.#quoted()}"`;
    const nameAt = cursor.since(nameStart);
    let [from, length] = [0, Infinity];
    if (cursor.take(',')) {
      from = Number(readInteger(cursor) ?? abandon());
      need(',');
      length = Number(readInteger(cursor) ?? abandon());
    }
    need(')');
    const bytes = cursor.reading
      .include(written, nameAt, cursor.source.home, nameAt.file)
      ?.bytes.subarray(from, from + length);
    if (!bytes) return void (this.broken = true);
    enforce('binarySize', (cursor.binaryBytes += bytes.length), nameAt);
    this.parts.push({ kind: 'bytes', bytes, at: cursor.since(start) });
  }
}
