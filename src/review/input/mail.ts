import { Gunzip } from 'fflate';
import PostalMime, { decodeWords } from 'postal-mime';
import { concat } from '../../dts/values';
import { decodeText } from '../../source/decode';
import { LIMITS, refuseAbove, refuseLargeInput, ReviewRefusal } from '../limits';
import type { ReviewInput } from './patch';

export interface Mail {
  /** The name of the input that held it. */
  readonly source: string;
  readonly subject?: string;
  readonly author?: string;
  readonly messageId?: string;
  readonly body: string;
}

const HEADER = /^[A-Za-z][\w-]*:( |\t|$)/;
const FOLDED = /^[ \t]+\S/;
const MBOX_SEPARATOR = /^From \S+ .*\d\d:\d\d/;
/** Decoding it would join a diff's blank context lines, which end in a space, to the next. */
const FLOWED = /;\s*format="?flowed"?/i;
/** As `git diff --color` writes them. */
// eslint-disable-next-line no-control-regex
const COLOUR = /\x1b\[[\d;]*m/g;
const COMMIT = /^commit [0-9a-f]{7,64}\b/;

export async function mailsIn(inputs: readonly ReviewInput[]): Promise<Mail[]> {
  let size = 0;
  const messages = inputs.flatMap(({ name, content }) => {
    const plain = isGzip(content) ? gunzip(name, content) : content;
    refuseLargeInput((size += plain.length));
    const text = decodeText(plain).text.replace(COLOUR, '');
    const lines = (/^\s*<(!doctype html|html|pre)\b/i.test(text) ? textOfPage(text) : text).split('\n');
    return splitMessages(lines).map((message) => ({ name, message }));
  });
  refuseAbove(LIMITS.mails, messages.length, 'mails');
  const mails: Mail[] = [];
  for (const { name, message } of messages) mails.push(await readMessage(name, message));
  return mails;
}

function isGzip(content: Uint8Array | string): content is Uint8Array {
  return content[0] === 0x1f && content[1] === 0x8b;
}

/** In small steps, so that a compression bomb is refused before it fills the memory. */
function gunzip(name: string, packed: Uint8Array): Uint8Array {
  const step = 4096;
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    refuseLargeInput((size += chunk.length));
    chunks.push(chunk);
  });
  try {
    for (let at = 0; at < packed.length; at += step)
      stream.push(packed.subarray(at, at + step), at + step >= packed.length);
  } catch (error) {
    throw error instanceof ReviewRefusal ? error : new ReviewRefusal(`${name} is a damaged gzip file`);
  }
  return concat(chunks);
}

const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'", nbsp: ' ' };

/** An archive's page, saved as HTML. */
function textOfPage(html: string): string {
  return html
    .replace(/<br ?\/?>\n?|<\/(?:p|li|div|h\d|title)>|<pre\b[^<>]*>/gi, '\n')
    .replace(/<[^<>]*>/g, '')
    .replace(
      /&(?:#(\d{1,5})|#x([0-9a-f]{1,4})|(\w{2,4}));/gi,
      (entity, decimal?: string, hex?: string, name?: string) =>
        name ? (ENTITIES[name] ?? entity) : String.fromCharCode(Number(decimal ?? `0x${hex}`)),
    );
}

/** Splits a mailbox, `git log -p` output, or mails pasted one after another. */
function splitMessages(lines: readonly string[]): string[][] {
  const isMailbox = MBOX_SEPARATOR.test(lines.find((line) => line.trim()) ?? '');
  const messages: string[][] = [[]];
  let hasDiff = false;
  let inHeaders = false;
  lines.forEach((line, index) => {
    const separates = MBOX_SEPARATOR.test(line) && HEADER.test(lines[index + 1] ?? '');
    const startsPasted = !isMailbox && !inHeaders && HEADER.test(line) && startsNewMail(lines, index, hasDiff);
    inHeaders = HEADER.test(line) || (inHeaders && FOLDED.test(line));
    if (separates || startsPasted || (hasDiff && COMMIT.test(line))) {
      messages.push([]);
      hasDiff = false;
    }
    hasDiff ||= line.startsWith('@@ -');
    if (!separates) messages.at(-1)?.push(line);
  });
  return messages.filter((message) => message.some((line) => line.trim()));
}

/** Headers ahead of the first diff may be those that git puts in a mail's body, which name no recipient or tag. */
function startsNewMail(lines: readonly string[], start: number, hasDiff: boolean): boolean {
  const ahead = lines.slice(start, start + 200);
  const subject = ahead.slice(0, headerLength(ahead)).find((line) => /^Subject:/i.test(line));
  return subject !== undefined && (hasDiff || /^Subject: (Re: )?\[/i.test(subject));
}

/** An archive's copy may have lost the blank line after the headers. */
function headerLength(lines: readonly string[]): number {
  if (!HEADER.test(lines[0] ?? '')) return 0;
  const end = lines.findIndex((line) => !HEADER.test(line) && !FOLDED.test(line));
  return end < 0 ? lines.length : end;
}

async function readMessage(source: string, message: readonly string[]): Promise<Mail> {
  const lines = message.slice(message.findIndex((line) => line.trim()));
  const length = headerLength(lines);
  const headers = lines.slice(0, length).join('\n');
  const field = (name: string) => {
    const value = new RegExp(`^${name}:(.*(?:\\n[ \\t].*)*)`, 'im').exec(headers)?.[1];
    return value && decodeWords(value.replace(/\s+/g, ' ').trim());
  };
  const body = lines.slice(lines[length] === '' ? length + 1 : length).join('\n');
  const isEncoded = /^Content-Transfer-Encoding:\s*(base64|quoted)|^Content-Type:\s*multipart/im.test(headers);
  return {
    source,
    subject: field('Subject') ?? looseSubject(lines),
    author: field('From'),
    messageId: /<[^<>\s]+>/.exec(field('Message-Id') ?? '')?.[0],
    body: isEncoded ? await decodeMime(source, `${headers.replace(FLOWED, '')}\n\n${body}`) : body,
  };
}

/** The subject of a commit that `git show` printed, or of a page's copy with no headers at its top. */
function looseSubject(lines: readonly string[]): string | undefined {
  const top = lines.slice(0, 40);
  const line = COMMIT.test(top[0] ?? '')
    ? top.find((text) => text.startsWith('    '))
    : top.find((text) => /^(Subject:?\s+)?(Re: )?\[[^\]]*\b(PATCH|RFC)/i.test(text));
  return line?.replace(/^Subject:?/i, '').trim();
}

/** The text, then any attachments that hold a diff. */
async function decodeMime(source: string, raw: string): Promise<string> {
  try {
    const { text, html, attachments } = await PostalMime.parse(raw);
    const attached = attachments
      .map(({ content }) => decodeText(typeof content === 'string' ? content : new Uint8Array(content)).text)
      .filter((content) => /^@@ -\d/m.test(content));
    return [decodeText(text ?? textOfPage(html ?? '')).text, ...attached].join('\n');
  } catch (error) {
    throw new ReviewRefusal(`${source} holds a mail that cannot be decoded: ${(error as Error).message}`);
  }
}
