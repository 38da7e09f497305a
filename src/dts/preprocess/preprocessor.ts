import { isBuiltIn } from '../../source/built-in-path';
import { SourceFile } from '../../source/source-file';
import type { Span } from '../../source/span';
import { enforce } from '../limits';
import type { Reading } from '../reading';
import { evaluateCondition } from './condition';
import { DYNAMIC_MACROS, dynamicValue } from './dynamic-macros';
import { Expander } from './expander';
import type { Macro } from './macro';
import { MappedText } from './mapped-text';
import { writePassage } from './passage';
import { scan, type Directive } from './scan';
import { spell } from './spacing';
import { NAME, TokenReader, type Token } from './tokens';

const COMMAND_LINE = '<command line>';
const PREDEFINED = ['__DTS__', '__ASSEMBLER__', '__STDC_HOSTED__'];
const FIRST_NAME = new RegExp(String.raw`^\s*(${NAME})`);

interface Conditional {
  readonly at: Span;
  active: boolean;
  /** A branch was taken already, or the whole conditional lies in a skipped one. */
  settled: boolean;
  sawElse: boolean;
}

/** cpp as the kernel runs it: `-nostdinc -undef -D__DTS__ -x assembler-with-cpp`. */
export class Preprocessor {
  readonly macros = new Map<string, Macro>();
  readonly #expander: Expander;
  readonly #once = new Set<string>();
  readonly #open: SourceFile[] = [];
  #output = new MappedText('', 0);
  #counter = 0;
  #directives = 0;

  constructor(
    private readonly reading: Reading,
    defines: readonly string[],
  ) {
    this.#expander = new Expander({
      macros: this.macros,
      dynamic: (name) => this.#dynamic(name),
      fail: (message, at, macro) => {
        reading.error('syntax/macro', message, at, { related: [{ at: macro.at, message: 'defined here' }] });
      },
    });
    const lines = [...PREDEFINED, ...defines].map(
      (define) => `#define ${define.replace(/=|$/, (sign) => (sign ? ' ' : ' 1'))}`,
    );
    const commandLine = new SourceFile(COMMAND_LINE, lines.join('\n'));
    this.#file(commandLine);
  }

  /** Macros carry over from one run to the next, which is how a fragment sees those of its SoC. */
  run(file: SourceFile, firstOrder: number): MappedText {
    this.#output = new MappedText(file.path, firstOrder);
    this.#file(file);
    return this.#output;
  }

  #file(file: SourceFile): void {
    const scanned = scan(file);
    const scope = {
      macros: this.macros,
      expander: this.#expander,
      output: this.#output,
      expansions: this.reading.expansions,
    };
    const conditionals: Conditional[] = [];
    this.#open.push(file);
    for (const item of scanned.items) {
      const active = conditionals.at(-1)?.active ?? true;
      if (item.kind === 'passage') {
        if (active) writePassage(scanned, item, scope);
        continue;
      }
      enforce('directives', ++this.#directives, item.at);
      if (item.name.startsWith('if')) {
        const holds = active && this.#holds(item);
        conditionals.push({ at: item.at, active: holds, settled: holds || !active, sawElse: false });
      } else if (item.name.startsWith('el') || item.name === 'endif') this.#branch(item, conditionals);
      else if (active) this.#directive(item, file);
    }
    this.#open.pop();
    for (const { at } of conditionals) this.#fail('This conditional has no #endif', at);
    if (scanned.unclosedComment)
      this.reading.error('syntax/unclosed', 'This comment has no closing */', scanned.unclosedComment);
  }

  #branch(directive: Directive, conditionals: Conditional[]): void {
    const { name, at } = directive;
    const current = conditionals.at(-1);
    if (!current) return this.#fail(`#${name} has no #if before it`, at);
    if (name === 'endif') return void conditionals.pop();
    if (current.sawElse) this.#fail(`#${name} comes after #else`, at);
    current.sawElse = name === 'else';
    current.active = !current.settled && (name === 'else' || this.#holds(directive));
    current.settled ||= current.active;
  }

  #holds(directive: Directive): boolean {
    if (directive.name.endsWith('def')) {
      const name = this.#nameIn(directive);
      return name !== undefined && this.#isDefined(name) !== directive.name.endsWith('ndef');
    }
    const truth = evaluateCondition(this.#tokensOf(directive), directive.at, {
      expander: this.#expander,
      isDefined: (name) => this.#isDefined(name),
      hasInclude: (written) => this.reading.find(written, directive.at.file) !== undefined,
    });
    if (typeof truth === 'string') this.#fail(truth, directive.at);
    return truth === true;
  }

  #directive(directive: Directive, file: SourceFile): void {
    const { name, at, macro, argument } = directive;
    if (typeof macro === 'string') this.#fail(macro, at);
    else if (macro) this.#define(macro);
    else if (name === 'undef') this.macros.delete(this.#nameIn(directive) ?? '');
    else if (name.startsWith('include')) this.#include(directive);
    else if (name === 'pragma' && argument.trim() === 'once') this.#once.add(file.path);
    else if (name === 'error' || name === 'warning') {
      this.reading.report({ rule: 'syntax/directive', severity: name, message: `#${name}${argument}`, at });
    }
  }

  #define(macro: Macro): void {
    const earlier = this.macros.get(macro.name);
    // The user's own headers may spell a constant differently from the built-in ones.
    const usersOwn = earlier && !isBuiltIn(earlier.at.file);
    if (usersOwn && isBuiltIn(macro.at.file)) return;
    if (usersOwn && !earlier.sameAs(macro)) {
      this.reading.report({
        rule: 'syntax/macro-redefined',
        severity: 'warning',
        message: `${macro.name} is defined again with a different value`,
        at: macro.at,
        related: [{ at: earlier.at, message: 'first defined here' }],
      });
    }
    this.macros.set(macro.name, macro);
  }

  #include(directive: Directive): void {
    const { argument, argumentAt } = directive;
    const text = /^\s*["<]/.test(argument) ? argument : spell(this.#expander.expand(this.#tokensOf(directive)));
    const written = /^\s*("[^"]+"|<[^>]+>)/.exec(text)?.[1];
    if (!written) return this.#fail('#include needs "FILE" or <FILE>', directive.at);
    const at = { ...argumentAt, start: argumentAt.start + argument.length - argument.trimStart().length };
    enforce('includeDepth', this.#open.length, at);
    const file = this.reading.include(written, at, at.file);
    if (file && !this.#once.has(file.path)) this.#file(file);
  }

  #tokensOf({ argumentAt: { file, start, end } }: Directive): Token[] {
    const current = this.#open.at(-1);
    return current ? new TokenReader(scan(current).text, file, start, end).rest() : [];
  }

  #nameIn({ name, argument, at }: Directive): string | undefined {
    return FIRST_NAME.exec(argument)?.[1] ?? void this.#fail(`#${name} needs a macro name`, at);
  }

  #isDefined(name: string): boolean {
    return this.macros.has(name) || DYNAMIC_MACROS.has(name) || name === '__has_include';
  }

  #dynamic(name: Token): Token | undefined {
    const file = this.#open.at(-1);
    if (!file || !name.text.startsWith('__')) return undefined;
    return dynamicValue(name, {
      file,
      baseFile: this.#output.home,
      depth: this.#open.length - 1,
      count: () => this.#counter++,
    });
  }

  #fail(message: string, at: Span): void {
    this.reading.error('syntax/directive', message, at);
  }
}
