// A fault that depends on the kernel is an error where it holds, a note while that is unknown, and otherwise nothing.
import type { Severity } from '../../source/finding';

/** Of a fault on the kernels that have this feature. */
export function severityWith(feature: boolean | undefined): Severity | undefined {
  return feature === undefined ? 'note' : feature ? 'error' : undefined;
}

/** Of a fault on the kernels that lack it. */
export function severityWithout(feature: boolean | undefined): Severity | undefined {
  return severityWith(feature === undefined ? undefined : !feature);
}
