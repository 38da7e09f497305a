import { Session } from '../../src/analysis/session';
import { memoryHost } from '../../src/source/memory-host';

/** A board on the built-in AM64x. */
export const board = (body) => `/dts-v1/;\n#include <prudent/am64x.dtsi>\n${body}\n`;

/** Analyses `text` as board.dts beside `files`. One of them marks the cursor with `‸`. */
export async function open(text, { files = {}, ...options } = {}) {
  const name = options.board ?? 'board.dts';
  const marked = Object.entries({ ...files, [name]: text });
  const [path, content] = marked.find(([, source]) => source.includes('‸')) ?? [name, text];
  const session = new Session(memoryHost(new Map(marked.map(([file, source]) => [file, source.replace('‸', '')]))));
  const analysis = await session.analyse({ ...options, board: name });
  const file = await session.files.load(path);
  return { analysis, file, files: session.files, at: [analysis, file, content.indexOf('‸')] };
}

/** A span as `file:line text`. */
export function shown({ file, start, end }, { sources }) {
  const source = sources.get(file);
  return `${file}:${source.positionAt(start).line} ${source.text.slice(start, end)}`.trim();
}
