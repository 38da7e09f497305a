// Makes a fragment that can be parsed from the lines that hunks show of a file.
import { isCode, scanText, type Lexeme } from '../../language/scan';
import type { PlacedHunk, PlacedLine } from '../apply/placed';
import { restoreAtSigns } from '../apply/repair';

interface FragmentLine {
  readonly text: string;
  /** Its number and text in the real file; unset for a line that only holds the others together. */
  readonly number?: number;
  readonly original?: string;
}

export interface Fragment {
  readonly lines: readonly FragmentLine[];
  /** Changed lines that are left out, being part of a value or directive that cannot be judged alone. */
  readonly skipped: readonly PlacedLine[];
}

/** The name of a node that the hunks do not show. */
export const UNSEEN = 'unseen-node-';

const OPENS_NODE = /^(?:(?:\w+:\s*)*(?:[\w,.+-]+(?:@[\w,.+-]+)?|&\w+|&\{[^{}]+\})|\/)\s*\{/;

/** A property, a deletion or a node, at the outermost level that a run of lines shows. */
interface Item {
  readonly lexemes: readonly Lexeme[];
  readonly isNode: boolean;
  /** How many nodes it leaves open where the lines end. */
  readonly depth: number;
  /** How many nodes, opened above the run, were closed before it. */
  readonly level: number;
}

export function fragmentOf(hunks: readonly PlacedHunk[], side: 'before' | 'after'): Fragment {
  const writer = new FragmentWriter(side === 'before' ? 'oldLine' : 'newLine');
  for (const { header, lines } of hunks) {
    const heading = OPENS_NODE.exec(restoreAtSigns(header.replace(/^@@.*?@@ */, '')))?.[0];
    const runs: PlacedLine[][] = [[]];
    for (const line of lines) {
      if (line.kind === 'gap') runs.push([]);
      else if (line.kind !== (side === 'before' ? 'added' : 'removed')) runs.at(-1)?.push(line);
    }
    runs.forEach((run, index) => writer.addRun(run, index === 0 ? heading : undefined));
  }
  return writer;
}

class FragmentWriter implements Fragment {
  readonly lines: FragmentLine[] = [];
  readonly skipped: PlacedLine[] = [];
  readonly #names = new Set<string>();
  #unseen = 0;

  constructor(private readonly numbering: 'oldLine' | 'newLine') {}

  addRun(run: readonly PlacedLine[], heading: string | undefined): void {
    const texts = run.map(({ text }) => restoreAtSigns(text));
    const source = withoutCommentEnd(texts.join('\n'));
    const lexemes = scanText(source);
    const code = lexemes.filter(isCode);
    const items = itemsIn(code);
    const lineOf = source.split('\n').flatMap((text, index) => Array<number>(text.length + 1).fill(index));
    const copy = (item: Item) => this.#copy(item, source, lineOf, run);

    // Properties come before child nodes, so only above a property is the last node opened sure to be the parent.
    const [first] = items;
    const parent = first?.level === 0 && !first.isNode ? heading : undefined;
    for (let level = 0; level <= (items.at(-1)?.level ?? -1); level++) {
      const siblings = items.filter((item) => item.level === level);
      if (siblings.some(({ isNode }) => !isNode)) this.#within(level === 0 ? parent : undefined, siblings, copy);
      else for (const item of siblings) this.#alone(item, copy);
    }

    const kept = new Set(items.flatMap((item) => item.lexemes));
    const lost = lexemes.filter(
      (lexeme) => lexeme.kind !== 'comment' && !kept.has(lexeme) && !'};'.includes(lexeme.text),
    );
    for (const index of new Set(lost.map(({ start }) => lineOf[start] ?? 0))) {
      const line = run[index];
      if (line && line.kind !== 'context') this.skipped.push(line);
    }
  }

  /** The parser finds a place for a node with no parent, but two of one name from different parents must stay apart. */
  #alone(item: Item, copy: (item: Item) => void): void {
    const name = item.lexemes.find(({ kind }) => kind !== 'label');
    if (name?.kind === 'word' && this.#names.has(name.text)) return this.#within(undefined, [item], copy);
    this.#names.add(name?.text ?? '');
    copy(item);
  }

  #within(heading: string | undefined, items: readonly Item[], copy: (item: Item) => void): void {
    this.#add(heading ?? `${UNSEEN}${++this.#unseen} {`);
    this.#add('...');
    items.forEach(copy);
    this.#add('};');
  }

  /** Writes the item's lines, with each lexeme in its own column. */
  #copy({ lexemes, depth }: Item, source: string, lineOf: readonly number[], run: readonly PlacedLine[]): void {
    const [start, end] = [lexemes[0]?.start ?? 0, lexemes.at(-1)?.end ?? 0];
    const lineStart = source.lastIndexOf('\n', start) + 1;
    const text = source.slice(lineStart, start).replace(/\S/g, ' ') + source.slice(start, end);
    text.split('\n').forEach((line, index) => {
      this.#add(
        /^\s*#\s*(include|if|ifn?def|else|elif|endif)\b/.test(line) ? '' : line,
        run[(lineOf[start] ?? 0) + index],
      );
    });
    for (let open = depth; open > 0; open--) {
      this.#add('...');
      this.#add('};');
    }
  }

  #add(text: string, origin?: PlacedLine): void {
    this.lines.push({ text, number: origin?.[this.numbering], original: origin?.text });
  }
}

