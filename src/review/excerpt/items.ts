import type { Lexeme } from '../../language/scan';

/** A property, a deletion or a node, at the outermost level that a run of lines shows. */
export interface Item {
  readonly lexemes: readonly Lexeme[];
  readonly isNode: boolean;
  /** How many nodes it leaves open where the lines end. */
  readonly depth: number;
  /** How many nodes, opened above the run, were closed before it. */
  readonly level: number;
  /** The offset of its last property, if the lines end within that one's list. */
  readonly cutFrom?: number;
}

const HEADERS = ['/dts-v1/', '/plugin/', '/memreserve/'];

/** Leaves out the tail of a value that began above the lines, and the ends of nodes that did. */
export function itemsIn(code: readonly Lexeme[]): Item[] {
  const items: Item[] = [];
  let [start, statement, depth, level] = [0, 0, 0, 0];
  for (const [index, { text }] of code.entries()) {
    if (text === '{') depth++;
    else if (text === '}' && depth > 0) depth--;
    else if (text === '}') [level, start] = [level + 1, index + 1];
    else if (text !== ';') continue;
    else if (depth === 0) {
      const lexemes = code.slice(start, index + 1);
      if (isStatement(lexemes, start === 0)) items.push({ lexemes, isNode: opensNode(lexemes), depth, level });
      start = index + 1;
    }
    statement = index + 1;
  }
  const list = wholeEntries(code.slice(statement));
  const lexemes = [...code.slice(start, statement), ...list];
  return lexemes.length > 0
    ? [...items, { lexemes, isNode: opensNode(lexemes), depth, level, cutFrom: list[0]?.start }]
    : items;
}

/** A deletion by reference stands at the top level, as nodes may. */
function opensNode(lexemes: readonly Lexeme[]): boolean {
  return (
    lexemes.some(({ text }) => text === '{') || (lexemes[0]?.kind === 'keyword' && lexemes[1]?.kind === 'reference')
  );
}

function isStatement(lexemes: readonly Lexeme[], mayBeTail: boolean): boolean {
  const [first, second] = lexemes.filter(({ kind }) => kind !== 'label');
  if (!first || !second || HEADERS.includes(first.text)) return false;
  if (!mayBeTail || opensNode(lexemes)) return true;
  return first.kind === 'keyword' ? first.text !== '/bits/' : first.kind === 'word' && '=;'.includes(second.text);
}

/** Of a property that is cut off, its name and the entries that are there in full. */
function wholeEntries(lexemes: readonly Lexeme[]): readonly Lexeme[] {
  const [name, equals] = lexemes;
  const endsEntry = lexemes.findLastIndex(
    ({ kind, text }, index) => (kind === 'string' || text === '>') && lexemes[index + 1]?.text === ',',
  );
  return name?.kind === 'word' && equals?.text === '=' ? lexemes.slice(0, endsEntry + 1) : [];
}
