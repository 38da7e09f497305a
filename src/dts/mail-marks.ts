import { blankComments } from './preprocess/scan';

const QUOTED_LINE = /^[ \t]{0,3}>(?![ \t]*[;,])/;
const QUOTE_MARKS = /^[ \t]{0,3}>(?: ?>(?![;,]))* ?/;
const ADDED_LINE = /^\+(?:[ \t]*(?:$|[}&/#]|[\w,.+#?@-]+[ \t]*[:={;])|\t)/;
const WRAPPING = /^(?:diff |index [\da-f]+\.\.|--- |\+\+\+ |(?:new|deleted) file mode|\\ No newline|```|~~~)/;
const HUNK_HEADER = /^@@ .*@@/;
/** Between quoted lines stand the reply's own words, and now and then a line of source that a mailer wrapped. */
const LIKE_SOURCE = /[;{}]\s*$|[>"],\s*$|^\s*(?:\/\/|\.\.\.\s*$|#\s*(?:include|define))/;

/** Blanks the `> ` of a reply, the marks and removed lines of a diff, and Markdown fences. Offsets do not change. */
export function withoutMailMarks(text: string): string {
  if (!/^(?:[ \t]{0,3}>|\+|@@ |```|~~~)/m.test(text)) return text;
  const code = blankComments(text)
    .text.split('\n')
    .filter((line) => line.trim());
  const wrapped = code.some((line) => HUNK_HEADER.test(line) || WRAPPING.test(line));
  if (!wrapped && code.some((line) => line.startsWith('/dts-v1/'))) return text;

  const lines = text.split('\n');
  const quoted = code.filter((line) => QUOTED_LINE.test(line)).length;
  const isReply = quoted > 0 && quoted * 3 >= code.length;
  const bodies = isReply ? lines.map(unquoted) : lines;
  const firstHunk = bodies.findIndex((body) => HUNK_HEADER.test(body));
  const isDiff = firstHunk >= 0 || (isReply ? bodies : code).some((body) => ADDED_LINE.test(body));
  const signature = firstHunk < 0 ? -1 : bodies.findLastIndex((body) => /^-- ?$/.test(body));

  const source = (body: string, index: number): string => {
    if (index <= firstHunk || (signature >= 0 && index >= signature) || WRAPPING.test(body)) return '';
    if (HUNK_HEADER.test(body)) return '...'.padEnd(body.length);
    return !isDiff ? body : body.startsWith('-') ? '' : body.replace(/^\+/, '');
  };
  return bodies.map((body, index) => source(body, index).padStart(lines[index]?.length ?? 0)).join('\n');
}

function unquoted(line: string): string {
  if (QUOTED_LINE.test(line)) return line.replace(QUOTE_MARKS, '').replace(/^ +(?=[+-]\t)/, '');
  return LIKE_SOURCE.test(line) ? line : '';
}
