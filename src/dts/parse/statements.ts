import type { Origin } from '../../source/span';
import { enforce } from '../limits';
import type { Block, Deletion, Label, PropertyStatement, Reference, Statement } from '../syntax';
import type { Cursor } from './cursor';
import { interned } from './interned';
import { skipStatement } from './recovery';
import { ValueReader } from './value';

const NAME = /\\?[\w,.+*#?@-]+/y;
const TOP_LEVEL_BLOCK = /(?:\w+:\s*)?(?:&\w+|&\{[^}\n]*\}|\/)\s*\{/y;

export interface BlockHead {
  readonly start: number;
  readonly name: string;
  readonly nameAt: Origin;
  readonly labels: readonly Label[];
  readonly reference?: Reference;
  readonly omitIfUnreferenced?: boolean;
}

/** Reads the statements inside braces, and blocks with all that they hold. */
export class StatementReader {
  /** The first block whose `}` is indented less than its name: the likeliest to lack its own, if one is missing. */
  #suspect?: Origin;
  /** A missing `}` was reported, and the blocks around it are being closed. */
  #unwinding = false;

  constructor(private readonly cursor: Cursor) {}

  /** A property, a deletion or a child node. Undefined if there was none to read here, which is reported. */
  statement(depth: number): Statement | undefined {
    const { cursor } = this;
    const start = cursor.offset;
    cursor.count();
    let labels = cursor.labels();
    let omitIfUnreferenced = false;
    while (cursor.char === '/') {
      if (cursor.take('/delete-property/')) return this.#deletion('delete-property', start);
      if (cursor.take('/delete-node/')) return this.#deletion('delete-node', start);
      if (!cursor.take('/omit-if-no-ref/')) break;
      omitIfUnreferenced = true;
      labels = labels.concat(cursor.labels());
    }

    const nameStart = cursor.offset;
    const name = this.#name('a property or a node', start);
    if (name === undefined) return undefined;
    const nameAt = cursor.since(nameStart);
    enforce('nameLength', name.length, nameAt);
    if (cursor.char === '{') return this.block({ start, name, nameAt, labels, omitIfUnreferenced }, depth);
    if (omitIfUnreferenced)
      cursor.error('syntax/unexpected', '/omit-if-no-ref/ belongs before a node, not a property', nameAt);
    return this.#property({ start, name, nameAt, labels });
  }

  /** From the `{` that follows `head`. */
  block(head: BlockHead, depth: number): Block {
    const { cursor } = this;
    const { start, name, nameAt, labels, reference, omitIfUnreferenced = false } = head;
    enforce('nodeDepth', depth, nameAt);
    enforce('nodes', ++cursor.blocks, nameAt);
    if (depth === 0) [this.#suspect, this.#unwinding] = [undefined, false];
    const bodyStart = cursor.offset;
    cursor.advance(1);
    const { statements, partial } = this.#body(depth);

    const closer = cursor.offset;
    const closed = !this.#unwinding && cursor.take('}');
    const bodyAt = cursor.since(bodyStart);
    if (closed) {
      if (!this.#suspect && this.#indentAt(closer) < this.#indentAt(start)) this.#suspect = nameAt;
      cursor.semicolon();
    } else this.#unclosed(head);
    const at = cursor.since(start);
    return {
      kind: 'block',
      name,
      reference,
      labels,
      omitIfUnreferenced,
      statements,
      partial: partial || !closed,
      at,
      nameAt,
      bodyAt,
    };
  }

  #body(depth: number): { statements: Statement[]; partial: boolean } {
    const { cursor } = this;
    const statements: Statement[] = [];
    let partial = false;
    let firstChild: Statement | undefined;
    while (!cursor.atEnd && cursor.char !== '}' && !this.#unwinding && !cursor.sees(TOP_LEVEL_BLOCK)) {
      if (cursor.gap()) {
        [partial, firstChild] = [true, undefined];
        cursor.take(';');
        continue;
      }
      const statement = this.statement(depth + 1);
      if (!statement) {
        partial = true;
        continue;
      }
      statements.push(statement);
      if (statement.kind === 'block' || statement.kind === 'delete-node') firstChild ??= statement;
      else if (firstChild && !(statement.kind === 'property' && statement.broken)) {
        cursor.error('syntax/property-order', 'Properties must come before the child nodes', statement.at, {
          related: [
            { at: firstChild.kind === 'block' ? firstChild.nameAt : firstChild.at, message: 'the first child' },
          ],
        });
        firstChild = undefined;
      }
    }
    return { statements, partial };
  }

  #unclosed({ nameAt, name, reference }: BlockHead): void {
    if (this.#unwinding) return;
    this.#unwinding = true;
    const { cursor } = this;
    const afterGap = cursor.text.slice(cursor.lastEnd - 3, cursor.lastEnd) === '...';
    if (cursor.lenient && (cursor.atEnd || afterGap)) {
      cursor.reading.assume(`A closing }; is assumed for ${reference ? `&${reference.name}` : name}`, nameAt);
      return;
    }
    const hint = cursor.atEnd ? undefined : 'A block that starts with & or / cannot stand inside another.';
    cursor.error('syntax/unclosed', 'This node has no closing };', this.#suspect ?? nameAt, { hint });
  }

  /** The columns before the first character of the line, or NaN if other text precedes `offset` there. */
  #indentAt(offset: number): number {
    let columns = 0;
    for (let index = offset - 1; index >= 0 && this.cursor.text[index] !== '\n'; index--) {
      const char = this.cursor.text[index];
      if (char !== '\t' && char !== ' ') return NaN;
      columns += char === '\t' ? 8 : 1;
    }
    return columns;
  }

  #name(wanted: string, statementStart: number): string | undefined {
    const { cursor } = this;
    const name = cursor.match(NAME);
    if (name) return interned(name[0] === '\\' ? name.slice(1) : name);
    cursor.unexpected(
      wanted,
      cursor.char === '&' ? 'A &reference can be opened or deleted only at the top level.' : undefined,
    );
    const stray = cursor.offset === statementStart && cursor.char !== '{';
    if (!(stray && cursor.take(';'))) {
      if (stray) cursor.advance(1);
      skipStatement(cursor);
    }
    if (cursor.offset === statementStart) cursor.advance(1);
    return undefined;
  }

  #deletion(kind: Deletion['kind'], start: number): Deletion | undefined {
    const name = this.#name('the name to delete', start);
    if (name === undefined) return undefined;
    if (!this.cursor.semicolon()) skipStatement(this.cursor);
    return { kind, name, at: this.cursor.since(start) };
  }

  #property({ start, name, nameAt, labels }: BlockHead): PropertyStatement {
    const { cursor } = this;
    if (!cursor.take('=')) {
      const broken = !cursor.take(';');
      if (broken) this.#halfWritten(name, nameAt);
      return { kind: 'property', name, labels, parts: [], broken, at: cursor.since(start), nameAt, valueAt: nameAt };
    }
    const valueStart = cursor.offset;
    const { parts, broken, end, labels: inner } = new ValueReader(cursor).read();
    const only = parts.length === 1 && !broken ? parts[0]?.at : undefined;
    const valueAt = only ?? (end > valueStart ? cursor.source.originOf(valueStart, end) : nameAt);
    const all = inner.length > 0 ? labels.concat(inner) : labels;
    return { kind: 'property', name, labels: all, parts, broken, at: cursor.since(start), nameAt, valueAt };
  }

  #halfWritten(name: string, nameAt: Origin): void {
    const { cursor } = this;
    if (cursor.char === '(') cursor.unknownNames.push({ name, at: nameAt });
    else if (cursor.lenient && cursor.atEnd) cursor.reading.assume('The text ends inside this statement', nameAt);
    else if (cursor.onNewLine || cursor.atEnd)
      cursor.error('syntax/unexpected', `Expected =, ; or { after ${name}`, nameAt);
    else
      cursor.unexpected(
        `=, ; or { after ${name}`,
        cursor.char === ':' ? 'A label has letters, digits and _ only, and does not start with a digit.' : undefined,
      );
    skipStatement(cursor);
  }
}
