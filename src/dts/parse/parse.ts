import type { FileStore } from '../../source/file-store';
import type { MappedText } from '../preprocess/mapped-text';
import type { Reading } from '../reading';
import { Cursor } from './cursor';
import { DocumentReader, type Earlier, type Parsed } from './document';

/** Enough for a board with its overlays, or a fragment with its SoC. */
const MOST_REMEMBERED = 6;
const remembered = new WeakMap<FileStore, Map<string, Earlier>>();

/**
 * Never fails: what cannot be read is reported and skipped. An edit leaves the includes above it as they were, so the
 * blocks up to it are taken from the last reading of the same file.
 */
export function parse(source: MappedText, reading: Reading, lenient: boolean): Parsed {
  const recent = remembered.get(reading.files) ?? new Map<string, Earlier>();
  const key = `${source.firstOrder} ${lenient} ${source.home}`;
  const reader = new DocumentReader(new Cursor(source, reading, lenient));
  const earlier = recent.get(key);
  if (earlier) reader.resume(earlier);
  const parsed = reader.read();

  recent.delete(key);
  remembered.set(reading.files, recent.set(key, { source, parsed, checkpoints: reader.checkpoints }));
  for (const oldest of [...recent.keys()].slice(0, -MOST_REMEMBERED)) recent.delete(oldest);
  return parsed;
}
