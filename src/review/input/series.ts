import { basename } from 'pathe';
import { counted, listOf } from '../../source/words';
import { LIMITS, refuseAbove, ReviewRefusal } from '../limits';
import { readDiff } from './diff';
import { mailsIn, type Mail } from './mail';
import type { Patch, ReviewInput, Series } from './patch';
import { quotedDiff } from './quotation';

/** A mail's patch, and what its subject says of its place. */
interface Posting extends Patch {
  readonly source: string;
  readonly version: number;
  readonly number?: number;
  readonly total?: number;
  /** `quoted` in a reply, or `suggested` by one. */
  readonly form: 'original' | 'quoted' | 'suggested';
}

/** The patches of the newest version, in the order in which they apply. */
export async function readSeries(inputs: readonly ReviewInput[]): Promise<Series> {
  const postings = (await mailsIn(inputs)).map(readPosting);
  const withDiff = postings.filter(({ files }) => files.length > 0);
  if (withDiff.length === 0) {
    const names = listOf(inputs.map(({ name }) => name));
    throw new ReviewRefusal(`Found no patch in ${names}: it needs a unified diff, with its "+++" and "@@" lines`);
  }
  const distinct = withoutRepeats(withDiff);
  const current = distinct.filter((posting) => !isSuperseded(posting, postings));
  refuseAbove(LIMITS.patches, current.length, 'patches');
  refuseAbove(LIMITS.files, current.flatMap(({ files }) => files).length, 'changed files');

  const covers = postings.filter(({ number, form }) => number === 0 && form === 'original');
  const replies = postings.filter((posting) => posting.form !== 'original' && !current.includes(posting)).length;
  const older = distinct.length - current.length;
  const empty = inputs.filter(
    ({ name }) => !postings.some((posting) => posting.source === name && isPartOfThread(posting)),
  );
  const remarks = [
    ...empty.map(({ name }) => `Found no patch in ${name}.`),
    ...missingPatches(current),
    older > 0 && `Left out ${counted(older, 'patch', 'patches')} of an earlier version.`,
    replies > 0 && `Left out ${counted(replies, 'reply', 'replies')}.`,
  ];
  return {
    title: covers.toSorted((a, b) => b.version - a.version)[0]?.title,
    patches: inOrder(current),
    remarks: remarks.filter((remark) => remark !== false),
  };
}

function isPartOfThread({ files, number, form }: Posting): boolean {
  return files.length > 0 || number === 0 || form !== 'original';
}

function readPosting({ source, subject: given, author, messageId, body }: Mail): Posting {
  const lines = body.split('\n');
  const own = readDiff(lines, false);
  const subject = (given ?? basename(source)).replace(/^((re|aw|fwd?): *)+/i, '');
  const isReply = /^(re|aw):/i.test(given ?? '');
  const quoted = own.length === 0 || isReply ? readDiff(quotedDiff(lines) ?? [], true) : [];
  const tags = /^(\[[^\]]*\] *)*/.exec(subject)?.[0] ?? '';
  const [, number, total] = /\b(\d{1,4})\/(\d{1,4})\b/.exec(tags) ?? [];
  return {
    source,
    subject,
    title: subject.slice(tags.length),
    version: Number(/(?:\b|PATCH)v(\d+)\b/i.exec(tags)?.[1] ?? 1),
    number: number === undefined ? undefined : Number(number),
    total: total === undefined ? undefined : Number(total),
    form: quoted.length > 0 ? 'quoted' : isReply ? 'suggested' : 'original',
    files: quoted.length > 0 ? quoted : own,
    // A reply's sender and id are not the patch's.
    ...(quoted.length === 0 && { author, messageId }),
  };
}

/** One of each patch. A reply stands in only for a patch that is not there itself, and the fullest quotation wins. */
function withoutRepeats(postings: readonly Posting[]): Posting[] {
  const originals = new Map<string, Posting>();
  for (const posting of postings) {
    const key = JSON.stringify([posting.version, posting.number ?? posting.files, posting.title]);
    if (posting.form === 'original') originals.set(key, posting);
  }
  const kept = [...originals.values()];
  const size = ({ files, form }: Posting) =>
    form === 'quoted' ? files.flatMap(({ hunks }) => hunks.flatMap(({ lines }) => lines)).length : 0;
  for (const reply of postings.filter(({ form }) => form !== 'original').sort((a, b) => size(b) - size(a))) {
    const isAside = originals.size > 0 && (reply.form === 'suggested' || !reply.number);
    const isThere = kept.some(
      ({ title, version, number, total }) =>
        title === reply.title ||
        (number && number === reply.number && total === reply.total && version === reply.version),
    );
    if (!isAside && !isThere) kept.push(reply);
  }
  return postings.filter((posting) => kept.includes(posting));
}

/** By a later version of the patch itself, or of its whole series, which may have dropped or renamed it. */
function isSuperseded(posting: Posting, all: readonly Posting[]): boolean {
  const later = all.filter(({ version, form }) => version > posting.version && form === 'original');
  if (later.some(({ title, files }) => title === posting.title && files.length > 0)) return true;
  if (!posting.total) return false;
  const siblings = all.filter(({ version, total }) => version === posting.version && total === posting.total);
  return later.some(({ title, version, total }) => {
    const numbers = new Set(
      later.filter((other) => other.version === version && other.number).map(({ number }) => number),
    );
    return siblings.some((sibling) => sibling.title === title) && numbers.size >= (total ?? 1);
  });
}

/** Each series by its numbers; patches without numbers by those of `git format-patch`'s file names, or else as given. */
function inOrder(postings: readonly Posting[]): Posting[] {
  const fileNumber = ({ source }: Posting) => Number(/^(?:v\d+-)?(\d{4})-/.exec(basename(source))?.[1] ?? NaN);
  const named = postings.every((posting) => fileNumber(posting) >= 0);
  const given = named ? postings.toSorted((a, b) => fileNumber(a) - fileNumber(b)) : postings;
  const groups: Posting[][] = [];
  for (const posting of given) {
    const fits = (group: Posting[]) =>
      group.every(({ total, number }) => total === posting.total && number !== posting.number);
    const group = posting.total ? groups.find(fits) : undefined;
    if (group) group.push(posting);
    else groups.push([posting]);
  }
  return groups.flatMap((group) => group.sort((a, b) => (a.number ?? 0) - (b.number ?? 0)));
}

function missingPatches(postings: readonly Posting[]): string[] {
  const totals = new Set(postings.map(({ total }) => total ?? 0));
  return [...totals].flatMap((total) => {
    const present = new Set(postings.filter((posting) => posting.total === total).map(({ number }) => number));
    const missing = Array.from({ length: total }, (_, index) => index + 1).filter((number) => !present.has(number));
    if (missing.length === 0) return [];
    if (missing.length > 8) return `The input lacks ${missing.length} of the ${total} patches of its series.`;
    return `The input lacks ${missing.length === 1 ? 'patch' : 'patches'} ${listOf(missing)} of ${total}.`;
  });
}
