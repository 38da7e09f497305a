import type { Property } from '../../dts/tree';
import { cellsOf, stringsOf } from '../../dts/values';
import type { Span, TextEdit } from '../../source/span';
import type { Check, Draft } from './draft';
import { continuationLead, endOfLineAfter, indentUnitOf, leadAt, lineStart } from './layout';
import { isPlain, rearranged, type ListText } from './list-text';
import { quoted, spellCell } from './print';
import { copyProperty, deleteProperty, isOwn, propertyOf, setProperty, withMacroUses } from './property-edits';
import { EditRefusal } from './refusal';

type Width = number | readonly number[];

interface Item {
  readonly spelling: string;
  readonly at: Span;
}

const isString = (text: string) => text.startsWith('"');

function itemsOf({ parts }: Property): Item[] {
  return parts.flatMap((part): Item[] => {
    if (part.kind === 'cells') return part.cells.map((cell) => ({ spelling: spellCell(cell), at: cell.at }));
    return [{ spelling: part.kind === 'string' ? quoted(part.text) : part.kind, at: part.at }];
  });
}

function valueOf(entries: readonly string[]): string {
  return entries.map((entry) => (isString(entry) ? entry : `<${entry}>`)).join(', ');
}

/** The property as cells or strings in the user's own file, where it can be changed item by item. */
function ownList(draft: Draft, path: string, name: string): Property {
  const property = propertyOf(draft, path, name);
  const packed = property.parts.some(
    (part) => part.kind === 'bytes' || (part.kind === 'string' && part.text.includes('\0')),
  );
  if (packed) {
    const strings = stringsOf(property).map(({ text }) => text);
    const isText = strings.length > 0 && strings.some((text) => text) && strings.every((text) => /^[ -~]*$/.test(text));
    setProperty(draft, path, name, valueOf(isText ? strings.map(quoted) : cellsOf(property).map(spellCell)));
  } else if (!isOwn(draft, property)) copyProperty(draft, path, property);
  return propertyOf(draft, path, name);
}

/** Writes out the macro used at `at`, so that the items in it can change one by one. */
function expandMacro(draft: Draft, path: string, name: string, at: Span): boolean {
  const use = draft.macroUseAt(at);
  const before = itemsOf(propertyOf(draft, path, name)).map(({ spelling }) => spelling);
  if (!use || use.text === draft.text.slice(use.at.start, use.at.end)) return false;
  return draft.adopt([{ ...use.at, text: use.text.trim() }], keeps(path, name, before));
}

/** That the value has these items; `undefined` stands for any. */
function keeps(path: string, name: string, spellings: readonly (string | undefined)[]): Check {
  return (tree) => {
    const property = tree.byPath.get(path)?.properties.get(name);
    const items = property && !property.broken ? itemsOf(property) : undefined;
    return (
      items?.length === spellings.length && items.every(({ spelling }, i) => spelling === (spellings[i] ?? spelling))
    );
  };
}

export function setItem(draft: Draft, path: string, name: string, index: number, text: string): void {
  if (itemsOf(propertyOf(draft, path, name))[index]?.spelling === text) return;
  const items = itemsOf(ownList(draft, path, name));
  const item = items[index];
  if (!item) throw new EditRefusal(`${name} of ${path} has no item ${index + 1}.`);
  const spellings: (string | undefined)[] = items.map(({ spelling }) => spelling);
  const written = isString(text) ? 1 : text.replace(/\(.*\)/, '').split(' ').length;
  const others = spellings.toSpliced(index, 1, ...Array<undefined>(written));
  // A macro's argument may reach the cell changed, so it is replaced only where the cell then reads as asked.
  const asArgument =
    draft.macroUseAt(item.at) && draft.adopt([{ ...item.at, text }], keeps(path, name, spellings.with(index, text)));
  if (asArgument || draft.adopt([{ ...withMacroUses(draft, item.at), text }], keeps(path, name, others))) return;
  if (!expandMacro(draft, path, name, item.at)) throw draft.refusal(`change ${name} of ${path}`);
  setItem(draft, path, name, index, text);
}

function entriesOf(items: readonly Item[], width: Width): Item[][] {
  const groups: Item[][] = [];
  for (let at = 0; at < items.length;) {
    const size = Math.max(1, typeof width === 'number' ? width : (width[groups.length] ?? items.length));
    groups.push(items.slice(at, (at += size)));
  }
  return groups;
}

function spansOf(draft: Draft, property: Property, width: Width): Span[] {
  return entriesOf(itemsOf(property), width).map((group) => {
    const spans = group.map(({ at }) => withMacroUses(draft, at));
    return { file: draft.file, start: spans[0]?.start ?? 0, end: spans.at(-1)?.end ?? 0 };
  });
}

/** A macro use that makes brackets, or items of more than one entry. */
function macroInTheWay(draft: Draft, property: Property, spans: readonly Span[]): Span | undefined {
  const bracket = property.parts.find((part) => part.kind === 'cells' && draft.macroUseAt(part.at));
  return bracket?.at ?? spans.find((span, index) => span.start < (spans[index - 1]?.end ?? 0));
}

function rearrangement(
  draft: Draft,
  property: Property,
  spans: readonly Span[],
  wanted: readonly (number | string)[],
): TextEdit {
  const { text, file } = draft;
  const start = lineStart(text, property.at.start);
  const lineEnd = endOfLineAfter(text, property.at.end);
  const end = lineEnd ?? property.at.end;
  const list: ListText = {
    entries: spans.map((span) => text.slice(span.start, span.end)),
    gaps: [...spans, { start: end }].map((span, index) => text.slice(spans[index - 1]?.end ?? start, span.start)),
    continuation: continuationLead(leadAt(text, start), `${property.name} = `, indentUnitOf(text)),
  };
  if (!isPlain(list)) {
    throw new EditRefusal(
      `${property.name} has directives, labels or other text between its entries. Change it in the text.`,
    );
  }
  const written = rearranged(list, wanted, property.parts[0]?.kind === 'cells' ? '>, <' : ', ');
  // A `//` comment that has moved to the end must not swallow the code that follows on that line.
  const swallows = lineEnd === undefined && /;[^\n"]*\/\/[^\n]*$/.test(written);
  return { file, start, end, text: swallows ? `${written}\n${leadAt(text, start)}` : written };
}

export function setEntries(
  draft: Draft,
  path: string,
  name: string,
  width: Width,
  wanted: readonly (number | string)[],
): void {
  if (wanted.length === 0) return deleteProperty(draft, path, name);
  const old = draft.node(path).properties.has(name) ? entriesOf(itemsOf(propertyOf(draft, path, name)), width) : [];
  if (wanted.length === old.length && wanted.every((entry, index) => entry === index)) return;
  if (wanted.every((entry) => typeof entry === 'string')) return setProperty(draft, path, name, valueOf(wanted));

  const property = ownList(draft, path, name);
  const spans = spansOf(draft, property, width);
  const absent = wanted.find((entry) => typeof entry === 'number' && !spans[entry]);
  if (absent !== undefined) throw new EditRefusal(`${name} of ${path} has no entry ${Number(absent) + 1}.`);
  const macro = macroInTheWay(draft, property, spans);
  if (macro && expandMacro(draft, path, name, macro)) return setEntries(draft, path, name, width, wanted);

  const whole: Check = (tree) => tree.byPath.get(path)?.properties.get(name)?.broken === false;
  if (macro || !draft.adopt([rearrangement(draft, property, spans, wanted)], whole)) {
    throw draft.refusal(`change ${name} of ${path}`);
  }
}
