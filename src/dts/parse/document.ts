import type { MappedText } from '../preprocess/mapped-text';
import type { Document, Label, Reservation, Statement } from '../syntax';
import type { Cursor } from './cursor';
import { BrokenValue, readInteger } from './integers';
import { skipStatement } from './recovery';
import { StatementReader } from './statements';
import { unlinked } from './unlinked';

const RESERVATION = /(?:\w+:\s*)*\/memreserve\//y;
const OPENING = /(?:\w+:\s*)*(?:&|\/\s*\{)/y;
const BY_REFERENCE = /\/(?:delete-node|omit-if-no-ref)\/(?=\s*&)/y;

export interface Parsed extends Document {
  readonly unknownNames: readonly Label[];
}

/** The reader's state after a top-level block, with nothing reported so far. */
interface Checkpoint {
  readonly offset: number;
  readonly statements: number;
  readonly reservations: number;
  readonly hasVersion: boolean;
  readonly plugin: boolean | undefined;
  readonly items: number;
  readonly blocks: number;
}

export interface Earlier {
  readonly source: MappedText;
  readonly parsed: Parsed;
  readonly checkpoints: readonly Checkpoint[];
}

export class DocumentReader {
  checkpoints: Checkpoint[] = [];
  readonly #statements: Statement[] = [];
  readonly #reservations: Reservation[] = [];
  readonly #inner: StatementReader;
  #plugin?: boolean;
  #hasVersion = false;
  /** One `};` too many strands all that follows it, which deserves one error. */
  #stranded = false;

  constructor(private readonly cursor: Cursor) {
    this.#inner = new StatementReader(cursor);
  }

  resume({ source, parsed, checkpoints }: Earlier): void {
    const { cursor } = this;
    const common = cursor.source.commonStart(source);
    this.checkpoints = checkpoints.filter(({ offset }) => offset <= common);
    const last = this.checkpoints.at(-1);
    if (!last) return;
    for (const statement of parsed.statements.slice(0, last.statements))
      this.#statements.push(unlinked(statement, cursor.references));
    this.#hasVersion = last.hasVersion;
    this.#plugin = last.plugin;
    for (const reservation of parsed.reservations.slice(0, last.reservations)) this.#reservations.push(reservation);
    Object.assign(cursor, { offset: last.offset, items: last.items, blocks: last.blocks }).advance(0);
  }

  read(): Parsed {
    const { cursor } = this;
    const known = cursor.reading.findings.length;
    const included = cursor.reading.inclusions.length;
    while (!cursor.atEnd) {
      this.#topLevel();
      const { findings, inclusions } = cursor.reading;
      // How a fragment's statement reads can depend on the text after it.
      const plain =
        !cursor.lenient &&
        findings.length === known &&
        inclusions.length === included &&
        cursor.unknownNames.length === 0;
      if (plain && this.#statements.length > 0) this.#checkpoint();
    }
    if (!cursor.lenient && this.#statements.length === 0 && cursor.reading.findings.length === known) {
      cursor.missing('a root node, / { … };');
    }
    const { references, unknownNames } = cursor;
    const plugin = this.#plugin ?? false;
    const at = { file: cursor.source.home, start: 0, end: 0, order: cursor.source.firstOrder };
    return {
      at,
      hasVersion: this.#hasVersion,
      plugin,
      reservations: this.#reservations,
      statements: this.#statements,
      references,
      unknownNames,
    };
  }

  #checkpoint(): void {
    const { lastEnd: offset, items, blocks } = this.cursor;
    const [statements, reservations] = [this.#statements.length, this.#reservations.length];
    this.checkpoints.push({
      offset,
      statements,
      reservations,
      hasVersion: this.#hasVersion,
      plugin: this.#plugin,
      items,
      blocks,
    });
  }

  #topLevel(): void {
    const { cursor } = this;
    const start = cursor.offset;
    cursor.count();
    if (cursor.sees(OPENING)) return this.#opening(start);
    if (cursor.take('/dts-v1/')) return this.#header(start, true);
    if (cursor.text.startsWith('/plugin/', start)) return this.#header(start, false);
    if (cursor.match(RESERVATION)) return this.#reservation(start);
    const keyword = cursor.match(BY_REFERENCE);
    if (keyword) return this.#byReference(keyword, start);
    if (cursor.gap()) return;

    if (cursor.take('}')) {
      cursor.take(';');
      if (cursor.lenient) cursor.reading.assume('This closes a node whose start is left out', cursor.since(start));
      else this.#strand('This }; closes nothing', start);
      return;
    }
    const statement = this.#inner.statement(0);
    if (!statement) return;
    this.#statements.push(statement);
    if (statement.kind === 'property' && statement.broken) return;
    if (!cursor.lenient) this.#strand('This stands outside every node', start, statement);
  }

  #strand(message: string, start: number, statement?: Statement): void {
    const at = statement && 'nameAt' in statement ? statement.nameAt : this.cursor.since(start);
    const hint = 'Put it inside / { … }; or &label { … };, or look for a }; too many above.';
    if (!this.#stranded) this.cursor.error('syntax/unexpected', message, at, { hint: statement && hint });
    this.#stranded = true;
  }

  #header(start: number, versioned: boolean): void {
    const { cursor } = this;
    if (versioned) cursor.semicolon();
    const plugin = cursor.take('/plugin/');
    if (plugin) cursor.semicolon();
    const late = this.#statements.length + this.#reservations.length > 0;
    const fail = (message: string, hint?: string): void =>
      cursor.error('syntax/header', message, cursor.since(start), { hint });
    if (!versioned && !cursor.lenient) fail('/plugin/; must come straight after /dts-v1/;');
    else if (late && !cursor.lenient)
      fail(
        '/dts-v1/; must come before everything else',
        'Write it above the includes. An included board brings its own.',
      );
    else if (this.#hasVersion && plugin !== this.#plugin)
      fail('One /dts-v1/; has /plugin/; after it and another has not');
    this.#hasVersion ||= versioned;
    this.#plugin ||= plugin;
  }

  #reservation(start: number): void {
    const { cursor } = this;
    try {
      const [address, size] = [readInteger(cursor), readInteger(cursor)];
      cursor.semicolon();
      this.#reservations.push({ address: BigInt(address ?? 0), size: BigInt(size ?? 0) });
      if (this.#statements.length > 0)
        cursor.error('syntax/header', '/memreserve/ must come before the nodes', cursor.since(start));
    } catch (error) {
      if (!(error instanceof BrokenValue)) throw error;
      skipStatement(cursor);
    }
  }

  #byReference(keyword: string, start: number): void {
    const { cursor } = this;
    const reference = cursor.reference();
    if (!reference) return this.#skip('a label after &');
    if (!cursor.semicolon()) skipStatement(cursor);
    const at = cursor.since(start);
    this.#statements.push(
      keyword === '/delete-node/' ? { kind: 'delete-node', name: '', reference, at } : { kind: 'omit', reference, at },
    );
  }

  #opening(start: number): void {
    const { cursor } = this;
    const labels = cursor.labels();
    const nameStart = cursor.offset;
    const reference = cursor.reference();
    if (!reference && !cursor.take('/')) return this.#skip('a label after &');
    const nameAt = reference?.at ?? cursor.since(nameStart);
    if (cursor.char !== '{') {
      cursor.missing('a {');
      return skipStatement(cursor);
    }
    const extra = labels[reference ? 1 : 0];
    if (extra)
      cursor.error(
        'syntax/unexpected',
        reference ? 'Only one label can stand before a &reference' : 'The root node cannot have a label here',
        extra.at,
      );
    this.#stranded = false;
    this.#statements.push(this.#inner.block({ start, name: reference ? '' : '/', nameAt, labels, reference }, 0));
  }

  #skip(wanted: string): void {
    this.cursor.advance(1);
    this.cursor.missing(wanted);
    skipStatement(this.cursor);
  }
}
