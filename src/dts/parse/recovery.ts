import type { Cursor } from './cursor';

/** What the start of a statement looks like, whatever came before it. */
export const STATEMENT_START =
  /(?:\w+:\s*)*(?:(?:&?[\w,.+*#?@-]+|&\{[^}\n]*\}|\/)[ \t]*(?:=(?!=)|\{)|[a-z#][\w,.+#-]*;|\/(?:delete|omit)-)|\}/y;
const PIECE = /"[^"\n]*"|[\w,.+*#?@-]+|[^]/y;

/** Skips the rest of a statement that could not be read: past its `;` and any braces, or up to the next statement. */
export function skipStatement(cursor: Cursor): void {
  for (let depth = 0; !cursor.atEnd;) {
    if (depth === 0 && (cursor.char === '}' || (cursor.onNewLine && cursor.sees(STATEMENT_START)))) return;
    const piece = cursor.match(PIECE);
    if (piece === '{') depth++;
    else if (piece === '}') depth--;
    else if (piece === ';' && depth === 0) return;
  }
}

/** Skips to the `)` that closes `depth` open ones, but never past the statement's end. */
export function skipParentheses(cursor: Cursor, depth: number): void {
  for (let open = depth; open > 0 && !cursor.atEnd && !';{}'.includes(cursor.char); cursor.advance(1)) {
    if (cursor.char === '(') open++;
    else if (cursor.char === ')') open--;
  }
}
