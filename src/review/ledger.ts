import { groupBy } from '../source/group-by';
import type { Step } from './apply/apply-series';
import { lineAfter } from './apply/placed';
import { blame, type Blamed } from './blame';
import { identityOf, pairFindings, type Snapshot } from './pairing';
import type { Occurrence, Review, ReviewFinding } from './result';

/** One subject (a build, a binding, a file's hunks) on both sides of one patch. */
export interface Comparison {
  readonly before: Snapshot;
  readonly after: Snapshot;
  /** The patch removes the subject, which fixes nothing. */
  readonly removed?: boolean;
}

interface Entry extends Blamed {
  readonly introducedBy?: number;
  readonly fixedBy?: number;
}

const SEVERITIES = ['error', 'warning', 'note'];

/** Follows each finding through the series, to tell which patch introduces it and which fixes it. */
export class Ledger {
  readonly #events: Entry[] = [];
  readonly #open: Entry[] = [];
  readonly #closed: Entry[] = [];
  readonly #midway: Entry[] = [];
  readonly #existing = new Set<string>();

  constructor(readonly steps: readonly Step[]) {}

  /** Takes one subject through all the patches. `compare` gives nothing for a patch that does not reach it. */
  async follow(compare: (step: Step, index: number) => Promise<Comparison | undefined>): Promise<void> {
    let open: Entry[] = [];
    let closed: Entry[] = [];
    let existing: readonly Occurrence[] = [];
    for (const [index, step] of this.steps.entries()) {
      const comparison = await compare(step, index);
      if (!comparison && open.length === 0) continue;
      const { before, after } = comparison ?? { before: { findings: [] }, after: { findings: [] } };
      const patch = index + 1;
      const became = pairFindings(before, after);
      const staying = new Set(became.values());
      const gone = comparison?.removed ? [] : before.findings.filter((finding) => !became.has(finding));
      const come = after.findings.filter((finding) => !staying.has(finding));
      const fixed = blame(gone, step, 'removed').map((entry) => ({ ...entry, fixedBy: patch }));
      const introduced = blame(come, step, 'added').map((entry) => ({ ...entry, introducedBy: patch }));
      for (const entry of [...fixed, ...introduced]) this.#events.push(entry);

      const seen = pairFindings(snapshotOf(open), before);
      open = open.flatMap((entry) => {
        const earlier = seen.get(entry.occurrence);
        const now = earlier ? became.get(earlier) : moved(entry.occurrence, step);
        if (!now) this.#midway.push({ ...entry, fixedBy: patch });
        return now ? { ...entry, occurrence: { ...now, cause: entry.occurrence.cause } } : [];
      });
      const wasOpen = new Set([...seen.values()].map(identityOf));
      closed = [...closed, ...fixed.filter(({ occurrence }) => !wasOpen.has(identityOf(occurrence)))];
      // What an earlier patch fixed and this one brings back was there all along.
      const returned = pairFindings(snapshotOf(closed), snapshotOf(introduced));
      const back = new Set(returned.values());
      closed = closed.filter(({ occurrence }) => !returned.has(occurrence));
      open = [...open, ...introduced.filter(({ occurrence }) => !back.has(occurrence))];
      if (comparison) existing = [...staying].filter((finding) => !wasOpen.has(identityOf(finding)));
    }
    for (const entry of open) this.#open.push(entry);
    for (const entry of closed) this.#closed.push(entry);
    for (const finding of existing) if (finding.severity !== 'note') this.#existing.add(identityOf(finding));
  }

  ofPatch(patch: number): { introduced: ReviewFinding[]; fixed: ReviewFinding[] } {
    return {
      introduced: grouped(this.#events.filter(({ introducedBy }) => introducedBy === patch)),
      fixed: grouped(this.#events.filter(({ fixedBy }) => fixedBy === patch)),
    };
  }

  ofSeries(): Pick<Review, 'introduced' | 'fixed' | 'midway' | 'existing'> {
    return {
      introduced: grouped(this.#open),
      fixed: grouped(this.#closed),
      midway: grouped(this.#midway.filter(({ occurrence }) => occurrence.severity !== 'note')),
      existing: this.#existing.size,
    };
  }
}

function snapshotOf(entries: readonly Entry[]): Snapshot {
  return { findings: entries.map(({ occurrence }) => occurrence) };
}

/** A finding that a patch's own check does not see lasts as long as its line. */
function moved(occurrence: Occurrence, { outcomes }: Step): Occurrence | undefined {
  const outcome = outcomes.find(({ change }) => change.oldPath === occurrence.file && change.kind !== 'copied');
  if (!outcome || outcome.state === 'already-applied') return occurrence;
  const line = outcome.change.kind === 'deleted' ? undefined : lineAfter(outcome.hunks, occurrence.line);
  if (line === undefined) return undefined;
  return { ...occurrence, file: outcome.change.path, line, endLine: occurrence.endLine + line - occurrence.line };
}

function grouped(entries: readonly Entry[]): ReviewFinding[] {
  const groups = groupBy(entries, ({ introducedBy, fixedBy, mistake }) => [introducedBy, fixedBy, mistake].join('\n'));
  const findings = [...groups.values()].map(([{ occurrence, introducedBy, fixedBy }, ...others]): ReviewFinding => ({
    occurrences: [occurrence, ...others.map((other) => other.occurrence)],
    introducedBy,
    fixedBy,
  }));
  const rank = ({ occurrences }: ReviewFinding) => SEVERITIES.indexOf(occurrences[0].severity);
  return findings.sort((a, b) => rank(a) - rank(b) || (a.introducedBy ?? 0) - (b.introducedBy ?? 0));
}
