import type { Span } from '../../source/span';
import { counted } from '../../source/words';
import { enforce } from '../limits';
import type { Macro } from './macro';
import { substitute } from './substitute';
import { makeToken, type Token, type TokenReader } from './tokens';

export interface MacroScope {
  readonly macros: ReadonlyMap<string, Macro>;
  /** The value of `__LINE__` and its kind; undefined for any other name. */
  dynamic(name: Token): Token | undefined;
  fail(message: string, at: Span, macro: Macro): void;
}

interface Frame {
  readonly tokens: readonly Token[];
  readonly macro?: Macro;
  index: number;
}

/** Tokens still to be rescanned: the replacements under way, then the file's own text. */
interface Input {
  readonly frames: Frame[];
  readonly tail?: TokenReader;
}

export class Expander {
  readonly #active = new Set<Macro>();
  #spent = 0;
  #depth = 0;

  constructor(private readonly scope: MacroScope) {}

  /** Expands every macro in `tokens`. One at their end may take its arguments from `tail`. */
  expand(tokens: readonly Token[], tail?: TokenReader): Token[] {
    const input: Input = { frames: [{ tokens, index: 0 }], tail };
    const output: Token[] = [];
    for (let token = this.#next(input); token; token = this.#next(input)) {
      const macro = token.kind === 'name' && !token.painted ? this.scope.macros.get(token.text) : undefined;
      if (macro) this.#invoke(macro, token, input, output);
      else output.push((token.kind === 'name' && this.scope.dynamic(token)) || token);
    }
    return output;
  }

  #next({ frames }: Input): Token | undefined {
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      const token = frame.tokens[frame.index++];
      if (token) {
        const macro = token.kind === 'name' && this.scope.macros.get(token.text);
        return macro && this.#active.has(macro) ? { ...token, painted: true } : token;
      }
      frames.pop();
      if (frame.macro) this.#active.delete(frame.macro);
    }
    return undefined;
  }

  #invoke(macro: Macro, name: Token, input: Input, output: Token[]): void {
    let { at } = name;
    let given: Token[][] = [];
    if (macro.parameters) {
      if (!this.#opensArguments(name, input, output)) return;
      const call = this.#arguments(macro, name, input);
      if (!call) return void output.push(name);
      given = call.given;
      if (call.end.file === at.file && call.end.end > at.end)
        at = { file: at.file, start: at.start, end: call.end.end };
    }

    enforce('macroDepth', ++this.#depth + input.frames.length, at);
    const expanded: Token[][] = [];
    const tokens = substitute({
      macro,
      use: { name: macro.name, definition: macro.at, parent: name.macro },
      at,
      arguments: given,
      expanded: (index) => (expanded[index] ??= this.expand(given[index] ?? [])),
      spend: (count) => enforce('macroTokens', (this.#spent += count), at),
    });
    this.#depth--;
    tokens.push(makeToken('seam', '', undefined, at));
    output.push(makeToken('seam', '', name.spaced, at));
    input.frames.push({ tokens, macro, index: 0 });
    this.#active.add(macro);
  }

  /** Takes a following `(`. Without one, the name is ordinary text and goes to the output. */
  #opensArguments(name: Token, input: Input, output: Token[]): boolean {
    let seam: Token | undefined;
    let token = this.#next(input);
    for (; token?.kind === 'seam'; token = this.#next(input)) seam ??= token;
    if (token?.text === '(') return true;
    if (!token && input.tail?.peek()?.text === '(') return input.tail.next() !== undefined;
    const frame = input.frames.at(-1);
    if (frame) frame.index--;
    output.push(name, ...(seam ? [seam] : []));
    return false;
  }

  #arguments(macro: Macro, name: Token, input: Input): { given: Token[][]; end: Span } | undefined {
    const wanted = macro.parameters?.length ?? 0;
    const given: Token[][] = [];
    let current: Token[] = [];
    for (let depth = 0; ;) {
      const token = this.#next(input) ?? input.tail?.next();
      if (!token) return void this.scope.fail(`The arguments of ${macro.name} have no closing )`, name.at, macro);
      enforce('macroTokens', ++this.#spent, name.at);
      const closes = token.text === ')' && depth === 0;
      const separates = token.text === ',' && depth === 0 && !(macro.variadic && given.length === wanted - 1);
      if (!closes && !separates) {
        depth += token.text === '(' ? 1 : token.text === ')' ? -1 : 0;
        if (token.kind !== 'seam' || current.length > 0) current.push(token);
        continue;
      }
      while (current.at(-1)?.kind === 'seam') current.pop();
      given.push(current);
      current = [];
      if (!closes) continue;

      if (wanted === 0 && given.length === 1 && given[0]?.length === 0) given.pop();
      if (macro.variadic && given.length === wanted - 1) given.push([]);
      if (given.length === wanted) return { given, end: token.at };
      return void this.scope.fail(
        `${macro.name} takes ${counted(wanted, 'argument')}, not ${given.length}`,
        name.at,
        macro,
      );
    }
  }
}
