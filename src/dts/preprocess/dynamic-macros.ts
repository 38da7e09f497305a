import type { SourceFile } from '../../source/source-file';
import { makeToken, type Token } from './tokens';

export interface DynamicScope {
  readonly file: SourceFile;
  readonly baseFile: string;
  readonly depth: number;
  count(): number;
}

const quoted = (text: string): string => JSON.stringify(text);
const timeOf = (date: Date): string => date.toTimeString().slice(0, 8);

/** Such as "Sun", "Jan", " 4" and "2026", which is how C's asctime spells them. */
function dateParts(date: Date): string[] {
  return date
    .toDateString()
    .split(' ')
    .map((part) => part.replace(/^0/, ' '));
}

function timestamp(modified: number | undefined): string {
  const date = modified === undefined ? new Date() : new Date(modified);
  return dateParts(date).toSpliced(3, 0, timeOf(date)).join(' ');
}

/** The macros whose value depends on where or when they are used. */
export const DYNAMIC_MACROS = new Map<string, (scope: DynamicScope, name: Token) => string>([
  ['__FILE__', ({ file }) => quoted(file.path)],
  ['__FILE_NAME__', ({ file }) => quoted(file.path.slice(file.path.lastIndexOf('/') + 1))],
  ['__BASE_FILE__', ({ baseFile }) => quoted(baseFile)],
  ['__LINE__', ({ file }, { at }) => String(file.positionAt(at.start).line)],
  ['__INCLUDE_LEVEL__', ({ depth }) => String(depth)],
  ['__COUNTER__', (scope) => String(scope.count())],
  ['__DATE__', () => quoted(dateParts(new Date()).slice(1).join(' '))],
  ['__TIME__', () => quoted(timeOf(new Date()))],
  ['__TIMESTAMP__', ({ file }) => quoted(timestamp(file.modified))],
]);

export function dynamicValue(name: Token, scope: DynamicScope): Token | undefined {
  const text = DYNAMIC_MACROS.get(name.text)?.(scope, name);
  if (text === undefined) return undefined;
  const use = { name: name.text, definition: name.at, parent: name.macro };
  return makeToken(text.startsWith('"') ? 'literal' : 'number', text, name.spaced, name.at, use);
}
