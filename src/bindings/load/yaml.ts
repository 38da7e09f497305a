import { constructFromEvents, EVENT_ID, parseEvents, YAMLException, type Event } from 'js-yaml';
import type { SourceFile } from '../../source/source-file';
import { sizeText } from '../../source/words';
import { LIMITS } from '../limits';
import { isRecord } from '../schema';

export class YamlError extends Error {
  constructor(
    message: string,
    readonly offset = 0,
  ) {
    super(message);
  }
}

const MOST_LONE_DASHES = 20;

/** dt-schema's reader takes the dash of `[a, -]` as text, and a kernel binding relies on that. */
function eventsOf(text: string, repairs = 0): Event[] {
  try {
    return parseEvents(text, { maxDepth: LIMITS.nesting });
  } catch (error) {
    const at = error instanceof YAMLException ? (error.mark?.position ?? 0) : 0;
    if (repairs >= MOST_LONE_DASHES || !/^-[\],]/.test(text.slice(at, at + 2))) throw error;
    return eventsOf(`${text.slice(0, at)}_${text.slice(at + 1)}`, repairs + 1);
  }
}

/** Gives each alias a copy of its own, since the conventions are applied in place. */
function expandAliases(document: unknown): unknown {
  let values = 0;
  const copy = (value: unknown, depth: number): unknown => {
    if (depth > LIMITS.nesting) throw new YamlError(`Aliases nest deeper than the limit of ${LIMITS.nesting} levels`);
    if (++values > LIMITS.expandedValues) {
      throw new YamlError(`Aliases expand to more than the limit of ${LIMITS.expandedValues} values`);
    }
    if (Array.isArray(value)) return value.map((item) => copy(item, depth + 1));
    if (!isRecord(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item, depth + 1)]));
  };
  return copy(document, 0);
}

function reworded(reason: string): string {
  if (reason.includes('maxDepth')) return `The YAML nests deeper than the limit of ${LIMITS.nesting} levels`;
  if (reason.includes('maxAliases')) return `The YAML has more than the limit of ${LIMITS.aliases} aliases`;
  return `This is not valid YAML: ${reason}`;
}

/** They are a third of the kernel's YAML and play no part in validation. Only at the end can they go without a trace. */
function withoutExamples(text: string): string {
  const start = text.indexOf('\nexamples:\n') + 1;
  return start > 0 && !/\n[^\s#.-]/.test(text.slice(start)) ? text.slice(0, start) : text;
}

/** The first document of a file, and the events that say where its parts are. Throws a YamlError. */
export function readYaml(file: SourceFile, { examples = true } = {}): { document: unknown; events: Event[] } {
  if (file.content.length > LIMITS.fileBytes) {
    throw new YamlError(`The file is larger than the limit of ${sizeText(LIMITS.fileBytes)} for a binding`);
  }
  try {
    const written = examples ? file.text : withoutExamples(file.text);
    // Windows code pages keep their quotes and dashes where Latin-1 has controls, which YAML forbids.
    const text = file.format.encoding === 'latin1' ? written.replace(/[\x80-\x9f]/g, '\ufffd') : written;
    const events = eventsOf(text);
    const [document] = constructFromEvents(events, { source: text, maxAliases: LIMITS.aliases });
    const hasAliases = events.some(({ type }) => type === EVENT_ID.ALIAS);
    return { document: hasAliases ? expandAliases(document) : document, events };
  } catch (error) {
    throw error instanceof YAMLException ? new YamlError(reworded(error.reason), error.mark?.position) : error;
  }
}
