// Which part, claim, route or RAM each finding is about.
import { partsOf } from '../pru/learn/blocks';
import type { Claim, Part, PruModel, Region, Route } from '../pru/model';
import type { Finding } from '../source/finding';
import type { Span } from '../source/span';

/** A finding, with or without its spans. Without them it marks only its node. */
export interface DrawnFinding extends Pick<Finding, 'rule' | 'severity' | 'message' | 'node'> {
  readonly at?: Span;
  readonly related?: readonly { readonly at?: Span; readonly message: string }[];
}

export type Subject = Part | Claim | Route | Region;
export type Faults = ReadonlyMap<Subject, readonly DrawnFinding[]>;

export function faultsIn(model: PruModel, findings: readonly DrawnFinding[]): Faults {
  const faults = new Map<Subject, DrawnFinding[]>();
  const parts = partsOf(model);
  for (const finding of findings) {
    if (finding.severity === 'note') continue;
    const places = [finding, ...(finding.related ?? [])].flatMap(({ at }) => at ?? []);
    const subjects = [
      nearestPart(parts, finding.node),
      ...places.flatMap((place) => [innermostPart(parts, place), ...valuesAt(model, parts, place, finding)]),
    ];
    for (const subject of new Set(subjects)) {
      if (subject) faults.set(subject, [...(faults.get(subject) ?? []), finding]);
    }
  }
  return faults;
}

export function worstOf(findings: readonly DrawnFinding[] = []): 'error' | 'warning' | undefined {
  if (findings.length === 0) return undefined;
  return findings.some(({ severity }) => severity === 'error') ? 'error' : 'warning';
}

function within(inner: Span, outer: Span | undefined): boolean {
  return inner.file === outer?.file && outer.start <= inner.start && inner.end <= outer.end;
}

/** The part that is the node, or holds it, as a consumer holds its ports. */
function nearestPart(parts: readonly Part[], node: string | undefined): Part | undefined {
  return deepest(parts.filter(({ path }) => node === path || node?.startsWith(`${path}/`)));
}

function innermostPart(parts: readonly Part[], place: Span): Part | undefined {
  return deepest(parts.filter(({ blocks }) => blocks.some((block) => within(place, block))));
}

function deepest(parts: readonly Part[]): Part | undefined {
  return parts.toSorted((a, b) => b.path.length - a.path.length)[0];
}

/** The values written at a place, each with the block that it affects. */
function valuesAt(model: PruModel, parts: readonly Part[], place: Span, { rule }: DrawnFinding) {
  const claims = model.consumers
    .flatMap((consumer) => consumer.claims)
    .filter((claim) => [claim, claim.firmware, claim.mux].some((setting) => within(place, setting?.at)));
  return [
    ...claims.flatMap((claim) => [claim, parts.find(({ path }) => path === claim.core)]),
    ...model.subsystems.flatMap(({ routes, controller, memories, regions }) => {
      // A firmware's routes lie at its name, where findings about the image itself lie too.
      const met = routes.filter(
        ({ at, source }) => within(place, at) && (source !== 'firmware' || rule.startsWith('intc/')),
      );
      const rams = [...regions, ...(memories?.regions ?? [])].filter(({ at }) => within(place, at));
      return [...met, ...rams, met.length > 0 ? controller : undefined];
    }),
  ];
}
