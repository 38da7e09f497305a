import type { Finding } from '../source/finding';
import type { RuleId } from '../source/rule-ids';
import type { RuleInput } from './rule';

const LABEL_RULES = new Set<RuleId>(['tree/unknown-reference', 'overlay/no-target']);
const PRU_REFERENCE = /^&(?:(?:tx_)?pru|rtu|pruss|icssg)(?:\d|_|$)/;

/** In a tree with no subsystem, `&pru0` is no misspelling of `&cpu0`: the advice is why there is no PRU. */
export function blamingAbsence(finding: Finding, { model: { absence }, sources }: RuleInput): Finding {
  if (absence?.kind !== 'no-subsystem' || !LABEL_RULES.has(finding.rule)) return finding;
  const { file, start, end } = finding.at;
  if (!PRU_REFERENCE.test(sources.get(file)?.text.slice(start, end) ?? '')) return finding;
  return { ...finding, hint: `${absence.title}. ${absence.explanation}`, fixes: [] };
}
