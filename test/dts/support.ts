import { compile } from '../../src/dts/compile';
import { bytesOf, cellsOf, stringsOf } from '../../src/dts/values';
import { FileStore } from '../../src/source/file-store';
import { memoryHost } from '../../src/source/memory-host';

export const storeOf = (files) => new FileStore(memoryHost(new Map(Object.entries(files))));

/** A whole board with `body` in its root. */
export const board = (body, before = '', after = '') => `/dts-v1/;\n${before}\n/ {\n${body}\n};\n${after}\n`;

export function compiled(text, { files = {}, ...request } = {}) {
  const result = compile(storeOf({ ...files, 'board.dts': text }), { board: 'board.dts', ...request });
  const property = (name, path = '/') => result.tree.byPath.get(path).properties.get(name);
  const written = ({ file, start, end }) => result.sources.get(file).text.slice(start, end);
  return {
    ...result,
    property,
    written,
    cells: (name, path?) => cellsOf(property(name, path)).map(({ value }) => value),
    strings: (name, path?) => stringsOf(property(name, path)).map((item) => item.text),
    bytes: (name, path?) => [...bytesOf(property(name, path))],
    names: (path = '/') => [...result.tree.byPath.get(path).properties.keys()],
    children: (path = '/') => result.tree.byPath.get(path).children.map(({ name }) => name),
    /** Each error and warning as its rule and the text that it underlines. */
    problems: result.findings
      .filter(({ severity }) => severity !== 'note')
      .map(({ rule, at }) => `${rule} ${written(at)}`),
  };
}
