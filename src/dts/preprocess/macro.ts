import type { Span } from '../../source/span';
import type { MacroInfo } from '../compiled';
import { spell } from './spacing';
import { NAME, TokenReader, type Token } from './tokens';

const HEAD = new RegExp(String.raw`^(\s*)(${NAME})(?:\(([^)]*)(\))?)?`);
const PARAMETER = new RegExp(String.raw`^(?:${NAME}|(?:${NAME})?\s*\.\.\.)$`);

/** A `#define`. Headers hold thousands that no board uses, so the body is read only when asked for. */
export class Macro implements MacroInfo {
  #tokens?: readonly Token[];

  constructor(
    readonly name: string,
    readonly at: Span,
    private readonly written: string,
    readonly parameters?: readonly string[],
    readonly variadic = false,
  ) {}

  get tokens(): readonly Token[] {
    return (this.#tokens ??= new TokenReader(this.written.trim(), this.at.file, 0, this.written.length).rest());
  }

  get body(): string {
    return spell(this.tokens);
  }

  sameAs(other: Macro): boolean {
    return this === other || (this.body === other.body && this.parameters?.join() === other.parameters?.join());
  }
}

/** Reads what follows `#define`, which starts at `at`. Returns a message if it is malformed. */
export function parseMacro(line: string, at: Span): Macro | string {
  const head = HEAD.exec(line);
  if (!head) return '#define needs a macro name';
  const [whole, indent = '', name = '', list, closed] = head;
  const start = at.start + indent.length;
  const nameAt = { file: at.file, start, end: start + name.length };
  const body = line.slice(whole.length);
  if (/^\s*##|##\s*$/.test(body)) return '## cannot stand at either end of a macro';
  if (list === undefined) return new Macro(name, nameAt, body);

  const written = list.trim() === '' ? [] : list.split(',').map((parameter) => parameter.trim());
  const dots = written.findIndex((parameter) => parameter.endsWith('...'));
  const parameters = written.map((parameter) => parameter.replace(/\s*\.\.\.$/, '') || '__VA_ARGS__');
  const sound =
    closed &&
    written.every((parameter) => PARAMETER.test(parameter)) &&
    (dots < 0 || dots === written.length - 1) &&
    new Set(parameters).size === parameters.length;
  if (!sound) return `The parameters of ${name} must be different names, with commas between them and ) after them`;
  return new Macro(name, nameAt, body, parameters, dots >= 0);
}
