import { decodeText } from '../../source/decode';
import { HUNK_HEADER, readHunk, whitespaceOf } from './hunk';
import { UNNAMED_FILE, type FileChange, type Hunk } from './patch';
import { looksLikeSource } from './quotation';

/** One file's part of a diff, as lines. */
interface Section {
  readonly headers: string[];
  readonly hunks: { readonly header: string; readonly body: string[] }[];
}

const GIT_HEADER =
  /^(index |(old|new|new file|deleted file) mode |(rename|copy) (from|to) |(dis)?similarity |Binary files |GIT binary )/;

/** The files that a unified diff changes. Whatever else the lines hold is passed over. */
export function readDiff(lines: readonly string[], quoted: boolean): FileChange[] {
  return sectionsOf(lines, quoted).flatMap((section) => readSection(section, quoted) ?? []);
}

function sectionsOf(lines: readonly string[], quoted: boolean): Section[] {
  const sections: Section[] = [];
  const open = (header: string) => sections.push({ headers: [header], hunks: [] });
  // Reviewers often trim a file's header away.
  if (quoted) open(`+++ ${UNNAMED_FILE}`);
  lines.forEach((line, index) => {
    const section = sections.at(-1);
    const hunk = section?.hunks.at(-1);
    const isOldName = line.startsWith('--- ') && /^\+\+\+(\s|$)/.test(lines[index + 1] ?? '');
    // A mailer may wrap a header before its long path.
    const whole = /^(---|\+\+\+|diff --git( \S+)?) ?$/.test(line)
      ? `${line.trimEnd()} ${lines[index + 1] ?? ''}`
      : line;
    const isNewName = /^\+\+\+ \S/.test(whole) && (!hunk || quoted || lines[index - 1]?.startsWith('--- '));
    if (line.startsWith('diff --git')) open(whole);
    else if (isOldName || isNewName) {
      if (section && !hunk && !section.headers.some((header) => header.startsWith('+++ '))) section.headers.push(whole);
      else open(whole);
    } else if (HUNK_HEADER.test(line)) section?.hunks.push({ header: line, body: [] });
    else if (hunk) hunk.body.push(line);
    else if (GIT_HEADER.test(line)) section?.headers.push(line);
    else if (quoted && line.startsWith('+')) section?.hunks.push({ header: '@@', body: [line] });
  });
  return sections.filter(
    ({ headers, hunks }) => headers[0] !== `+++ ${UNNAMED_FILE}` || hunks.some(({ body }) => looksLikeSource(body)),
  );
}

function readSection({ headers, hunks }: Section, quoted: boolean): FileChange | undefined {
  const field = (pattern: RegExp) => headers.map((header) => pattern.exec(header)?.[1]).find((value) => value);
  const [gitOld, gitNew] = (field(/^diff --git (.*)/) ?? '').split(/ (?="?[bwi]\/)/);
  const [oldName, newName] = [field(/^--- (.*)/) ?? gitOld, field(/^\+\+\+ (.*)/) ?? gitNew];
  const movedFrom = field(/^(?:rename|copy) from (.*)/);
  const movedTo = field(/^(?:rename|copy) to (.*)/);
  const whitespace = whitespaceOf(hunks.map(({ body }) => body));
  const read = hunks.map(({ header, body }) => readHunk(header, body, whitespace, quoted));

  const created = !!field(/^(new file) /) || isAbsent(oldName) || isEmptySide(read, 'old');
  const deleted = !!field(/^(deleted file) /) || isAbsent(newName) || isEmptySide(read, 'new');
  const path = movedTo ? unquoteName(movedTo) : pathIn((isAbsent(newName) ? oldName : newName) || gitOld || '');
  if (!path || (read.length === 0 && !gitOld)) return undefined;
  const moved = field(/^(copy) from /) ? 'copied' : 'renamed';
  return {
    kind: movedFrom ? moved : created ? 'created' : deleted ? 'deleted' : 'modified',
    path,
    oldPath: movedFrom ? unquoteName(movedFrom) : path,
    special: field(/^(?:index \S+|new mode|new file mode) (120000)/)
      ? 'symlink'
      : field(/^(Binary|GIT binary)/)
        ? 'binary'
        : undefined,
    whitespace,
    hunks: read,
  };
}

function isAbsent(name: string | undefined): boolean {
  return /^\/dev\/null(\s|$)/.test(name ?? '');
}

/** `diff -N` names a file on both sides, and gives the missing one no lines. */
function isEmptySide(hunks: readonly Hunk[], side: 'old' | 'new'): boolean {
  const [only] = hunks;
  return hunks.length === 1 && only?.[`${side}Start`] === 0 && only[`${side}Count`] === 0;
}

/** Without git's `a/` or `b/`, and without the date that `diff` adds. */
function pathIn(name: string): string {
  const undated = name.replace(/(\t| \s?\d{4}-\d\d-\d\d | \s?\((revision|working)).*/, '').trim();
  return unquoteName(undated).replace(/^[abciw]\//, '');
}

/** git writes an unusual name as a C string, with its UTF-8 bytes in octal. */
function unquoteName(name: string): string {
  if (!/^".*"$/.test(name)) return name;
  const bytes = name
    .slice(1, -1)
    .replace(/\\([0-7]{3}|.)/g, (_, escape: string) =>
      escape.length === 3 ? String.fromCharCode(parseInt(escape, 8)) : escape,
    );
  return decodeText(Uint8Array.from(bytes, (char) => char.charCodeAt(0))).text;
}
