import { EVENT_ID, getScalarValue, SCALAR_STYLE, type Event } from 'js-yaml';
import type { SourceFile } from '../../source/source-file';
import type { Span } from '../../source/span';
import type { YamlPath } from '../load/keywords';

interface YamlNode {
  readonly start: number;
  readonly end: number;
  readonly key?: YamlNode;
  /** A `|` block, whose text stands in the file as it is meant, but for its indentation. */
  readonly literal?: boolean;
  readonly children?: Map<string, YamlNode>;
}

/** Where the parts of a YAML document were written. */
export class YamlPlaces {
  readonly #root?: YamlNode;
  #next = 1;

  constructor(
    private readonly file: SourceFile,
    private readonly events: readonly Event[],
  ) {
    this.#root = this.#read();
  }

  /** A scalar itself; of a mapping or list, which may fill a screen, its key or else its first line. */
  valueAt(path: YamlPath): Span {
    const node = this.#find(path);
    const isShort =
      node && !node.children && node.end > node.start && !this.file.text.slice(node.start, node.end).includes('\n');
    return this.#firstLine(isShort ? node : (node?.key ?? node));
  }

  keyAt(path: YamlPath): Span {
    const node = this.#find(path);
    return this.#firstLine(node?.key ?? node);
  }

  literalBlockAt(path: YamlPath): Span | undefined {
    const node = this.#find(path);
    return node?.literal ? { file: this.file.path, start: node.start, end: node.end } : undefined;
  }

  /** As far as the path leads. */
  #find(path: YamlPath): YamlNode | undefined {
    let node = this.#root;
    for (const step of path) {
      const child = node?.children?.get(String(step));
      if (!child) break;
      node = child;
    }
    return node;
  }

  #firstLine(node: YamlNode | undefined): Span {
    const { text, path } = this.file;
    const start = Math.max(node?.start ?? 0, 0);
    const lineEnd = `${text}\n`.indexOf('\n', start);
    return {
      file: path,
      start,
      end: node && !node.children && node.end > start ? Math.min(node.end, lineEnd) : lineEnd,
    };
  }

  #read(): YamlNode | undefined {
    const event = this.events[this.#next++];
    if (event?.type === EVENT_ID.ALIAS) return { start: event.anchorStart, end: event.anchorEnd };
    if (event?.type === EVENT_ID.SCALAR) {
      return { start: event.valueStart, end: event.valueEnd, literal: event.style === SCALAR_STYLE.LITERAL_BLOCK };
    }
    if (event?.type !== EVENT_ID.MAPPING && event?.type !== EVENT_ID.SEQUENCE) return undefined;
    const children = new Map<string, YamlNode>();
    for (;;) {
      const firstEvent = this.events[this.#next];
      const first = this.#read();
      if (!first) return { start: event.start, end: event.start, children };
      if (event.type === EVENT_ID.SEQUENCE) children.set(String(children.size), first);
      else {
        const name = firstEvent?.type === EVENT_ID.SCALAR ? getScalarValue(this.file.text, firstEvent) : '';
        children.set(name, { ...(this.#read() ?? first), key: first });
      }
    }
  }
}
