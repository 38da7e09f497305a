import { directiveName, endsStatement, type Lexeme } from '../scan';
import { TAB_WIDTH } from './indent';

/** Deeper lines are indented no further, so that no input makes the output grow without bound. */
const LAST_COLUMN = 64 * TAB_WIDTH;

/** An open `=`, `<`, `[` or `(`. */
interface Opener {
  readonly text: string;
  /** Where the lines inside it start. */
  readonly inner: number;
  /** Where its closing bracket stands when that starts a line. */
  readonly outer: number;
  readonly parent?: Opener;
}

interface Nesting {
  readonly depth: number;
  readonly opener?: Opener;
}

/** Where a lexeme came to stand in the formatted text. */
export interface Placement {
  readonly lineIndent: number;
  /** The column of the code after it, if that is on the same line. */
  readonly nextColumn?: number;
  readonly inParentheses: boolean;
}

const CLOSERS: Readonly<Record<string, string>> = { '<': '>', '[': ']', '(': ')' };

/** Follows the nesting of the text so far, and says from it where a new line starts. */
export class Layout {
  #now: Nesting = { depth: 0 };
  /** The nesting at each open `#if`, from which every branch of it starts. */
  readonly #conditionals: Nesting[] = [];

  columnFor({ text }: Lexeme): number {
    const { depth, opener } = this.#now;
    let column = depth * TAB_WIDTH;
    if (text === '}') column = Math.max(0, column - TAB_WIDTH);
    else if (opener && text !== ';') column = text === CLOSERS[opener.text] ? opener.outer : opener.inner;
    return Math.min(column, LAST_COLUMN);
  }

  /** Forgets a value that was left without its semicolon. */
  startStatement(): void {
    this.#now = { depth: this.#now.depth };
  }

  /** Forgets blocks that were left without their closing braces. */
  startTopLevel(): void {
    this.#now = { depth: 0 };
  }

  pass(lexeme: Lexeme, { lineIndent, nextColumn, inParentheses }: Placement): void {
    const { depth, opener } = this.#now;
    const { text } = lexeme;
    if (lexeme.kind === 'directive') this.#passDirective(directiveName(lexeme) ?? '');
    else if (opener && text === CLOSERS[opener.text]) this.#now = { depth, opener: opener.parent };
    else if (text === '(' || (!inParentheses && (text === '<' || text === '[' || text === '='))) {
      const inner = nextColumn ?? lineIndent + TAB_WIDTH;
      this.#now = { depth, opener: { text, inner, outer: lineIndent, parent: opener } };
    } else if (!inParentheses && endsStatement(lexeme)) {
      this.#now = { depth: Math.max(0, depth + Number(text === '{') - Number(text === '}')) };
    }
  }

  #passDirective(name: string): void {
    if (name.startsWith('if')) this.#conditionals.push(this.#now);
    else if (name.startsWith('el')) this.#now = this.#conditionals.at(-1) ?? this.#now;
    else if (name === 'endif') this.#conditionals.pop();
  }
}
