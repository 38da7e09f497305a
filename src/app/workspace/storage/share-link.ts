import { decodeText } from '../../../source/decode';
import type { FileContent } from '../../../source/source-file';
import { sizeText } from '../../../source/words';
import { contentKind } from '../kinds';
import type { WorkspaceSeed } from '../workspace';
import {
  filesIn,
  filesToJson,
  fromBase64,
  parseObject,
  requirePlainPaths,
  requireVersion,
  settingsIn,
  toBase64,
} from './format';

const VERSION = 1;
const MAX_LINK_BYTES = 1 << 20;
const MAX_UNPACKED_BYTES = 16 << 20;
const LIMITS = `${sizeText(MAX_LINK_BYTES)}, or ${sizeText(MAX_UNPACKED_BYTES)} unpacked`;
const WHAT = 'This share link';

/** `#share=VERSION.DATA`, where the data is gzipped JSON in URL-safe base64. */
export async function shareFragment({ name, options, tags, files }: WorkspaceSeed): Promise<string> {
  const listed = filesToJson(Object.entries(files).map(([path, content]) => [path, asText(content)]));
  const json = new TextEncoder().encode(JSON.stringify({ name, options, tags, files: listed }));
  const packed = await bytesIn(streamOf(json).pipeThrough(new CompressionStream('gzip')));
  const data = toBase64(packed).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  if (data.length > MAX_LINK_BYTES || json.length > MAX_UNPACKED_BYTES) {
    throw new Error(`This workspace is over the limit for a link: ${LIMITS}. Export a zip instead.`);
  }
  return `#share=${VERSION}.${data}`;
}

/** Unset for a fragment that is no share link. */
export async function seedInFragment(fragment: string): Promise<WorkspaceSeed | undefined> {
  const [, version, data = ''] = /^#share=(\d*)\.?(.*)/s.exec(fragment) ?? [];
  if (version === undefined) return undefined;
  requireVersion(Number(version), VERSION, WHAT);
  const shared = parseObject(new TextDecoder().decode(await unpack(data)), WHAT);
  const files = filesIn(shared.files, WHAT).map(([path, content]) => [path, asText(content)] as const);
  requirePlainPaths(
    files.map(([path]) => path),
    WHAT,
  );
  return { ...settingsIn(shared), files: Object.fromEntries(files) };
}

function asText(content: FileContent): FileContent {
  return typeof content === 'string' || contentKind(content) === 'text' ? decodeText(content).text : content;
}

async function unpack(data: string): Promise<Uint8Array> {
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      if (size > MAX_UNPACKED_BYTES) output.error();
      else output.enqueue(chunk);
    },
  });
  try {
    const packed = fromBase64(data.replaceAll('-', '+').replaceAll('_', '/'));
    return await bytesIn(streamOf(packed).pipeThrough(new DecompressionStream('gzip')).pipeThrough(limit));
  } catch (cause) {
    const reason =
      size > MAX_UNPACKED_BYTES ? `is over the limit: ${LIMITS}` : 'is damaged; it may have been cut short on its way';
    throw new Error(`${WHAT} ${reason}.`, { cause });
  }
}

function streamOf(bytes: Uint8Array) {
  return new Blob([bytes.slice()]).stream();
}

async function bytesIn(stream: ReadableStream): Promise<Uint8Array> {
  return new Uint8Array(await new Response(stream).arrayBuffer());
}
