import type { Finding } from '../source/finding';
import type { RuleInput } from './rule';
import { withoutSilenced } from './silence';

export function checkRules(input: RuleInput, earlier: readonly Finding[]): Finding[] {
  return withoutSilenced(earlier, input);
}