/** A run may begin inside a comment. */
function withoutCommentEnd(source: string): string {
  const [opens, closes] = [source.indexOf('/*'), source.indexOf('*/')];
  const allInside = closes < 0 && /^\s*\*/.test(source);
  const end = allInside ? source.length : closes >= 0 && (opens < 0 || closes < opens) ? closes + 2 : 0;
  return source.slice(0, end).replace(/\S/g, ' ') + source.slice(end);
}

/** Whether lexemes that end with `;` or `{` are a whole statement's, rather than the tail of a value. */
function startsStatement(lexemes: readonly Lexeme[]): boolean {
  const [first, second] = lexemes.filter(({ kind }) => kind !== 'label');
  if (lexemes.at(-1)?.text === '{' || first?.kind === 'keyword') return first?.text !== '/bits/';
  return first?.kind === 'word' && !/^\d+$|^0x/.test(first.text) && (second?.text === '=' || second?.text === ';');
}

/** Leaves out what is cut off at either end, and the ends of nodes that began above. */
function itemsIn(code: readonly Lexeme[]): Item[] {
  const items: Item[] = [];
  let [start, statement, depth, level] = [0, 0, 0, 0];
  for (const [index, { text }] of code.entries()) {
    if (!'{};'.includes(text)) continue;
    const lexemes = text === ';' && depth === 0 ? code.slice(start, index + 1) : [];
    const isNode = lexemes.some((lexeme) => lexeme.text === '{');
    const isWhole = isNode || (start === 0 ? startsStatement(lexemes) : lexemes.length > 1);
    const isHeader = ['/dts-v1/', '/plugin/', '/memreserve/'].includes(lexemes[0]?.text ?? '');
    const isTopLevel = lexemes[0]?.kind === 'keyword' && lexemes[1]?.kind === 'reference';
    if (isWhole && !isHeader) items.push({ lexemes, isNode: isNode || isTopLevel, depth, level });
    if (text === '}' && depth === 0) level++;
    if (depth === 0 && text !== '{') start = index + 1;
    depth = text === '{' ? depth + 1 : text === '}' ? Math.max(0, depth - 1) : depth;
    // A node's closing brace is whole only with its semicolon.
    if (text !== '}') statement = index + 1;
  }
  const rest = code.slice(start, Math.max(start, statement));
  const open = rest.filter(({ text }) => text === '{').length - rest.filter(({ text }) => text === '}').length;
  return rest.length > 0 ? [...items, { lexemes: rest, isNode: true, depth: open, level }] : items;
}
