import type { Severity } from './finding';
import type { RuleId } from './rule-ids';

/** A rule's entry in the manual, kept beside the code that reports it. */
export interface RuleDescription {
  readonly id: RuleId;
  /** The usual one; `details` says where it differs. */
  readonly severity: Severity;
  /** When it is reported, in one sentence. */
  readonly summary: string;
  /** Why it matters and how to mend it. Plain text, with `backticks` for code. */
  readonly details?: string;
}
