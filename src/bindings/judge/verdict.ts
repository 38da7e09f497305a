import type { NodeInstance } from '../decode/instance';
import type { SchemaObject } from '../schema';

/** One way in which a node breaks a schema. */
export interface Fault {
  /** The JSON Schema keyword that failed, or `false` for a schema that allows nothing. */
  readonly keyword: string;
  /** The schema that has the keyword. */
  readonly schema: SchemaObject;
  /** Unset until a fault in a value reaches its node; in `branches` it is then the enclosing fault's. */
  readonly node?: NodeInstance;
  /** The property or child at fault. */
  readonly name?: string;
  /** The way to the row, cell or string at fault; in `branches`, from where the enclosing fault is. */
  readonly item: readonly number[];
  readonly missing?: string;
  /** The property that cannot do without the missing one. */
  readonly neededBy?: string;
  /** The names that made this rule apply, through an `if` or a dependency. */
  readonly given?: readonly string[];
  /** Why each choice failed. For a `oneOf` with several matches, some are empty. */
  readonly branches?: readonly (readonly Fault[])[];
}

export interface Verdict {
  readonly faults: readonly Fault[];
  /** Something could not be judged, so having no faults does not prove a match. */
  readonly unsure: boolean;
}

export const PASS: Verdict = { faults: [], unsure: false };
export const UNSURE: Verdict = { faults: [], unsure: true };

const WHOLE: readonly number[] = [];

export function failure(fault: Omit<Fault, 'item'>): Verdict {
  return { faults: [{ item: WHOLE, ...fault }], unsure: false };
}

export function fails({ faults }: Verdict): boolean {
  return faults.length > 0;
}

export function surelyPasses(verdict: Verdict): boolean {
  return !fails(verdict) && !verdict.unsure;
}

/** Gathers the verdicts of rules that must all hold. */
export class Tally implements Verdict {
  readonly faults: Fault[] = [];
  unsure = false;

  /** `details` fill in what each fault leaves open. */
  add({ faults, unsure }: Verdict, details?: Partial<Fault>): void {
    this.unsure ||= unsure;
    if (faults.length === 0) return;
    for (const fault of faults) this.faults.push(details ? { ...details, ...fault } : fault);
  }
}
