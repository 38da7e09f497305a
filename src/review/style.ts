// The remarks that reviewers repeat, from the kernel's DTS coding style.
import { columnAfter } from '../language/format/indent';
import type { RuleId } from '../source/rule-ids';
import { counted } from '../source/words';
import type { FileOutcome } from './apply/apply-series';
import type { PlacedLine } from './apply/placed';
import { restoreAtSigns } from './apply/repair';
import { kindOf } from './file-kinds';
import type { Occurrence } from './result';

interface Note {
  readonly rule: RuleId;
  readonly on: PlacedLine;
  readonly message: string;
  readonly hint?: string;
}

const NODE = /^\s*(?:\w+:\s*)*([\w,.+-]+)(?:@[\w,.+-]+)?\s*\{/;
const PROPERTY = /^\s*([\w,.+#?-]+)\s*[=;]/;
const LEADING = ['compatible', 'reg', 'ranges'];

export function styleNotes({ change, hunks }: FileOutcome): Occurrence[] {
  const kind = kindOf(change.path);
  const checks = kind === 'source' ? [nodeNames, propertyOrder] : kind === 'binding' ? [nodeNames] : [];
  if (kind === 'source' && change.whitespace === 'intact') checks.push(alignment);
  const runs = hunks.map(({ lines }) => lines.filter((line) => line.kind !== 'removed'));
  const notes = runs.flatMap((run) => checks.flatMap((check) => check(run)));
  const hasOwnTabs = !runs.flat().some(({ kind, text }) => kind === 'context' && /^ {2,}[^ *]/.test(text));
  if (kind === 'source' && change.whitespace === 'intact' && hasOwnTabs) notes.push(...whitespace(runs.flat()));
  return notes
    .map(({ on: { text, newLine = 1 }, ...note }): Occurrence => ({
      ...note,
      severity: 'note',
      board: change.path,
      file: change.path,
      line: newLine,
      endLine: newLine,
      column: Math.max(0, text.search(/\S/)) + 1,
      endColumn: text.length + 1,
      related: [],
      excerpt: text,
    }))
    .sort((a, b) => a.line - b.line);
}

/** The lines without their comments, which a hunk may start or end in. */
function codeOf(run: readonly PlacedLine[]): string[] {
  let inComment = false;
  return run.map(({ text }) => {
    const line = inComment || /^\s*\*/.test(text) ? `/*${text}` : restoreAtSigns(text);
    inComment = false;
    return line
      .replace(/"[^"]*"|\/\/.*|\/\*.*?(\*\/|$)/g, (match, end?: string) => {
        inComment = end === '';
        return match.startsWith('"') ? match : ' '.repeat(match.length);
      })
      .trimEnd();
  });
}

function nodeNames(run: readonly PlacedLine[]): Note[] {
  const code = codeOf(run);
  return run.flatMap((on, index) => {
    const [, name] = (on.kind === 'added' && NODE.exec(code[index] ?? '')) || [];
    if (!name?.includes('_') || name.startsWith('__')) return [];
    const hint = `Write ${name.replaceAll('_', '-')}.`;
    return { rule: 'style/node-name', on, message: `The node name ${name} has an underscore`, hint };
  });
}

function propertyOrder(run: readonly PlacedLine[]): Note[] {
  const rank = (name: string) => (LEADING.includes(name) ? LEADING.indexOf(name) : name === 'status' ? 4 : 3);
  const notes = new Map<PlacedLine, Note>();
  let seen: { name: string; on: PlacedLine }[] = [];
  codeOf(run).forEach((code, index) => {
    const on = run[index];
    const name = PROPERTY.exec(code)?.[1];
    if (/[{}]/.test(code) || on?.kind === 'gap') seen = [];
    // By custom these come ahead of everything.
    if (!name || !on || name === 'device_type' || name === 'model') return;
    const ahead = seen.filter((other) => rank(other.name) > rank(name));
    const earlier = on.kind === 'added' ? ahead.at(0) : ahead.find((other) => other.on.kind === 'added');
    if (seen.length < 200) seen.push({ name, on });
    if (!earlier) return;
    const blamed = on.kind !== 'added' || (earlier.name === 'status' && earlier.on.kind === 'added') ? earlier.on : on;
    const message =
      earlier.name === 'status' ? `status should come after ${name}` : `${name} should come before ${earlier.name}`;
    const hint = 'The order is compatible, reg, ranges, the other properties, and status last.';
    if (!notes.has(blamed)) notes.set(blamed, { rule: 'style/property-order', on: blamed, message, hint });
  });
  return [...notes.values()];
}

/** One note for each property, on its first added line that is out of line. */
function alignment(run: readonly PlacedLine[]): Note[] {
  const notes: Note[] = [];
  let open: { name: string; column: number } | undefined;
  codeOf(run).forEach((code, index) => {
    const on = run[index];
    const column = columnAfter(/^\s*(?=[<"])/.exec(code)?.[0] ?? '');
    if (open && on?.kind === 'added' && column > 0 && column !== open.column) {
      const distance = counted(Math.abs(column - open.column), 'column');
      const message = `This line of ${open.name} starts ${distance} ${column < open.column ? 'left' : 'right'} of the first value`;
      notes.push({ rule: 'style/alignment', on, message, hint: 'Align it with tabs, then spaces.' });
      open = undefined;
    }
    const [, lead, name] = /^(\s*([\w,.+#?-]+)\s*=\s*)[<"]/.exec(code) ?? [];
    if (lead && name) open = { name, column: columnAfter(lead) };
    if (code.endsWith(';') || on?.kind === 'gap') open = undefined;
  });
  return notes;
}

/** One note of each kind for a file, since an editor that does it once does it everywhere. */
function whitespace(lines: readonly PlacedLine[]): Note[] {
  const code = codeOf(lines);
  const faults = {
    'is indented with spaces': (_: string, index: number) =>
      /^(\t* {8}| +\t|\t* +(?=[\w#&,-]+ ?[=;{]|\};))/.test(code[index] ?? ''),
    'ends in white space': (text: string) => text !== text.trimEnd(),
  };
  return Object.entries(faults).flatMap(([fault, has]) => {
    const [on, ...others] = lines.filter(({ kind, text }, index) => kind === 'added' && has(text, index));
    const hint = others.length > 0 ? `The same goes for ${counted(others.length, 'other added line')}.` : undefined;
    return on ? { rule: 'style/whitespace', on, message: `This line ${fault}`, hint } : [];
  });
}
